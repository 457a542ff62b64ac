// How near `--symbols espeak` is to what espeak-ng writes. It needs the program espeak-ng, which serves only to measure.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { espeakNotationOf } from "../../scripts/shipped.js";
import { configure, load, type Model } from "../../src/runtime/index.js";
import { editDistance } from "../../src/support/edit-distance.js";
import { SHIPPED_LANGUAGES } from "../../src/support/shipped.js";
import { percent, printHead, printRow, type Section } from "./report.js";

/** By tag: espeak-ng's voice, and the text. */
const LANGUAGES: Record<string, [voice: string, text: string]> = {
  de: ["de", "de/text"],
  el: ["el", "el/text"],
  en: ["en-us", "en/text"],
  "en-GB": ["en", "en/text"],
  es: ["es", "es/text"],
  "es-419": ["es-419", "es/text"],
  fr: ["fr", "fr/written"],
  it: ["it", "it/text"],
  pt: ["pt", "pt/text"],
  "pt-BR": ["pt-br", "pt-BR/text"],
  sv: ["sv", "sv/text"],
};
const SAMPLE_LINES = 300;
const SHORT_LINE = 30;
const LETTER = /\p{L}/u;
/** Digits, acronyms and addresses would measure the normaliser, and not the notation. */
const NOT_PLAIN = /\d|\p{Lu}{2}|[@/]/u;
/** espeak-ng notes a change of language as (en). */
const LANGUAGE_SWITCH = /\([a-z-]+\)/g;
const BETWEEN_WORDS = /(?:(?!-)\p{P}|\s)+/gu;

const shipped = (name: string): Model => load(readFileSync(new URL(`../../compiled/${name}.fst`, import.meta.url)));

/** The code points that a voice takes, with one space for whatever stands between two words. */
const signsOf = (phones: string): string[] => [
  ...phones.normalize("NFD").replace(LANGUAGE_SWITCH, "").replace(BETWEEN_WORDS, " ").trim(),
];

/** espeak-ng writes a line for each clause, and an empty line for each empty line that it reads. */
function espeak(lines: string[], voice: string): string[][] {
  const input = `${lines.join("\n\n")}\n`;
  const output = execFileSync("espeak-ng", ["-q", "--ipa", "-v", voice], { input, encoding: "utf8" });
  const answers = output.trim().split(/\n{2,}/);
  if (answers.length !== lines.length)
    throw new Error(`espeak-ng gave ${answers.length} answers to ${lines.length} lines`);
  return answers.map(signsOf);
}

/** The edits for each of espeak-ng's signs, and the share of our signs that it never writes in these lines. */
function compare(model: Model, lines: string[], theirs: string[][]): { edits: string; unknown: string } {
  const ours = lines.map((line) => signsOf(model.transcribe(line)));
  const edits = ours.reduce((sum, signs, line) => sum + editDistance(signs, theirs[line]), 0);
  const known = new Set(theirs.flat());
  const unknown = ours.flat().filter((sign) => !known.has(sign));
  return { edits: percent(edits / theirs.flat().length), unknown: percent(unknown.length / ours.flat().length) };
}

export const notationsSection: Section = (data) => {
  printHead("Differences from espeak-ng, in per cent", "language", "lines", "edits of IPA", "edits", "unknown signs");
  for (const [code, [voice, text]] of Object.entries(LANGUAGES)) {
    const plain = data
      .text(`${text}.txt`)
      .split("\n")
      .filter((line) => line.length > SHORT_LINE && LETTER.test(line) && !NOT_PLAIN.test(line));
    const ipa = shipped(SHIPPED_LANGUAGES[code].name);
    const inNotation = configure(ipa, { symbols: shipped(espeakNotationOf(code)) });
    for (const [index, sample] of ["dev", "test"].entries()) {
      const lines = plain.slice(index * SAMPLE_LINES, (index + 1) * SAMPLE_LINES);
      const theirs = espeak(lines, voice);
      const { edits, unknown } = compare(inNotation, lines, theirs);
      printRow(code, sample, compare(ipa, lines, theirs).edits, edits, unknown);
    }
  }
};
