/** The page is built from these alone. Strings always become text nodes, so no input is ever read as markup. */

export type Child = Node | string | false | undefined;

const present = (children: Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...present(children));
  return made;
}

export function button(
  className: string,
  onClick: (event: MouseEvent) => void,
  ...children: Child[]
): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
export const fill = (id: string, ...children: Child[]): void => byId(id).replaceChildren(...present(children));
export const hint = (text: string): HTMLElement => element("p", "hint", text);
export const failure = (error: unknown): HTMLElement => element("p", "failure", (error as Error).message);

export const number = (count: number): string => count.toLocaleString("en");
export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export function download(name: string, content: string | Uint8Array): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function onFiles(id: string, take: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>(`${id}-file`);
  byId(id).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would go unnoticed.
    input.value = "";
    if (files.length > 0) take(files);
  });
}

export function notify(...children: Child[]): void {
  fill("notice", element("span", "", ...children), button("", clearNotice, "Dismiss"));
}

export const clearNotice = (): void => fill("notice");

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
