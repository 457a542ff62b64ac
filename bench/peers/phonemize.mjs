// Usage: node phonemize.mjs FOLDER PACKAGE < TEXT. Runs the npm package phonemize or phonemizer, installed in FOLDER.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [folder, name] = process.argv.slice(2);
const { phonemize } = createRequire(resolve(folder, "index.js"))(name);
for (const line of readFileSync(0, "utf8").split("\n")) console.log(`${await phonemize(line)}`);
