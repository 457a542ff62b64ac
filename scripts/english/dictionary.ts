// The words that English is built on, each with the variant of CMUdict that is likely to be the usual one.
import type { Entry } from "../../src/lexicon/entry.js";
import { groupByWord } from "../../src/lexicon/entry.js";
import { readCmudict, toIpa } from "./cmudict.js";
import { hasOneStress, isStressed, isVowel } from "./phones.js";

export interface KnownWord {
  word: string;
  /** In IPA, the chosen one first. */
  variants: string[][];
  /** It is the plural or possessive of a word that got another variant. */
  followsStem?: boolean;
}

/** Listing these would swallow a full stop or an opening quote: `in.`, `u.s`, `'round`. A title's stop ends no sentence. */
const UNLISTABLE = /(?<!^(mrs?|me?ssrs|prof))\.$|^.\.s'?$|^'/;
/** The forms that have the stress of their stem. */
const INFLECTIONS = ["s", "'s"];

const stressedSyllable = (phones: string[]): number => phones.filter(isVowel).findIndex(isStressed);

export const listableWords = (): KnownWord[] =>
  readCmudict()
    .filter(({ word }) => !UNLISTABLE.test(word))
    .map(({ word, variants }) => ({ word, variants: variants.map(toIpa) }));

/**
 * CMUdict's order of variants says little. So the stress of a second dictionary chooses among them, and may also choose
 * that of the hyphenated spelling. Where it lacks the word, the plural and the possessive may outvote the first variant.
 */
export function chooseVariants(words: KnownWord[], secondDictionary: Entry[]): KnownWord[] {
  const firsts = new Map(words.map(({ word, variants }) => [word, variants[0]]));
  const second = groupByWord(secondDictionary, (word) => word);
  const twins = new Map(
    [...firsts].flatMap(([word, phones]) => (word.includes("-") ? [[word.replaceAll("-", ""), phones]] : [])),
  );
  const chosen = words.map(({ word, variants }) => {
    const outside = second.get(word)?.[0].phones;
    const twin = outside && twins.get(word);
    const voters = outside
      ? [outside]
      : ["", ...INFLECTIONS].flatMap((ending) =>
          firsts.has(word + ending) ? [firsts.get(word + ending) as string[]] : [],
        );
    const votesFor = (phones: string[]): number =>
      voters.filter((voter) => hasOneStress(phones) && stressedSyllable(voter) === stressedSyllable(phones)).length;
    return { word, variants: (twin ? [...variants, twin] : variants).toSorted((a, b) => votesFor(b) - votesFor(a)) };
  });
  const changed = new Set(
    chosen.filter(({ word, variants }) => variants[0] !== firsts.get(word)).map(({ word }) => word),
  );
  return chosen.map((known) => ({
    ...known,
    followsStem: INFLECTIONS.some(
      (ending) => known.word.endsWith(ending) && changed.has(known.word.slice(0, -ending.length)),
    ),
  }));
}
