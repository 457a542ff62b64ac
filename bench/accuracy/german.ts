import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { german } from "../../scripts/recipes/german.js";
import { outline } from "../../scripts/recipes/german-phones.js";
import { compile } from "../../src/compiler/compile.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { printHead, printRow, type Section } from "./report.js";
import { COLUMNS, createScorer, knownWords } from "./stressed-words.js";

const TWO_VOWELS = /([aɐeɛəiɪoɔuʊyʏøœ].*){2}/;

const readGold = (data: Data, parts: string[]): Entry[] =>
  parts.flatMap((part) => data.entries(`de/lexicon.${part}.tsv`));

/** A final -ig has two standard sounds. */
const fold = (ipa: string): string => outline([ipa.replace(/ɪk$/, "ɪç")]);
const scoreWords = createScorer(fold, (phones) => TWO_VOWELS.test(phones.join("")));

/** Builds a table from `train`, and scores it on `dev`. A rare word is one that the frequency list lacks. */
export const germanSection: Section = (data) => {
  const wordList = data.wordList("de");
  const { bytes } = compile(german.build(readGold(data, ["train"]), wordList).source);
  const gold = groupByWord(readGold(data, ["dev"]), (word) => word);
  const common = new Set(wordList);
  const rare = [...gold.keys()].filter((word) => !common.has(word));
  printHead("Dev words, built from train", "part", ...COLUMNS);
  printRow("all", ...scoreWords(bytes, [...gold.keys()], gold));
  printRow("rare", ...scoreWords(bytes, rare, gold));
};

/** Scores the shipped table on the words of a text that the lexicon has. */
export const germanTextSection: Section = (data) => {
  const gold = groupByWord(readGold(data, ["train", "dev", "common"]), (word) => word);
  const known = knownWords(data.text("de/text.txt"), gold);
  const table = readFileSync(new URL("../../compiled/german.fst", import.meta.url));
  printHead("Running text, with the shipped table", "text", ...COLUMNS);
  printRow("de/text.txt", ...scoreWords(table, known, gold));
};
