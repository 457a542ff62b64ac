import { readdirSync, readFileSync } from "node:fs";

const read = (path: string): string => readFileSync(path, "utf8");

/** Our own licence, and those of the packages that some bundled files belong to. */
export function licences(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? read(`${folder}/${file}`) : license}`;
  });
  return [`rulec\n\n${read("LICENSE")}`, ...texts].join("\n\n----\n\n");
}
