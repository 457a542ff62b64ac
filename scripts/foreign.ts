// Writes `rulec/foreign/el` and its like: a language's data on English words, with its accent.
import { mkdirSync, readFileSync } from "node:fs";
import { bytesExpression } from "../src/export/module.js";
import { foreignNames, readForeign, tableNames } from "./shipped.js";
import { identifierOf, writeModule } from "./write-module.js";

/** They go beside the tables' modules, where the package's entry `./*` finds them. */
export function writeForeignModules(): void {
  mkdirSync("dist/languages/foreign", { recursive: true });
  for (const tag of foreignNames().filter((name) => tableNames().includes(`foreign/${name}`))) {
    const exported = `export { foreign as ${identifierOf(tag)}, foreign as default };`;
    const code = [
      'import { createForeign } from "../../foreign.js";',
      'import { load } from "../../runtime.js";',
      'import { bytes } from "../../tables/english.js";',
      `import model from "../${tag}.js";`,
      `const accent = () => load(${bytesExpression(readFileSync(`compiled/foreign/${tag}.fst`))});`,
      `const files = ${JSON.stringify(readForeign(tag))};`,
      "const foreign = createForeign({ model, files, accent, english: () => load(bytes()) });",
    ];
    const declarations = [
      'import type { Foreign } from "../../types/text/foreign/foreign.js";',
      "export type { Foreign };",
      "declare const foreign: Foreign;",
    ];
    writeModule(`languages/foreign/${tag}`, [...code, exported], [...declarations, exported]);
  }
}
