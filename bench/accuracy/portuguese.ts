import { readFileSync } from "node:fs";
import { portuguese, portugueseStress } from "../../scripts/recipes/portuguese.js";
import { compile } from "../../src/compiler/compile.js";
import type { Entry } from "../../src/lexicon/entry.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { inRepository } from "../words.js";
import { judgeStress } from "./portuguese-stress.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, printTextScore, score } from "./score.js";

/** The lexicon does not write the dark l. */
const withPlainL = ({ pronounce }: Pronouncer): Pick<Pronouncer, "pronounce"> => ({
  pronounce: (word) => pronounce(word).map((phone) => (phone === "ɫ" ? "l" : phone)),
});

export const portugueseSection: Section = (data) => {
  const verdicts = judgeStress(fromTable(compile(portugueseStress())), data.text("pt/stress.txt"));
  printHead("Stress in words of two or more syllables", "the listed stress has", "words", "right", "share");
  const ways = {
    "a mark": verdicts.filter(({ marks }) => marks.includes(true)),
    "the last mark": verdicts.filter(({ marks }) => marks.at(-1)),
    "the only mark": verdicts.filter(({ marks }) => marks.length === 1 && marks[0]),
  };
  for (const [way, { length }] of Object.entries(ways)) {
    printRow(way, verdicts.length, length, percent(length / verdicts.length));
  }

  const wordList = data.wordList("pt");
  const table = withPlainL(fromTable(compile(portuguese.build(data.entries("pt/lexicon.train.tsv"), wordList).source)));
  const common = new Set(wordList);
  const dev = data.entries("pt/lexicon.dev.tsv");
  printHead("Word error rate on dev words", "words", "count", "WER");
  for (const [name, entries] of Object.entries({ all: dev, rare: dev.filter(({ word }) => !common.has(word)) })) {
    const { words, wrong, wer } = score(table, entries);
    printRow(name, words, `${percent(wer)} (${wrong.length})`);
  }
};

/** Scores the shipped table on the words of a text that the lexicon has, and builds nothing. */
export const portugueseTextSection: Section = (data) => {
  const table = withPlainL(fromTable({ bytes: readFileSync(inRepository("compiled/portuguese.fst")) }));
  const gold = ["train", "dev", "common"].flatMap((part) => data.entries(`pt/lexicon.${part}.tsv`));
  const withW = (entry: Entry): Entry => ({
    ...entry,
    phones: entry.phones.join(" ").replaceAll("ʷ", " w").split(" "),
  });
  printTextScore(data.text("pt/text.txt"), gold, (entries) => score(table, entries.map(withW)));
};
