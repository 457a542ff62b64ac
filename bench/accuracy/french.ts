import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { french, LEXICONS } from "../../scripts/recipes/french.js";
import { foldFrench } from "../../scripts/recipes/french-lexicon.js";
import { compile } from "../../src/compiler/compile.js";
import { type Evaluation, evaluate } from "../../src/evaluate/evaluate.js";
import type { Entry } from "../../src/lexicon/entry.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { marksLiaison } from "./liaison.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { readRhapsodie } from "./rhapsodie.js";
import { countWords, fromTable } from "./score.js";

const SAMPA = "E O 2 9 @ a~ e~ o~ 9~ g S Z J N R H".split(" ");
const IPA = "ɛ ɔ ø œ ə ɑ̃ ɛ̃ ɔ̃ œ̃ ɡ ʃ ʒ ɲ ŋ ʁ ɥ".split(" ");

const readParts = (data: Data, parts: string[], lexicons = LEXICONS): Entry[] =>
  lexicons.flatMap((name) => parts.flatMap((part) => data.entries(`fr/${name}.${part}.tsv`)));

function evaluateFolded({ pronounce }: Pronouncer, entries: Entry[], counts?: Record<string, number>): Evaluation {
  const folded = entries.map((entry) => ({ ...entry, phones: foldFrench(entry.phones) }));
  return evaluate({ pronounce: (word) => foldFrench(pronounce(word)) }, folded, { frequencies: counts });
}

const wrongWords = ({ wer, wrongWords }: Evaluation): string => `${percent(wer.rate)} (${wrongWords})`;

/** Builds a table from `train`, and scores it on the `dev` words that the frequency list lacks. */
export const frenchSection: Section = (data) => {
  const wordList = data.wordList("fr");
  const table = fromTable(compile(french.build(readParts(data, ["train"]), wordList).source));
  const common = new Set(wordList);
  printHead("Word error rate on rare dev words", "lexicon", "words", "folded", "exact");
  for (const lexicons of [...LEXICONS.map((name) => [name]), LEXICONS]) {
    const rare = readParts(data, ["dev"], lexicons).filter(({ word }) => !common.has(word));
    const folded = evaluateFolded(table, rare);
    printRow(lexicons.join(" and "), folded.words, wrongWords(folded), wrongWords(evaluate(table, rare)));
  }
};

function printRunningText(data: Data, table: Pronouncer): void {
  const gold = readParts(data, ["train", "dev", "common"]);
  printHead("Wrong words in running text", "text", "words that a lexicon has", "folded");
  for (const file of ["fr/written.txt", "fr/text.txt"]) {
    const counts = countWords(data.text(file));
    const entries = gold.filter(({ word }) => word in counts);
    const { weighted } = evaluateFolded(table, entries, counts);
    if (weighted) printRow(file, weighted.tokens, percent(weighted.wer.rate));
  }
}

function printAcrossWords(data: Data, table: Pronouncer): void {
  const [spoken, written] = ["fr/rhapsodie.tsv", "fr/phrases.dev.tsv"];
  const groups = readRhapsodie(data.text(spoken), spoken).groups.map((group) => ({
    ...group,
    phones: group.phones.map((phone) => IPA[SAMPA.indexOf(phone)] ?? phone),
  }));
  const lines = data.text(written).split("\n");
  const phrases = data.entries(written);
  const sets = {
    Rhapsodie: groups,
    "Rhapsodie, with liaison": groups.filter(({ hasLiaison }) => hasLiaison),
    Wiktionary: phrases,
    "Wiktionary, with liaison": phrases.filter(({ word, line }) => marksLiaison(word, lines[line - 1].split("\t")[1])),
  };
  printHead("Phrases", "set", "phrases", "phone errors", "folded", "wrong phrases", "folded");
  for (const [name, entries] of Object.entries(sets)) {
    const scores = [evaluate(table, entries, { ignoreStress: true }), evaluateFolded(table, entries)];
    printRow(name, scores[0].words, ...scores.map(({ per }) => percent(per.rate)), ...scores.map(wrongWords));
  }
}

/** Scores the shipped table, and builds nothing. */
export const frenchTextSection: Section = (data) => {
  const table = fromTable({ bytes: readFileSync(new URL("../../compiled/french.fst", import.meta.url)) });
  printRunningText(data, table);
  printAcrossWords(data, table);
};
