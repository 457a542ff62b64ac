import { swedishInduced, swedishIpa, swedishRules } from "../../scripts/recipes/swedish.js";
import { compile } from "../../src/compiler/compile.js";
import { ERROR_KINDS, type ErrorKind } from "../../src/evaluate/error-kinds.js";
import { type Evaluation, evaluate } from "../../src/evaluate/evaluate.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable } from "./score.js";

const FREQUENT = 10_000;

/** Shares of the wrong words, as Torstensson reports them. */
const PAPER: [ErrorKind, string][] = [
  ["longAsShort", "48.8"],
  ["shortAsLong", "21.8"],
  ["vowelQuality", "4.4"],
  ["otherPhone", "4.0"],
  ["several", "20.6"],
];

export const swedishSection: Section = (data) => {
  const wordList = data.wordList("sv");
  const common = new Set(wordList.slice(0, FREQUENT));
  const dev = data.entries("sv/lexicon.dev.tsv");
  const parts = { frequent: dev.filter(({ word }) => common.has(word)), all: dev };
  const { source, rules } = swedishInduced.build(data.entries("sv/lexicon.train.tsv"), wordList);
  const tables = { written: swedishRules(), [`with ${rules} exceptions`]: source };

  const ipa = swedishIpa();
  const results = new Map<string, Evaluation>();
  printHead("Swedish dev words", "rules, part", "words", "words right", "phones right", "WER");
  for (const [table, text] of Object.entries(tables)) {
    const sampa = fromTable(compile(text));
    const pronounce = (word: string): string[] => sampa.pronounce(word).map((phone) => ipa.get(phone) ?? phone);
    for (const [part, entries] of Object.entries(parts)) {
      const name = `${table}, ${part}`;
      const result = evaluate({ pronounce }, entries);
      const { words, wrongWords, wer, per } = result;
      results.set(name, result);
      printRow(name, words, percent(1 - wer.rate), percent(1 - per.rate), `${percent(wer.rate)} (${wrongWords})`);
    }
  }

  printHead("Shares of the wrong words", "error", "the paper", ...results.keys());
  for (const [kind, share] of PAPER) {
    const shares = [...results.values()].map(({ errorKinds, wrongWords }) => percent(errorKinds[kind] / wrongWords));
    printRow(ERROR_KINDS[kind], share, ...shares);
  }
};
