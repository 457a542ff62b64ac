// Usage: npm run bench:matrix -- DATA [SECTION...]. Times every language in every output, on text in which no line
// repeats, beside flookup and espeak-ng's library. It needs GNU time, foma, a C compiler and libespeak-ng-dev.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { SHIPPED_LANGUAGES } from "../src/support/shipped.js";
import { espeakLibrary, smallGrammar } from "./peers/tools.js";
import { measure, startTimes } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { firstLines, greekWords, inRepository, readText } from "./words.js";

const [data, ...wanted] = process.argv.slice(2);
const scratch = createScratch();
/** A variety reads its sibling's corpus. */
const corpusPath = (tag: string): string => join(data, "corpora", `${tag.split("-")[0]}.txt.gz`);
const tags = Object.keys(SHIPPED_LANGUAGES).filter((tag) => existsSync(corpusPath(tag)));
const corpus = (tag: string, megabytes?: number): Buffer =>
  firstLines([readText(corpusPath(tag)).trimEnd()], megabytes);
const fstRun = (...args: string[]): string[] => ["node", inRepository("dist/fst-run.cjs"), ...args];
const ESPEAK_VOICES: Record<string, string> = { en: "en-us", "en-GB": "en", "pt-BR": "pt-br" };
const VOICE = ["--voice", join(data, "voices/piper-en.onnx.json")];

const rate = (command: string[], input: Uint8Array): number =>
  input.length / 1e6 / measure(command, scratch("input.txt", input)).seconds;

const flookup = smallGrammar(scratch);
const words = firstLines(greekWords(corpusPath("el")), 5);
/** Taken again for each row, since a machine's speed drifts. */
const baseline = (): number => rate(flookup, words);
const beside = (ours: number, theirs: number): string =>
  `${ours.toFixed(ours < 10 ? 1 : 0)} (${(ours / theirs).toFixed(1)})`;

function outputs(): void {
  const columns = ["", "--format phones", "--normalize --symbols espeak", "--format lexicon", "--format jsonl"];
  printTable(
    ["language", ...columns.map((flags) => flags || "text"), "flookup", "espeak-ng"],
    tags.map((tag) => {
      const [text, theirs] = [corpus(tag), baseline()];
      const cells = columns.map((flags) => beside(rate(fstRun(tag, ...(flags.match(/\S+/g) ?? [])), text), theirs));
      return [tag, ...cells, theirs, rate(espeakLibrary(scratch, ESPEAK_VOICES[tag] ?? tag), corpus(tag, 0.5))];
    }),
  );
}

function cases(): void {
  const forms = Buffer.from(readFileSync(join(data, "sv/nst.train.tsv"), "utf8").replace(/\t.*/g, ""));
  const rows: [name: string, args: string[], text: Buffer][] = [
    [
      "Greek with a lexicon of all training words",
      ["el", "--lexicon", join(data, "el/lexicon.train.tsv")],
      corpus("el"),
    ],
    ["English as a Piper voice's ids", ["en", ...VOICE], corpus("en")],
    ["the written Swedish rules, in IPA", ["swedish", "--symbols", "ipa"], corpus("sv")],
    ["Swedish words, each once", ["sv"], forms],
  ];
  printTable(
    ["case", "MB/s (times flookup)"],
    rows.map(([name, args, text]) => [name, beside(rate(fstRun(...args), text), baseline())]),
  );
}

function library(): void {
  const stdin = { contents: 'export { load } from "rulec/runtime";', resolveDir: inRepository("") };
  const bundle = scratch("bundle.mjs");
  buildSync({ stdin, bundle: true, minify: true, format: "esm", outfile: bundle });
  const calls = [
    ["rulec/runtime", "transcribe"],
    [bundle, "transcribe"],
    ["rulec/runtime", "analyzer"],
  ];
  printTable(
    ["language", "transcribe", "transcribe, in a bundle", "the analyzer"],
    tags.map((tag) => {
      const [input, theirs] = [corpus(tag), baseline()];
      const table = inRepository(`compiled/${SHIPPED_LANGUAGES[tag].name}.fst`);
      const run = (call: string[]): number =>
        Number(execFileSync("node", [inRepository("bench/library.mjs"), ...call, table], { input }));
      return [tag, ...calls.map((call) => beside(run(call), theirs))];
    }),
  );
}

function lines(): void {
  printTable(
    ["one line", "2 MB", "20 MB"],
    ["el", "fr --format phones", "pt --normalize", "sv --format lexicon", "en --format jsonl"].map((call) => [
      call,
      ...[2, 20].map((megabytes) => {
        const line = corpus(call.slice(0, 2), megabytes).map((byte) => (byte === 10 ? 32 : byte));
        const { seconds, peakMegabytes } = measure(fstRun(...call.split(" ")), scratch("input.txt", line));
        return `${seconds.toFixed(2)} s, ${peakMegabytes.toFixed(0)} MB`;
      }),
    ]),
  );
}

function starts(): void {
  const calls: [name: string, command: string[]][] = [
    ["node -e 0", ["node", "-e", "0"]],
    ["fst-run en", fstRun("en")],
    ["fst-run en --voice", fstRun("en", ...VOICE)],
    ["espeak-ng's library", espeakLibrary(scratch, "en-us")],
  ];
  const sentence = scratch("sentence.txt", "Mr. Hill sold 12 books on Monday.\n");
  const times = startTimes(
    calls.map(([, command]) => command),
    sentence,
    21,
  );
  printTable(
    ["one sentence", "ms", "times node -e 0"],
    calls.map(([name], index) => [name, times[index], times[index] / times[0]]),
  );
}

function bundles(): void {
  const kilobytes = (entry: string): number => {
    const stdin = { contents: `export { default } from "${entry}";`, resolveDir: inRepository("") };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    return gzipSync(outputFiles[0].contents).length / 1000;
  };
  printTable(
    ["KB, minified and gzipped", "rulec/TAG", "rulec/speech/TAG"],
    tags.map((tag) => [tag, kilobytes(`rulec/${tag}`), kilobytes(`rulec/speech/${tag}`)]),
  );
}

for (const [name, section] of Object.entries({ outputs, cases, library, lines, starts, bundles }))
  if (wanted.length === 0 || wanted.includes(name)) section();
