// Usage: npm run bench:matrix -- DATA [PEERS]. Times every language in every output, on running text, against flookup.
// PEERS is a folder in which the npm packages phonemizer and phonemize are installed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createAnalyzer, load, tableInfo } from "rulec/runtime";
import { SHIPPED_LANGUAGES } from "../src/support/shipped.js";
import { smallGrammar } from "./peers/tools.js";
import { measure, startTimes } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { greekWords, inRepository, repeatTo } from "./words.js";

const [data, peers] = process.argv.slice(2);
const scratch = createScratch();
const tags = Object.keys(SHIPPED_LANGUAGES);
const textPath = (tag: string): string => join(data, tag, tag === "fr" ? "written.txt" : "text.txt");
const textOf = (tag: string): string => readFileSync(textPath(tag), "utf8");
const bytesOf = (tag: string): Uint8Array => readFileSync(inRepository(`compiled/${SHIPPED_LANGUAGES[tag].name}.fst`));
const tableOf = (tag: string) => load(bytesOf(tag));
/** What a bundler takes for `rulec/runtime`. */
const bundled: { load: typeof load } = await import(inRepository("dist/runtime.js"));
const fstRun = (...args: string[]): string[] => ["node", inRepository("dist/fst-run.cjs"), ...args];

function rate(command: string[], lines: string[], megabytes: number, runs = 3): number {
  const input = repeatTo(lines, megabytes);
  return input.length / 1e6 / measure(command, scratch("input.txt", input), runs).seconds;
}

const flookup = smallGrammar(scratch);
const words = greekWords(textPath("el"));
/** Taken again for each row, since a machine's speed drifts. */
const baseline = (): number => rate(flookup, words, 2);
const beside = (ours: number, theirs: number): string =>
  `${ours.toFixed(ours < 10 ? 1 : 0)} (${(ours / theirs).toFixed(1)})`;

function outputs(): void {
  const columns: [flags: string[], megabytes: number][] = [
    [[], 50],
    [["--format", "phones"], 50],
    [["--format", "lexicon"], 30],
    [["--normalize"], 10],
    [["--format", "jsonl"], 4],
  ];
  printTable(
    ["language", "passes", ...columns.map(([flags]) => flags.join(" ") || "text"), "flookup"],
    tags.map((tag) => {
      const theirs = baseline();
      const cells = columns.map(([flags, size]) => beside(rate(fstRun(tag, ...flags), [textOf(tag)], size), theirs));
      return [tag, tableInfo(tableOf(tag)).passes, ...cells, theirs];
    }),
  );
}

function hardCases(): void {
  const forms = readFileSync(join(data, "sv/nst.train.tsv"), "utf8").replace(/\t.*/g, "");
  const cases: [name: string, args: string[], text: string][] = [
    [
      "Greek with a user's lexicon of all training words",
      ["el", "--lexicon", join(data, "el/lexicon.train.tsv")],
      textOf("el"),
    ],
    ["the written Swedish rules, in IPA", ["swedish", "--symbols", "ipa"], textOf("sv")],
    ["Swedish words that do not repeat within 8 MB", ["sv"], forms],
  ];
  printTable(
    ["case", "MB/s (times flookup)"],
    cases.map(([name, args, text]) => [name, beside(rate(fstRun(...args), [text], 50), baseline())]),
  );
}

function library(): void {
  const ROUNDS = 12;
  const best = (run: (line: string) => unknown, text: string): number => {
    const lines = text.split("\n");
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      for (const line of lines) run(line);
      return performance.now() - start;
    });
    return Buffer.byteLength(text) / 1e3 / Math.min(...times);
  };
  printTable(
    ["language", "transcribe", "transcribe, 4 KB", "the analyzer"],
    tags.map((tag) => {
      const [model, theirs] = [tableOf(tag), baseline()];
      const runs = [model.transcribe, bundled.load(bytesOf(tag)).transcribe, createAnalyzer(model)];
      return [tag, ...runs.map((run) => beside(best(run, textOf(tag)), theirs))];
    }),
  );
}

function longLines(): void {
  printTable(
    ["one line", "2 MB", "20 MB"],
    [["el"], ["fr", "--format", "phones"], ["sv", "--format", "lexicon"], ["en", "--format", "jsonl"]].map((args) => [
      args.join(" "),
      ...[2, 20].map((megabytes) => {
        const line = repeatTo([textOf(args[0])], megabytes).map((byte) => (byte === 10 ? 32 : byte));
        const { seconds, peakMegabytes } = measure(fstRun(...args), scratch("input.txt", line), 1);
        return `${seconds.toFixed(1)} s, ${peakMegabytes.toFixed(0)} MB`;
      }),
    ]),
  );
}

function english(): void {
  const viaPackage = (name: string): string[] => ["node", inRepository("bench/peers/phonemize.mjs"), peers, name];
  const tools: [name: string, command: string[], megabytes: number][] = [
    ["fst-run en", fstRun("en"), 50],
    ["espeak-ng", ["espeak-ng", "-q", "-v", "en-us", "--ipa"], 0.01],
    ...(peers ? ["phonemizer", "phonemize"] : []).map((name): [string, string[], number] => [
      name,
      viaPackage(name),
      0.01,
    ]),
  ];
  const sample = textOf("en").split("\n");
  const [bare, ...starts] = startTimes(
    [["node", "-e", "0"], ...tools.map(([, command]) => command)],
    scratch("word.txt", "hello\n"),
    5,
  );
  printTable(
    ["English", "MB/s", "one word, times node -e 0"],
    tools.map(([name, command, size], index) => [
      name,
      rate(command, size < 1 ? sample.slice(0, 300) : sample, size, size < 1 ? 1 : 3),
      starts[index] / bare,
    ]),
  );
}

// The library goes first: in a heap that has grown, V8 more often makes the analyzer's words as old objects, which is slower.
for (const section of [library, outputs, hardCases, longLines, english]) section();
