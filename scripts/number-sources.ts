// Writes dist/numbers/: all that `loadNumbers` may load, as src/text/numbers/number-sources.d.ts declares it.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { partsOf } from "../src/support/shipped.js";
import type { DataFile } from "../src/text/normalize/definitions.js";
import { normalizerNames, readNormalizer } from "./shipped.js";

const TO = "dist/numbers";
/** Bundlers keep this kind of comment. */
const CREDIT = "//! Number words from CLDR, © Unicode, Inc., under the Unicode License v3.\n";

/** Writes a module of data alone, which the varieties that include the file share, and gives its import. */
function writeDataModule(file: DataFile): string {
  const module = `${file.name.replace("/", "-")}.js`;
  const credit = file.name.startsWith("numbers/") ? CREDIT : "";
  writeFileSync(`${TO}/${module}`, `${credit}export const file = ${JSON.stringify(file)};\n`);
  return `import("./${module}")`;
}

export function writeNumberSources(): void {
  rmSync(TO, { recursive: true, force: true });
  mkdirSync(TO, { recursive: true });
  const varieties = normalizerNames();
  const locales = readdirSync("node_modules/n2words/src")
    .flatMap((file) => /^[\w-]+(?=\.js$)/.exec(file)?.[0] ?? [])
    .sort()
    .filter((locale) => !varieties.includes(partsOf(locale).language));
  const importsOf = (variety: string): string => readNormalizer(variety).map(writeDataModule).join(", ");
  const lines = [
    "const files = (...modules) => Promise.all(modules).then((all) => all.map(({ file }) => file));",
    "export const NORMALIZERS = {",
    ...varieties.map((variety) => `  "${variety}": () => files(${importsOf(variety)}),`),
    "};",
    "export const N2WORDS = {",
    ...locales.map((locale) => `  "${locale}": () => import("n2words/${locale}"),`),
    "};",
  ];
  writeFileSync(`${TO}/index.js`, `${lines.join("\n")}\n`);
}
