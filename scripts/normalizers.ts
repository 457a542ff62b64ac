import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { type DataFile, linesOf, withIncluded } from "../src/text/normalize/definitions.js";

const FOLDER = "rules/normalize";

const read = (name: string): DataFile => ({ name, text: readFileSync(`${FOLDER}/${name}.txt`, "utf8") });

/** Writes `rulec/normalize/el` and its like: a language's data without comments, which imports only the engine. */
export function writeNormalizerModules(): void {
  mkdirSync("dist/normalize", { recursive: true });
  for (const name of readdirSync(FOLDER).flatMap((file) => /^..(-..)?(?=\.txt)/.exec(file)?.[0] ?? [])) {
    const files = withIncluded(read(name), read).map((file) => ({
      name: file.name,
      text: linesOf(file.text).join("\n").replace(/^ +/gm, " "),
    }));
    // Bundlers keep this kind of comment.
    const credit = read(`numbers/${name}`).text.split("\n", 2).join("\n").replace(/^\/\//gm, "//!");
    const exported = `export { normalizer as ${name.replace("-", "")}, normalizer as default };\n`;
    writeFileSync(
      `dist/normalize/${name}.js`,
      `${credit}\nimport { normalizerOf } from "../normalize.js";\nconst normalizer = normalizerOf(${JSON.stringify(files)});\n${exported}`,
    );
    writeFileSync(
      `dist/normalize/${name}.d.ts`,
      `import type { Normalizer } from "../types/text/normalize/index.js";\ndeclare const normalizer: Normalizer;\n${exported}`,
    );
  }
}
