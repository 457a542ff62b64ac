// Compares a table's syllables with those that a dictionary's editors wrote. The onsets were chosen on `train`.
import { readFileSync } from "node:fs";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository } from "../words.js";
import { percent, printHead, printRow, type Section } from "./report.js";

const BOUNDARY = /[.ˈˌ]+/;

/** Editors differ in tie bars, and in the letters for the rhotic and for ɡ. */
const syllablesOf = (ipa: string): string[] =>
  ipa.replaceAll("\u0361", "").replaceAll("r", "ɾ").replaceAll("g", "ɡ").split(BOUNDARY).filter(Boolean);

interface SyllableScore {
  /** The entries that have a dot. */
  dotted: number;
  /** Those of them whose phones the table gives. */
  comparable: number;
  right: number;
}

/** Each row of `lexicon` is a word, a tab and unspaced IPA. A stress mark counts as a boundary. */
function scoreSyllables(table: Uint8Array, lexicon: string): SyllableScore {
  const model = configure(load(table), { syllables: true });
  const rows = lexicon.split("\n").map((line) => line.split("\t"));
  const dotted = rows.filter(([, ipa]) => ipa?.includes("."));
  const pairs = dotted.map(([word, ipa]) => [syllablesOf(ipa), syllablesOf(model.transcribe(word))]);
  const agreeing = (separator: string): number =>
    pairs.filter(([listed, actual]) => listed.join(separator) === actual.join(separator)).length;
  return { dotted: dotted.length, comparable: agreeing(""), right: agreeing(".") };
}

export const syllablesSection: Section = (data) => {
  const table = readFileSync(inRepository("compiled/greek.fst"));
  printHead("Greek syllables", "part", "entries with dots", "with the same phones", "and the same syllables", "share");
  for (const part of ["train", "dev"]) {
    const { dotted, comparable, right } = scoreSyllables(table, data.text(`el/wiktionary.${part}.tsv`));
    printRow(part, dotted, comparable, right, percent(right / comparable));
  }
};
