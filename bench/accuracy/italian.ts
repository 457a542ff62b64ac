import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { italian, LEXICONS } from "../../scripts/recipes/italian.js";
import { compile } from "../../src/compiler/compile.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { withoutStress } from "../../src/lexicon/phones.js";
import { load } from "../../src/runtime/model.js";
import { inRepository } from "../words.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { printTextScore, type Score, score } from "./score.js";

const readParts = (data: Data, parts: string[], lexicons = LEXICONS): Entry[] =>
  lexicons.flatMap((name) => parts.flatMap((part) => data.entries(`it/${name}.${part}.tsv`)));

/** Merges what differs by region: mid vowels, the voicing of s and z, glides, and the sounds that are always long. */
const fold = (ipa: string): string =>
  ipa
    .replaceAll("\u0361", "")
    .replace(/[ɛɔjw]/g, (phone) => "eoiu"["ɛɔjw".indexOf(phone)])
    .replace(/t+s|d+z/g, "ʦ")
    .replaceAll("z", "s")
    .replace(/([ʎɲʃ])\1/g, "$1");

/** The share of words that equal none of their variants. */
function wrongShare(transcribe: (word: string) => string, entries: Entry[], outline: (ipa: string) => string): number {
  const words = [...groupByWord(entries, (word) => word)];
  const isWrong = ([word, variants]: [string, Entry[]]): boolean =>
    !variants.some(({ phones }) => outline(phones.join("")) === outline(transcribe(word)));
  return words.filter(isWrong).length / words.length;
}

export const italianSection: Section = (data) => {
  const wordList = data.wordList("it");
  const { transcribe } = load(compile(italian.build(readParts(data, ["train"]), wordList).source).bytes);
  const common = new Set(wordList);
  const measures: [string, string, (ipa: string) => string][] = [
    ["phones, regional differences aside", "lexicon", (ipa) => fold(withoutStress(ipa))],
    ["the same with stress", "stress", fold],
    ["every phone", "lexicon", withoutStress],
  ];
  printHead("Word error rate on dev words, built from train", "measure", "all", "rare");
  for (const [name, lexicon, outline] of measures) {
    const dev = readParts(data, ["dev"], [lexicon]);
    const parts = [dev, dev.filter(({ word }) => !common.has(word))];
    printRow(name, ...parts.map((entries) => percent(wrongShare(transcribe, entries, outline))));
  }
};

/** Scores the shipped table on the words of a text that the lexicon has, and builds nothing. */
export const italianTextSection: Section = (data) => {
  const { transcribe } = load(readFileSync(inRepository("compiled/italian.fst")));
  const folded = (ipa: string): string[] => [...fold(withoutStress(ipa))];
  const scoreOn = (entries: Entry[]): Score =>
    score(
      { pronounce: (word) => folded(transcribe(word)) },
      entries.map((entry) => ({ ...entry, phones: folded(entry.phones.join("")) })),
    );
  printTextScore(data.text("it/text.txt"), readParts(data, ["train", "dev", "common"], ["lexicon"]), scoreOn);
};
