import type { Declarations } from "../table/table.js";
import { type Pass, type PlainStep, plainPass } from "../walk/pass.js";
import { flagsOf, NEXT, PHONE, textOf, tokenOf } from "../walk/tokens.js";

/** A longer run of consonants is no onset, and is written without waiting for a vowel. */
const MAX_CLUSTER = 12;

type Syllables = NonNullable<Declarations["syllables"]>;

/**
 * Writes a dot before each syllable of a word but the first, or the syllable's stress mark if it has one. A syllable
 * starts with the longest declared onset before its nucleus, or else with one consonant.
 *
 * The first line of a state says whether the word has had a nucleus; the others are the consonants since then.
 */
export function syllableStep({ nuclei, onsets }: Syllables): PlainStep {
  const [vowels, clusters] = [nuclei, onsets].map((list) => new Set(list.map((item) => item.normalize())));
  return (from, token, write) => {
    const [hadNucleus, ...held] = from.split("\n");
    const isPhone = flagsOf(token) & PHONE;
    const [, stress, bare] = /^([ˈˌ]?)(.*)/s.exec(textOf(token)) as string[];
    const isNucleus = isPhone && vowels.has(bare.normalize());
    if (isPhone && !isNucleus && held.length < MAX_CLUSTER) return `${from}\n${token}`;

    // A lexicon may have the mark as a phone of its own, or on the syllable's first consonant.
    const marked = isNucleus ? held.findLastIndex((item) => /^[ˈˌ]/.test(textOf(item))) : -1;
    const mark = marked < 0 ? stress : textOf(held[marked])[0];
    const texts = held.map((item, index) => textOf(item).slice(index === marked ? 1 : 0));
    const isOnset = (phones: string[]): boolean => phones.length <= 1 || clusters.has(phones.join(" ").normalize());
    let cut = 0;
    while (hadNucleus && !isOnset(texts.slice(cut).filter(Boolean))) cut++;
    [...texts, isNucleus ? bare : textOf(token)].forEach((text, index) => {
      if (isNucleus && index === cut && (mark || hadNucleus)) write(tokenOf(PHONE, mark || "."));
      if (text) write(index < held.length ? tokenOf(PHONE, text) : token[0] + text);
      write(NEXT);
    });
    return isNucleus || (isPhone && hadNucleus) ? "v" : "";
  };
}

export const syllablePass = (syllables: Syllables): Pass => plainPass(syllableStep(syllables));
