import { byId, type Child, element } from "./dom.js";

/** A page that stands alone. The browser serialises the elements, and so escapes their text. */
export function writeReport(title: string, sections: Child[]): string {
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element("title", "", title).outerHTML,
    byId("style").outerHTML,
    element("body", "report", element("h1", "", title), ...sections).outerHTML,
    "</html>\n",
  ].join("\n");
}
