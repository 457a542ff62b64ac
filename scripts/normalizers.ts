// Writes `rulec/normalize/el` and its like: a language's data files, in a module that imports only the engine.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { type DataFile, linesOf, withIncluded } from "../src/text/normalize/definitions.js";

const FOLDER = "rules/normalize";

/** Without its comments. */
const read = (name: string): DataFile => ({
  name,
  text: linesOf(readFileSync(`${FOLDER}/${name}.txt`, "utf8")).join("\n"),
});

export function writeNormalizerModules(): void {
  mkdirSync("dist/normalize", { recursive: true });
  for (const name of readdirSync(FOLDER).flatMap((file) => /^..(-..)?(?=\.txt)/.exec(file)?.[0] ?? [])) {
    const files = JSON.stringify(withIncluded(read(name), read));
    // Bundlers keep this kind of comment.
    const credit = "//! Number words from CLDR, © Unicode, Inc., under the Unicode License v3.";
    const exported = `export { normalizer as ${name.replace("-", "")}, normalizer as default };\n`;
    writeFileSync(
      `dist/normalize/${name}.js`,
      `${credit}\nimport { normalizerOf } from "../normalize.js";\nconst normalizer = normalizerOf(${files});\n${exported}`,
    );
    writeFileSync(
      `dist/normalize/${name}.d.ts`,
      `import type { Normalizer } from "../types/text/normalize/index.js";\ndeclare const normalizer: Normalizer;\n${exported}`,
    );
  }
}
