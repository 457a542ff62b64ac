import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { greek, greekBase, greekMappings } from "../../scripts/recipes/greek.js";
import { compile } from "../../src/compiler/compile.js";
import { readFrequencies } from "../../src/dictionary/word-counts.js";
import { splitEntries } from "../../src/evaluate/split.js";
import { induce } from "../../src/learn/induce/induce.js";
import { createMatchKey, type Entry, groupByWord } from "../../src/lexicon/entry.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { readLexicon } from "../../src/lexicon/read/read.js";
import { inRepository } from "../words.js";
import { ERROR_KINDS, errorKind, foldedScore, judgeStress } from "./greek-scores.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, printTextScore, type Score, score } from "./score.js";

type Models = [name: string, model: Pronouncer][];
type Method = [name: string, train: (entries: Entry[]) => Pronouncer];

/** As many as the paper took. */
const FREQUENT_WORDS = 1500;

const withCount = ({ wer, wrong }: Score): string => `${percent(wer)} (${wrong.length})`;
const countWords = (entries: Entry[]): number => groupByWord(entries).size;

function printErrors(models: Models, dev: Entry[]): void {
  printHead(`Word error rate on ${countWords(dev)} dev words`, "rules", "strict", "folded", ...ERROR_KINDS);
  for (const [name, model] of models) {
    const folded = foldedScore(model, dev);
    const counts = ERROR_KINDS.map((kind) => folded.wrong.filter((word) => errorKind(word) === kind).length);
    printRow(name, withCount(score(model, dev)), withCount(folded), ...counts);
  }
}

function printSplits(methods: Method[], train: Entry[]): void {
  for (const kind of ["uniform", "random"] as const) {
    const [fold] = splitEntries(train, { kind });
    printHead(`The ${kind} 90/10 split of train, ${countWords(fold.test)} words`, "rules", "strict", "folded");
    for (const [name, learn] of methods) {
      const model = learn(fold.train);
      printRow(name, withCount(score(model, fold.test)), withCount(foldedScore(model, fold.test)));
    }
  }
}

function printOtherTests(models: Models, data: Data, dev: Entry[]): void {
  const keyOf = createMatchKey();
  const frequencies = readFrequencies(data.text("el/frequency.txt"));
  const frequency = ({ word }: { word: string }): number => frequencies.get(keyOf(word)) ?? 0;
  const tokens = (words: { word: string }[]): number => words.reduce((sum, word) => sum + frequency(word), 0);
  const frequent = [...groupByWord(dev).values()]
    .filter(([entry]) => frequency(entry) > 0)
    .sort(([a], [b]) => frequency(b) - frequency(a))
    .slice(0, FREQUENT_WORDS);
  const total = tokens(frequent.map(([entry]) => entry));

  const lines = data.text("el/wiktionary.dev.tsv").split("\n");
  // Editors write r and ɾ for the one rhotic.
  const names = data
    .entries("el/wiktionary.dev.tsv")
    .filter(({ line }) => lines[line - 1].split("\t")[2] === "pn")
    .map((entry) => ({ ...entry, phones: entry.phones.map((phone) => (phone === "r" ? "ɾ" : phone)) }));
  // Model-labelled, with the base in view: they show whether regular patterns carry over to new stems, and are no
  // independent test of the base. They aim at glides, voiced stops, αυ and ευ, and assimilation.
  const nonsense = readLexicon(readFileSync(inRepository("bench/accuracy/nonsense-words.tsv"), "utf8")).entries;

  printHead("Other tests, folded", "test", "words", ...models.map(([name]) => name));
  const weighted = models.map(([, model]) => percent(tokens(foldedScore(model, frequent.flat()).wrong) / total));
  printRow("most frequent unseen words, weighted by frequency", frequent.length, ...weighted);
  const sets = {
    "the same, unweighted": frequent.flat(),
    "proper names": names,
    "nonsense words, model-labelled": nonsense,
  };
  for (const [title, entries] of Object.entries(sets)) {
    printRow(title, countWords(entries), ...models.map(([, model]) => withCount(foldedScore(model, entries))));
  }
}

function printStress(recipe: Pronouncer, entries: Entry[]): void {
  const verdicts = judgeStress(recipe, entries);
  printHead("Stress on the right vowel, by the recipe", "monosyllables without an accent", "words", "right", "share");
  const ways = { "count as wrong": verdicts, "are left out": verdicts.filter((word) => !word.bareMonosyllable) };
  for (const [way, words] of Object.entries(ways)) {
    const right = words.filter((word) => word.right).length;
    printRow(way, words.length, right, percent(right / words.length));
  }
}

export const greekSection: Section = (data) => {
  const train = data.entries("el/lexicon.train.tsv");
  const dev = data.entries("el/lexicon.dev.tsv");
  const base = fromTable(compile(greekBase()));
  const methods: Method[] = [
    ["base alone", () => base],
    [
      "recipe",
      (entries) => fromTable(compile(greek.build(entries, data.wordList(greek.code, greek.wordListFile)).source)),
    ],
    ["`--exact --mappings`", (entries) => fromTable(induce(entries, { exact: true, mappings: greekMappings() }))],
  ];
  const models: Models = methods.map(([name, learn]) => [name, learn(train)]);
  const [, [, recipe]] = models;
  printErrors(models, dev);
  printOtherTests(models, data, dev);
  printStress(recipe, data.entries("el/wiktionary.dev.tsv"));
  printSplits(methods, train);
};

export const greekTextSection: Section = (data) => {
  const table = fromTable({ bytes: readFileSync(inRepository("compiled/greek.fst")) });
  const gold = ["train", "dev"].flatMap((part) => data.entries(`el/lexicon.${part}.tsv`));
  printTextScore(data.text("el/text.txt"), gold, (entries) => foldedScore(table, entries));
};
