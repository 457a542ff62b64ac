// Writes what the C runtime is built from, so that its users need no Node: `npm run c`.
import { mkdirSync, writeFileSync } from "node:fs";
import { compileNormalizer } from "../../src/compiler/normalizer/compile.js";
import { normalizerOf } from "../../src/text/normalize/normalizer.js";
import { normalizerNames, readNormalizer } from "../shipped.js";
import { shippedRows } from "./shipped.js";
import { unicodeTables } from "./unicode.js";

mkdirSync("compiled/normalize", { recursive: true });
for (const name of normalizerNames())
  writeFileSync(`compiled/normalize/${name}.nrm`, compileNormalizer(normalizerOf(readNormalizer(name))));
writeFileSync("bindings/c/generated/shipped.inc", shippedRows());

const arrays = Object.entries(unicodeTables()).map(
  ([name, numbers]) =>
    `static const uint32_t ${name}[] = {\n${`${numbers.join(",")},`.replace(/.{1,119},/g, "$&\n")}};\n`,
);
const credit = `/* Written by \`npm run c\` from Unicode ${process.versions.unicode}. Copyright Unicode, Inc.; Unicode License v3. */\n`;
writeFileSync("bindings/c/generated/unicode.inc", credit + arrays.join(""));
