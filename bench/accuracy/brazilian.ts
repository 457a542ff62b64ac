import { readFileSync } from "node:fs";
import { brazilian } from "../../scripts/recipes/brazilian.js";
import { compile } from "../../src/compiler/compile.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { withoutStress } from "../../src/lexicon/phones.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { inRepository } from "../words.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, printTextScore, type Score, score } from "./score.js";

const MERGED: Record<string, string> = { ʊ: "u", w: "u", ʷ: "u", ɪ: "i", j: "i", ɐ: "a" };

/** Merges what editors write in several ways: the r's, reduced vowels, glides, and a vowel before a nasal consonant. */
const folded = (phones: string[]): string[] => [
  ...phones
    .map(withoutStress)
    .join("")
    .normalize("NFD")
    .replaceAll("\u0361", "")
    .replace(/[hɦxχɣr]|[ɹɻɾ](?![aɐeɛiɪoɔuʊjw])/g, "ʁ")
    .replace(/[ʊwʷɪjɐ]/g, (phone) => MERGED[phone])
    .replace(/\u0303(?=[mnɲ][aeɛioɔu])/g, ""),
];

const scoreFolded = ({ pronounce }: Pronouncer, entries: Entry[]): Score =>
  score(
    { pronounce: (word) => folded(pronounce(word)) },
    entries.map((entry) => ({ ...entry, phones: folded(entry.phones) })),
  );

export const brazilianSection: Section = (data) => {
  const wordList = data.wordList("pt-BR");
  const table = fromTable(compile(brazilian.build(data.entries("pt-BR/lexicon.train.tsv"), wordList).source));
  const common = new Set(wordList);
  const dev = data.entries("pt-BR/lexicon.dev.tsv");
  printHead("Word error rate on dev words", "words", "count", "WER");
  for (const [name, entries] of Object.entries({ all: dev, rare: dev.filter(({ word }) => !common.has(word)) })) {
    const { words, wrong, wer } = scoreFolded(table, entries);
    printRow(name, words, `${percent(wer)} (${wrong.length})`);
  }
};

/** Scores the shipped table on the words of a text that the lexicon has, and builds nothing. */
export const brazilianTextSection: Section = (data) => {
  const table = fromTable({ bytes: readFileSync(inRepository("compiled/brazilian.fst")) });
  const gold = ["train", "dev", "common"].flatMap((part) => data.entries(`pt-BR/lexicon.${part}.tsv`));
  printTextScore(data.text("pt-BR/text.txt"), gold, (entries) => scoreFolded(table, entries));
};
