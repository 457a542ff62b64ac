import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { bytesExpression } from "../src/export/module.js";

/** Writes a module for each shipped table, which holds the table and imports only the runtime. */
export function writeLanguageModules(): void {
  mkdirSync("dist/languages", { recursive: true });
  for (const table of readdirSync("compiled")) {
    const name = table.replace(".fst", "");
    const identifier = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    // The rule file opens with its credit and licence, which bundlers keep in this kind of comment.
    const [header] = /^(\/\/.*\n)*/.exec(readFileSync(`rules/${name}.g2p`, "utf8")) as RegExpExecArray;
    const credit = header
      .split(/^\/\/\n/m)[0]
      .replaceAll("//", "//!")
      .replaceAll("://!", "://");
    const value = `load(${bytesExpression(readFileSync(`compiled/${table}`))})`;
    writeFileSync(
      `dist/languages/${name}.js`,
      `${credit}import { load } from "../runtime.js";\nexport const ${identifier} = ${value};\n`,
    );
    writeFileSync(
      `dist/languages/${name}.d.ts`,
      `import type { Model } from "../types/runtime/index.js";\nexport declare const ${identifier}: Model;\n`,
    );
  }
}
