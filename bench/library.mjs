// Usage: node bench/library.mjs MODULE CALL TABLE < TEXT. Gives a new model each line once, and prints MB a second.
import { readFileSync } from "node:fs";

const [module, call, table] = process.argv.slice(2);
const { load, createAnalyzer } = await import(module);
const bytes = readFileSync(0);
const lines = bytes.toString().split("\n");
const start = performance.now();
const model = load(readFileSync(table));
const run = call === "analyzer" ? createAnalyzer(model) : model.transcribe;
for (const line of lines) run(line);
console.log(bytes.length / 1e3 / (performance.now() - start));
