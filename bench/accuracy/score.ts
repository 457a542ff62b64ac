import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Data } from "../../scripts/data.js";
import { evaluate, type WrongWord } from "../../src/evaluate/evaluate.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { type Pronouncer, tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";
import { percent, printHead, printRow } from "./report.js";

/** Each has a `.train.tsv` and a `.dev.tsv` in the data folder. */
export const LEXICONS = ["el/lexicon", "sv/lexicon", "pt/lexicon", "fr/lexicon"];

export const sharedTaskSets = ({ folder }: Data): string[] =>
  readdirSync(join(folder, "sigmorphon2020"))
    .filter((file) => file.endsWith(".train.tsv"))
    .sort()
    .map((file) => `sigmorphon2020/${file.replace(".train.tsv", "")}`);

export interface Score {
  words: number;
  wrong: WrongWord[];
  wer: number;
}

export const fromTable = ({ bytes }: { bytes: Uint8Array }): Pronouncer => tablePronouncer(load(bytes));

/** A word is right if it equals any of its variants, stress aside. */
export function score(pronouncer: Pick<Pronouncer, "pronounce">, entries: Entry[]): Score {
  const { words, wrong, wer } = evaluate(pronouncer, entries, { ignoreStress: true });
  return { words, wrong, wer: wer.rate };
}

/** A word that touches no apostrophe or digit. */
const WORD = /(?<![\p{L}\d'’])\p{L}+(?![\p{L}\d'’])/gu;

/** Leaves out words in capitals and words without a vowel, which are not read as they are spelled. */
export function countWords(text: string): Record<string, number> {
  const counts: Record<string, number> = Object.create(null);
  for (const [token] of text.normalize().matchAll(WORD)) {
    if (/^\p{Lu}{2,}$/u.test(token) || !/[aeiouyαεηιουω]/i.test(token.normalize("NFD"))) continue;
    counts[token.toLowerCase()] = (counts[token.toLowerCase()] ?? 0) + 1;
  }
  return counts;
}

/** Scores the words of a text that a lexicon has, each as often as it occurs. */
export function printTextScore(text: string, lexicon: Entry[], scoreOn: (entries: Entry[]) => Score): void {
  const counts = countWords(text);
  const tokensOf = (words: string[]): number => words.reduce((sum, word) => sum + counts[word], 0);
  const entries = lexicon.filter(({ word }) => word in counts);
  const known = tokensOf([...new Set(entries.map(({ word }) => word))]);
  const wrong = tokensOf(scoreOn(entries).wrong.map(({ word }) => word));
  printHead("Wrong words in running text", "words", "of which the lexicon has", "WER");
  printRow(tokensOf(Object.keys(counts)), known, percent(wrong / known));
}
