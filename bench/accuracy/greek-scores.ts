import { foldVariation, isVoicedStop, readings } from "../../scripts/recipes/greek-variation.js";
import type { WrongWord } from "../../src/evaluate/evaluate.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { alignEdits } from "../../src/support/edit-distance.js";
import { type Score, score } from "./score.js";

/** Scores with free variation forgiven. */
export const foldedScore = ({ pronounce }: Pronouncer, entries: Entry[]): Score =>
  score(
    { pronounce: (word) => foldVariation(pronounce(word)) },
    entries.flatMap((entry) =>
      [entry.phones, ...readings(entry.phones)].map((phones) => ({ ...entry, phones: foldVariation(phones) })),
    ),
  );

export const ERROR_KINDS = ["consonant + /i/ + vowel", "/b d ɡ/", "the rest"] as const;

const SYNIZESIS_SPELLING = /[βγδζθκ-ξπρστφχψ](ι|η|υ|ει|οι)[αάεέηήοόωώ]/;
const STOP_SPELLING = /μπ|ντ|γκ|γγ/;
const I_OR_GLIDE = /^(i|i̯|j|ʝ|ç|ɲ|ʎ)$/;

/** The first kind that both the word's spelling and one of its wrong phones fit. */
export function errorKind({ word, actual, expected }: WrongWord): (typeof ERROR_KINDS)[number] {
  const edits = alignEdits(expected[0].map(withoutStress), actual.map(withoutStress));
  const phones = edits.flatMap(({ from = "", to = "" }) => (from === to ? [] : [from, to]));
  const spelling = word.toLowerCase();
  if (SYNIZESIS_SPELLING.test(spelling) && phones.some((phone) => I_OR_GLIDE.test(phone))) return ERROR_KINDS[0];
  return STOP_SPELLING.test(spelling) && phones.some(isVoicedStop) ? ERROR_KINDS[1] : ERROR_KINDS[2];
}

export interface StressVerdict {
  right: boolean;
  /** Greek writes no accent on a word of one syllable, and the rules give it no mark. */
  bareMonosyllable: boolean;
}

/** Vowels are paired by an alignment, so that a glide read as a vowel does not shift the count. */
function stressesAlike(listed: string[], actual: string[]): boolean {
  if (actual.filter(hasStress).length !== 1) return false;
  let inListed = 0;
  let inActual = 0;
  return alignEdits(listed.map(withoutStress), actual.map(withoutStress)).some(({ from, to }) => {
    const pair = [from && listed[inListed++], to && actual[inActual++]];
    return pair.every((phone) => phone && hasStress(phone));
  });
}

/** A verdict for each word that is listed with exactly one stress mark. */
export function judgeStress({ pronounce }: Pronouncer, entries: Entry[]): StressVerdict[] {
  const once = entries.filter(({ phones }) => phones.filter(hasStress).length === 1);
  return [...groupByWord(once)].map(([word, variants]) => ({
    right: variants.some(({ phones }) => stressesAlike(phones, pronounce(word))),
    bareMonosyllable:
      !word.normalize("NFD").includes("\u0301") && variants.some(({ phones }) => phones.filter(isVowel).length === 1),
  }));
}
