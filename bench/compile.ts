// Usage: npm run bench:compile [-- RULES]. Times `rulec compile`, parsing included, on rules induced from CMUdict.
// Inducing them takes minutes, so a file of them may be given.
import { readFileSync } from "node:fs";
import { dictionary } from "cmu-pronouncing-dictionary";
import { induce, load, tableInfo } from "rulec";
import { measure } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { inRepository } from "./words.js";

const scratch = createScratch();
// A file is no folder, so no stage is cached, and each run compiles them all.
process.env.XDG_CACHE_HOME = scratch("no-cache", "none");
const entries = Object.entries(dictionary).map(([word, phones], index) => ({
  word: word.replace(/\(\d\)$/, ""),
  phones: phones.split(" #")[0].split(" "),
  file: "cmudict",
  line: index + 1,
}));

function row(name: string, source: string): (string | number)[] {
  const command = ["node", inRepository("dist/rulec.js"), "compile", "-", "-o", scratch("table.fst")];
  const rules = source.split("\n").filter((line) => line.includes(" -> ")).length;
  const { seconds, peakMegabytes } = measure(command, scratch("rules.g2p", source), rules > 20_000 ? 1 : 3);
  const bytes = readFileSync(scratch("table.fst"));
  const start = performance.now();
  const model = load(bytes);
  model.transcribe("pronunciation");
  return [name, rules, tableInfo(model).states, bytes.length / 1e6, seconds, peakMegabytes, performance.now() - start];
}

/** An even sample of the rules with a context, and all that they need. */
function thin(source: string, count: number): string {
  const lines = source.split("\n");
  const total = lines.filter((line) => line.includes(" / ")).length;
  let seen = 0;
  return lines.filter((line) => !line.includes(" / ") || (seen++ * count) % total < count).join("\n");
}

const [given] = process.argv.slice(2);
const source = given ? readFileSync(given, "utf8") : induce(entries).source;
printTable(
  ["rules", "count", "states", "table, MB", "compile, s", "peak memory, MB", "load and one word, ms"],
  [row("an even sample", thin(source, 6000)), row("all", source)],
);
