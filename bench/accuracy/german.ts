import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { german } from "../../scripts/recipes/german.js";
import { outline } from "../../scripts/recipes/german-phones.js";
import { compile } from "../../src/compiler/compile.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { load } from "../../src/runtime/model.js";
import { percent, printHead, printRow, type Section } from "./report.js";

/** A word with a vowel that touches no apostrophe or digit. */
const WORD = /(?<![\p{L}\d'’])\p{L}*[aeiouyäöüé]\p{L}*(?![\p{L}\d'’])/giu;
const INITIALS = /^\p{Lu}{2,}$/u;
const TWO_VOWELS = /([aɐeɛəiɪoɔuʊyʏøœ].*){2}/;
const COLUMNS = ["words", "wrong", "with main stress"];

const readGold = (data: Data, parts: string[]): Entry[] =>
  parts.flatMap((part) => data.entries(`de/lexicon.${part}.tsv`));

/** A final -ig has two standard sounds. */
const fold = (ipa: string): string => outline([ipa.replace(/ɪk$/, "ɪç")]);
const foldStress = (ipa: string): string => fold(ipa.replaceAll("ˈ", ""));

/** The cells of `COLUMNS`. A word counts as often as it is given, and its stress only if it has two vowels. */
function scoreWords(table: Uint8Array, words: string[], gold: Map<string, Entry[]>): (string | number)[] {
  const model = load(table);
  let [wrong, wrongWithStress] = [0, 0];
  for (const word of words) {
    const given = model.transcribe(word);
    const variants = (gold.get(word) ?? []).map(({ phones }) => phones.join(""));
    const marked = variants.filter((ipa) => ipa.includes("ˈ") && TWO_VOWELS.test(ipa));
    const isRight = variants.map(foldStress).includes(foldStress(given));
    if (!isRight) wrong++;
    if (marked.length > 0 ? !marked.map(fold).includes(fold(given)) : !isRight) wrongWithStress++;
  }
  return [words.length, percent(wrong / words.length), percent(wrongWithStress / words.length)];
}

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
  const tokens = data.text("de/text.txt").normalize().match(WORD) ?? [];
  const words = tokens.filter((token) => !INITIALS.test(token)).map((token) => token.toLowerCase());
  const known = words.filter((word) => gold.has(word));
  const table = readFileSync(new URL("../../compiled/german.fst", import.meta.url));
  printHead("Running text, with the shipped table", "text", ...COLUMNS);
  printRow("de/text.txt", ...scoreWords(table, known, gold));
};
