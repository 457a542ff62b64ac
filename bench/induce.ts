// Usage: npm run bench:induce. Induces rules from dictionary-el as the shipped table labels it, at growing sizes.
// This measures scale. The labels are our own, so it says nothing about accuracy.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load, tablePronouncer } from "rulec";
import { measure } from "./process.js";
import { dictionaryWords, inRepository } from "./words.js";

const folder = mkdtempSync(join(tmpdir(), "rulec-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const greek = tablePronouncer(load(readFileSync(inRepository("compiled/greek.fst"))));
const rows = dictionaryWords().map((word) => `${word}\t${greek.pronounce(word).join(" ")}\n`);

console.log("| words | seconds | µs a word | peak MB |\n|---|---|---|---|");
for (const every of [8, 4, 2, 1]) {
  const part = rows.filter((_, index) => index % every === 0);
  const lexicon = join(folder, "lexicon.tsv");
  writeFileSync(lexicon, part.join(""));
  const command = ["node", inRepository("dist/rulec.js"), "induce", "-", "-o", join(folder, "rules.g2p")];
  const { seconds, peakMegabytes } = measure(command, lexicon, 1);
  const cells = [part.length, seconds, (1e6 * seconds) / part.length, peakMegabytes];
  console.log(`| ${cells.map((cell) => cell.toFixed(0)).join(" | ")} |`);
}
