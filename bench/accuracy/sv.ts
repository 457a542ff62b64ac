import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { LEXICONS, sv } from "../../scripts/recipes/sv.js";
import { compile } from "../../src/compiler/compile.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { isVowel } from "../../src/lexicon/phones.js";
import { printHead, printRow, type Section } from "./report.js";
import { COLUMNS, createScorer, knownWords } from "./stressed-words.js";

const readParts = (data: Data, parts: string[], lexicons = LEXICONS): Entry[] =>
  lexicons.flatMap((name) => parts.flatMap((part) => data.entries(`sv/${name}.${part}.tsv`)));

/** The lexicons differ on long consonants, and secondary stress is not scored. */
const fold = (ipa: string): string => ipa.replaceAll("ˌ", "").replace(/([bdfɡjklmnŋprstvʂ])\1/g, "$1");
const scoreWords = createScorer(fold, (phones) => phones.filter(isVowel).length > 1);

/** Scores a table on the `dev` words that the frequency list lacks. */
function printRareWords(data: Data, table: Uint8Array): void {
  const common = new Set(data.wordList("sv"));
  const rare = LEXICONS.map((name) =>
    readParts(data, ["dev"], [name]).filter(({ word }) => !common.has(word.toLowerCase())),
  );
  printHead("Rare dev words, built from train", "lexicon", ...COLUMNS);
  [...rare, rare.flat()].forEach((entries, index) => {
    const gold = groupByWord(entries, (word) => word);
    printRow(LEXICONS[index] ?? "all", ...scoreWords(table, [...gold.keys()], gold));
  });
}

export const svSection: Section = (data) =>
  printRareWords(data, compile(sv.build(readParts(data, ["train"]), data.wordList("sv")).source).bytes);

/** Scores the shipped table on the words of a text that a lexicon has. */
export const svTextSection: Section = (data) => {
  // `spoken` has model-labelled everyday forms of a few function words, such as `dɔm` for `de`.
  const entries = [...readParts(data, ["train", "dev", "common"]), ...readParts(data, ["spoken"], ["lexicon"])];
  const gold = groupByWord(entries, (word) => word.toLowerCase());
  const known = knownWords(data.text("sv/text.txt"), gold);
  printHead("Running text, with the shipped table", "text", ...COLUMNS);
  printRow("sv/text.txt", ...scoreWords(readFileSync(new URL("../../compiled/sv.fst", import.meta.url)), known, gold));
};
