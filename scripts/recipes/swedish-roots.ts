// Restates Swedish pronunciations as rules/swedish/base.g2p writes them, which undoes the stages of rules/swedish/prosody.g2p.
import { hasStress, withoutStress } from "../../src/lexicon/phones.js";
import { Symbols } from "../../src/support/numbering.js";

const DENTALS: Record<string, string> = { ʈ: "t", ɖ: "d", ɳ: "n", ʂ: "s", ɭ: "l" };
const VOWEL = /[aɑeɛiɪoɔuʊʉɵyʏøœ]/;
const IS_DENTAL = /^[tdnsl]$/;
/** NST writes these twice where two roots meet, and Folkets once. */
const MAY_BE_LONG = /^[bdfɡjklmnŋprstvʂ]$/;
const SPELLS_SH = /ch|sh|g[ei]|j/;
const SPELLS_RS = /r[dtnl]?[sczx]/;

/** Each retroflex as a dental, with an r before the first of a run. An r that does not merge with its dental is ɾ. */
export function splitRetroflexes(word: string, listed: string[]): string[] {
  const phones = listed.filter((phone, at) => phone !== listed[at + 1] || !MAY_BE_LONG.test(phone));
  // ʂ is also the sound of sch in `dusch`, and of g in `garage`.
  const isOwnSound = (phone: string): boolean => phone === "ʂ" && SPELLS_SH.test(word) && !SPELLS_RS.test(word);
  return phones.flatMap((phone, at) => {
    if (phone === "r" && IS_DENTAL.test(phones[at + 1] ?? "")) return "ɾ";
    if (!(phone in DENTALS) || isOwnSound(phone)) return phone;
    if (phone === "ʂ" && word.includes("rsch") && !(phones[at - 1] in DENTALS)) return phone;
    return phones[at - 1] in DENTALS ? DENTALS[phone] : ["r", DENTALS[phone]];
  });
}

/** How many phones before and after a vowel are compared, the widest first. */
const WINDOWS = [
  [2, 3],
  [1, 2],
  [0, 1],
];

interface Vowel {
  /** The phones of its word, a character each. */
  word: string;
  at: number;
  /** Whether it is the stressed vowel of a root, if that is known. */
  isRoot?: boolean;
}

/** A lexicon marks only the first and the last root of a compound, so it does not tell about the vowels between them. */
function vowelsOf(phones: string[], numbers: Symbols): Vowel[] {
  const word = String.fromCharCode(...phones.map((phone) => numbers.id(withoutStress(phone))));
  const [first, last] = [phones.findIndex(hasStress), phones.findLastIndex(hasStress)];
  const isHidden = (at: number): boolean => first < 0 || (at > first && at < last);
  return [...phones.keys()]
    .filter((at) => VOWEL.test(phones[at]))
    .map((at) => ({ word, at, isRoot: isHidden(at) ? undefined : hasStress(phones[at]) }));
}

/** Puts ˈ on every root. Where a word does not show whether a vowel is one, the words with the same phones there vote. */
export function markRoots(pronunciations: string[][]): string[][] {
  const numbers = new Symbols();
  const vowels = pronunciations.map((phones) => vowelsOf(phones, numbers));
  const shown = vowels.flat().filter(({ isRoot }) => isRoot !== undefined);
  for (const [before, after] of WINDOWS) {
    const keyOf = ({ word, at }: Vowel): string => word.slice(Math.max(0, at - before), at + after + 1);
    const hidden = vowels.flat().filter(({ isRoot }) => isRoot === undefined);
    const votes = new Map(hidden.map((vowel) => [keyOf(vowel), { lead: 0 }]));
    for (const vowel of shown) {
      const vote = votes.get(keyOf(vowel));
      if (vote) vote.lead += vowel.isRoot ? 1 : -1;
    }
    for (const vowel of hidden) {
      const lead = votes.get(keyOf(vowel))?.lead;
      if (lead) vowel.isRoot = lead > 0;
    }
  }
  return pronunciations.map((phones, index) => {
    const marked = phones.map(withoutStress);
    for (const { at, isRoot } of vowels[index]) if (isRoot) marked[at] = `ˈ${marked[at]}`;
    return marked;
  });
}
