// What an Italian pronunciation says about the stress of its spelling.
import type { Entry } from "../../src/lexicon/entry.js";
import { hasStress, withoutStress } from "../../src/lexicon/phones.js";

/** The stressed letter's index, and whether it is an open e or o. */
export interface Stress {
  at: number;
  isOpen: boolean;
}

const VOWEL = /[aeiouy]/g;
const VOCOID = /^ˈ?[aeɛioɔujw]$/;
const OPEN = /[ɛɔ]/;
const SOUNDS: Record<string, string> = { a: "a", e: "eɛ", i: "ij", o: "oɔ", u: "uw", y: "ij", j: "ij", w: "uw" };

export const plain = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "");

export const vowelsOf = (word: string): number[] => Array.from(word.matchAll(VOWEL), ({ index }) => index);

/** The vowels and glides, each with the index of its letter. A word that is not read as it is spelled has none. */
function pairVowels({ word, phones }: Entry): { at: number; phone: string }[] {
  const left = phones.filter((phone) => VOCOID.test(phone));
  const pairs = [];
  for (const { 0: letter, index: at } of word.matchAll(/[aeiouyjw]/g)) {
    if (left.length > 0 && SOUNDS[letter].includes(withoutStress(left[0])))
      pairs.push({ at, phone: left.shift() as string });
    else if (!/([cg]i|g[ln]i|j|w)$/.test(word.slice(0, at + 1))) return [];
  }
  return left.length === 0 ? pairs.filter(({ at }) => !"jw".includes(word[at])) : [];
}

export const isLoan = (entry: Entry): boolean => pairVowels({ ...entry, word: plain(entry.word) }).length === 0;

/** Only a verb's plural and its pronouns leave more than two syllables after the stress. */
const LONG_TAIL = /([ai]no|[mtscv]i|l[aeio]|ne)$/;

/**
 * The stresses that an entry allows. One without a mark still shows much: a glide has no stress, an open vowel has it,
 * and so has an i that stays a vowel before the last one.
 */
export function stressesOf(entry: Entry): Stress[] {
  const { word, phones } = entry;
  const syllables = pairVowels(entry).filter(({ phone }) => !/[jw]/.test(phone));
  const stresses = (pairs: typeof syllables): Stress[] =>
    pairs.map(({ at, phone }) => ({ at, isOpen: OPEN.test(phone) }));
  if (phones.some(hasStress)) {
    // Two common slips: a mark on a last letter that has no accent, and one on the glide before an open vowel.
    const marked = syllables.filter(({ phone }) => hasStress(phone)).slice(-1);
    const isSlip = (at: number): boolean =>
      (at === word.length - 1 && syllables.length > 1) ||
      syllables.some((next) => next.at === at + 1 && OPEN.test(next.phone));
    return stresses(marked.filter(({ at }) => !isSlip(at)));
  }

  const last = syllables.slice(LONG_TAIL.test(word) ? -4 : -3);
  if (/i[aeo]$/.test(word) && last.at(-2)?.at === word.length - 2) return stresses(last.slice(-2, -1));
  const open = last.findLast(({ phone }) => OPEN.test(phone));
  // Further back, an open vowel is sooner that of a compound's first part: portabagagli.
  if (open && (open !== last.at(-4) || /[ai]no$/.test(word))) return stresses([open]);
  return stresses(last.length > 1 && last.at(-1)?.at === word.length - 1 ? last.slice(0, -1) : last);
}
