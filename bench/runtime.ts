// Usage: npm run bench [-- TEXT]. Times the library inside one process, on the shipped Greek rules.
import { readFileSync } from "node:fs";
import benny from "benny";
import { compile, configure, createByteStream, load } from "rulec";
import { firstLines, greekWords, inRepository } from "./words.js";

const words = greekWords(process.argv[2]);
const bytes = firstLines(words, 4);
const text = bytes.toString();
const lines = text.split("\n");
const rules = readFileSync(inRepository("rules/greek.g2p"), "utf8");
const table = readFileSync(inRepository("compiled/greek.fst"));

// Each run loads the table again, so that none finds the cells of the one before.
const stream = (options = {}, wasm = true): void =>
  createByteStream(configure(load(table), options), { wasm }).pushTo(bytes, () => {});

const millions = (count: number): string => (count / 1e6).toFixed(1);
const throughput = (runs: number): string =>
  `${millions(runs * bytes.length)} MB/s, ${millions(runs * lines.length)} million words/s`;
const duration = (runs: number): string => `${(1000 / runs).toFixed(2)} ms`;

const cases: [name: string, run: () => unknown, describe: (runsPerSecond: number) => string][] = [
  ["byte stream", () => stream(), throughput],
  ["without WebAssembly", () => stream({}, false), throughput],
  ["byte stream, spaced phones", () => stream({ format: "phones" }), throughput],
  ["transcribe, one long string", () => load(table).transcribe(text), throughput],
  ["transcribe, a word a call", () => lines.map(load(table).transcribe), throughput],
  ["load", () => load(table), duration],
  ["compile", () => compile(rules), duration],
];

const { results } = await benny.suite(
  "Greek",
  ...cases.map(([name, run]) => benny.add(name, () => void run(), { maxTime: 2 })),
);
results.forEach(({ name, details, margin }, index) => {
  console.log(`${name.padEnd(30)}${cases[index][2](1 / details.mean)} (±${margin} %)`);
});
