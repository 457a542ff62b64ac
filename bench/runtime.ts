// Usage: npm run bench [-- TEXT]. Times the library inside one process, on the shipped Greek rules.
import { readFileSync } from "node:fs";
import benny from "benny";
import { compile, configure, createByteStream, load } from "rulec";
import { greekWords, inRepository, repeatTo } from "./words.js";

const [textFile] = process.argv.slice(2);
const words = greekWords(textFile);
const bytes = repeatTo(textFile ? [readFileSync(textFile, "utf8")] : words, 4);
const text = bytes.toString();
const wordCount = text.match(/\p{L}+/gu)?.length ?? 0;
const rules = readFileSync(inRepository("rules/greek.g2p"), "utf8");
const table = readFileSync(inRepository("compiled/greek.fst"));
const model = load(table);
const stream = createByteStream(model);
const plainStream = createByteStream(model, { wasm: false });
const phones = createByteStream(configure(model, { format: "phones" }));

const millions = (count: number): string => (count / 1e6).toFixed(1);
const throughput = (runs: number): string =>
  `${millions(runs * bytes.length)} MB/s, ${millions(runs * wordCount)} million words/s`;
const duration = (runs: number): string => `${(1000 / runs).toFixed(2)} ms`;

const cases: [name: string, run: () => unknown, describe: (runsPerSecond: number) => string][] = [
  ["byte stream", () => stream.pushTo(bytes, () => {}), throughput],
  ["without WebAssembly", () => plainStream.pushTo(bytes, () => {}), throughput],
  ["byte stream, spaced phones", () => phones.pushTo(bytes, () => {}), throughput],
  ["transcribe, one long string", () => model.transcribe(text), throughput],
  [
    "transcribe, a word a call",
    () => words.reduce((size, word) => size + model.transcribe(word).length, 0),
    (runs) => `${millions(runs * words.length)} million calls/s`,
  ],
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
