// Scores a table with and without its stress, for languages whose lexicons mark that.
import type { Entry } from "../../src/lexicon/entry.js";
import { load } from "../../src/runtime/model.js";
import { percent } from "./report.js";

/** A word with a vowel that touches no apostrophe or digit. */
const WORD = /(?<![\p{L}\d'’])\p{L}*[aeiouyåäöéü]\p{L}*(?![\p{L}\d'’])/giu;
const INITIALS = /^\p{Lu}{2,}$/u;
export const COLUMNS = ["words", "wrong", "with main stress"];

/** The words of a text that the lexicon has, each as often as it occurs. */
export function knownWords(text: string, gold: Map<string, Entry[]>): string[] {
  const tokens = (text.normalize().match(WORD) ?? []).filter((token) => !INITIALS.test(token));
  return tokens.map((token) => token.toLowerCase()).filter((word) => gold.has(word));
}

/** Gives the cells of `COLUMNS`. A word's stress counts only if a variant has a mark and several vowels. */
export function createScorer(fold: (ipa: string) => string, hasSeveralVowels: (phones: string[]) => boolean) {
  const foldStress = (ipa: string): string => fold(ipa.replaceAll("ˈ", ""));
  return (table: Uint8Array, words: string[], gold: Map<string, Entry[]>): (string | number)[] => {
    const model = load(table);
    let [wrong, wrongWithStress] = [0, 0];
    for (const word of words) {
      const given = model.transcribe(word);
      const variants = (gold.get(word) ?? []).map(({ phones }) => phones);
      const marked = variants.filter((phones) => phones.join("").includes("ˈ") && hasSeveralVowels(phones));
      const isRight = variants.some((phones) => foldStress(phones.join("")) === foldStress(given));
      if (!isRight) wrong++;
      if (marked.length > 0 ? !marked.some((phones) => fold(phones.join("")) === fold(given)) : !isRight)
        wrongWithStress++;
    }
    return [words.length, percent(wrong / words.length), percent(wrongWithStress / words.length)];
  };
}
