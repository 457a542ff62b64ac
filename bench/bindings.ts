// Usage: npm run bench:bindings -- DATA. Times C beside fst-run, and Python beside libespeak-ng, on the corpora.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { measure } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { firstLines, inRepository, readText } from "./words.js";

/** By tag: espeak-ng's name, which rulec takes too. */
const VOICES = { el: "el", en: "en-us", es: "es", fr: "fr", pt: "pt", sv: "sv" };
/** espeak-ng would take a minute for a whole corpus. */
const ESPEAK_MEGABYTES = 0.5;
const LOADS = 9;

const scratch = createScratch();
const inPython = (...args: string[]): number =>
  Number(execFileSync(inRepository("build/python/bin/python"), [inRepository("bench/bindings.py"), ...args]));
const ratio = (ours: number, theirs: number): string =>
  `${ours.toFixed(1)} / ${theirs.toFixed(2)} = ${(ours / theirs).toFixed(1)}`;

const rows = Object.entries(VOICES).map(([tag, voice]) => {
  const text = readText(join(process.argv[2], "corpora", `${tag}.txt.gz`)).trimEnd();
  const corpus = firstLines([text]);
  const input = scratch("input.txt", corpus);
  const rate = (...command: string[]): number => corpus.length / 1e6 / measure(command, input).seconds;
  const inC = (...flags: string[]): string =>
    ratio(
      rate(inRepository("build/rulec-run"), tag, ...flags),
      rate("node", inRepository("dist/fst-run.cjs"), tag, "--jobs", "1", "--foreign", "none", ...flags),
    );
  const sentences = (megabytes?: number): string =>
    scratch("sentences.txt", firstLines([text.replace(/(?<=[.?!]) (?=\p{Lu})/gu, "\n")], megabytes));
  const python = ratio(inPython("rulec", voice, sentences()), inPython("espeak", voice, sentences(ESPEAK_MEGABYTES)));
  return [tag, inC(), inC("--normalize"), python];
});
printTable(["MB/s", "C / fst-run", "with --normalize", "Python / libespeak-ng"], rows);

const loads = ["rulec", "espeak"].map((tool) =>
  Math.min(...Array.from({ length: LOADS }, () => inPython(tool, "en-us", "load"))),
);
printTable(
  ["ms", "rulec", "libespeak-ng"],
  [["from nothing to one English sentence", ...loads.map((seconds) => 1000 * seconds)]],
);
