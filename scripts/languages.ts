import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { bytesExpression } from "../src/export/module.js";
import { SHIPPED_LANGUAGES } from "../src/support/shipped.js";
import { readRules, sourceOf, tableNames } from "./shipped.js";
import { identifierOf } from "./write-module.js";

/** Writes a module for each shipped table, which holds the table and imports only the runtime. */
export function writeLanguageModules(): void {
  mkdirSync("dist/languages/notations", { recursive: true });
  mkdirSync("dist/tables", { recursive: true });
  for (const name of tableNames().filter((table) => !table.startsWith("foreign/"))) {
    const dist = name.includes("/") ? "../.." : "..";
    const identifier = identifierOf(basename(name));
    // The rule file opens with its credit and licence, which bundlers keep in this kind of comment.
    const [header] = /^(\/\/.*\n)*/.exec(readRules(sourceOf(name)).source) as RegExpExecArray;
    const credit = header
      .split(/^\/\/\n/m)[0]
      .replaceAll("//", "//!")
      .replaceAll("://!", "://");
    const bytes = bytesExpression(readFileSync(`compiled/${name}.fst`));
    // `rulec/foreign/TAG` loads English only when it needs it, and an app that has both must not hold its bytes twice.
    const isShared = name === SHIPPED_LANGUAGES.en.name;
    if (isShared) writeFileSync(`dist/tables/${name}.js`, `${credit}export const bytes = () => ${bytes};\n`);
    const head = isShared ? `import { bytes } from "../tables/${name}.js";\n` : credit;
    const value = `load(${isShared ? "bytes()" : bytes})`;
    const tag = Object.keys(SHIPPED_LANGUAGES).find((key) => SHIPPED_LANGUAGES[key].name === name && key !== name);
    const exported = `export { ${[identifier, ...(tag ? [`${identifier} as ${identifierOf(tag)}`] : []), `${identifier} as default`].join(", ")} };\n`;
    writeFileSync(
      `dist/languages/${name}.js`,
      `${head}import { load } from "${dist}/runtime.js";\nconst ${identifier} = ${value};\n${exported}`,
    );
    writeFileSync(
      `dist/languages/${name}.d.ts`,
      `import type { Model } from "${dist}/types/runtime/index.js";\ndeclare const ${identifier}: Model;\n${exported}`,
    );
    for (const path of tag ? [`languages/${tag}.js`, `languages/${tag}.d.ts`] : []) {
      writeFileSync(`dist/${path}`, `export * from "./${name}.js";\nexport { default } from "./${name}.js";\n`);
    }
  }
}
