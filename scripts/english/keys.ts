import { load } from "../../src/runtime/model.js";
import { readCmudict } from "./cmudict.js";

/** A word of CMUdict. Its key is the word as the first stage of english.g2p writes it, such as `city‧S`. */
export interface KeyedWord {
  word: string;
  key: string;
  /** In ARPAbet. */
  variants: string[];
}

/** Listing these would swallow a full stop or an opening quote: `in.`, `u.s`, `'round`. A title's stop ends no sentence. */
const UNLISTABLE = /(?<!^(mrs?|me?ssrs|prof))\.$|^.\.s'?$|^'/;

export const listableWords = (): Omit<KeyedWord, "key">[] => readCmudict().filter(({ word }) => !UNLISTABLE.test(word));

export const transcribeAll = (table: Uint8Array, words: { word: string }[]): string[] =>
  load(table)
    .transcribe(words.map(({ word }) => word).join("\n"))
    .split("\n");

/** `spelling` is a table of the first stage alone. */
export function withKeys<Word extends { word: string }>(
  spelling: Uint8Array,
  words: Word[],
): (Word & { key: string })[] {
  const keys = transcribeAll(spelling, words);
  return words.map((word, index) => ({ ...word, key: keys[index] }));
}
