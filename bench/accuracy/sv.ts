import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { LEXICONS, sv } from "../../scripts/recipes/sv.js";
import { compile } from "../../src/compiler/compile.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { isVowel } from "../../src/lexicon/phones.js";
import { load } from "../../src/runtime/model.js";
import { percent, printHead, printRow, type Section } from "./report.js";

/** A word with a vowel that touches no apostrophe or digit. */
const WORD = /(?<![\p{L}\d'’])\p{L}*[aeiouyåäöéü]\p{L}*(?![\p{L}\d'’])/giu;
const INITIALS = /^\p{Lu}{2,}$/u;
const COLUMNS = ["words", "wrong", "with main stress"];

const readParts = (data: Data, parts: string[], lexicons = LEXICONS): Entry[] =>
  lexicons.flatMap((name) => parts.flatMap((part) => data.entries(`sv/${name}.${part}.tsv`)));

/** The lexicons differ on long consonants, and secondary stress is not scored. */
const fold = (ipa: string): string => ipa.replaceAll("ˌ", "").replace(/([bdfɡjklmnŋprstvʂ])\1/g, "$1");
const foldStress = (ipa: string): string => fold(ipa.replaceAll("ˈ", ""));

/** The cells of `COLUMNS`. A word counts as often as it is given, and its stress only if a variant can show a wrong one. */
function scoreWords(table: Uint8Array, words: string[], gold: Map<string, Entry[]>): (string | number)[] {
  const model = load(table);
  let [wrong, wrongWithStress] = [0, 0];
  for (const word of words) {
    const given = model.transcribe(word);
    const variants = (gold.get(word) ?? []).map(({ phones }) => phones);
    const marked = variants.filter((phones) => phones.join("").includes("ˈ") && phones.filter(isVowel).length > 1);
    const isRight = variants.some((phones) => foldStress(phones.join("")) === foldStress(given));
    if (!isRight) wrong++;
    if (marked.length > 0 ? !marked.some((phones) => fold(phones.join("")) === fold(given)) : !isRight)
      wrongWithStress++;
  }
  return [words.length, percent(wrong / words.length), percent(wrongWithStress / words.length)];
}

/** Scores a table on the `dev` words that the frequency list lacks. */
export function printRareWords(data: Data, table: Uint8Array): void {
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
  const entries = [...readParts(data, ["train", "dev", "common"]), ...readParts(data, ["spoken"], ["lexicon"])];
  const gold = groupByWord(entries, (word) => word.toLowerCase());
  const tokens = data.text("sv/text.txt").normalize().match(WORD) ?? [];
  const words = tokens.filter((token) => !INITIALS.test(token)).map((token) => token.toLowerCase());
  const known = words.filter((word) => gold.has(word));
  printHead("Running text, with the shipped table", "text", ...COLUMNS);
  printRow("sv/text.txt", ...scoreWords(readFileSync(new URL("../../compiled/sv.fst", import.meta.url)), known, gold));
};
