// From a lexicon of many accents and no stress, to one stressed pronunciation for each word in the table's notation.
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import { alignEdits, editDistance } from "../../src/support/edit-distance.js";

/** Gives the phones of a word by the written rules, with stress. */
export type Pronounce = (word: string) => string[];

/** What sets a variety apart in choosing among the entries of a word. */
export interface Accent {
  /** The phones of its written rules. */
  inventory: Set<string>;
  /** Of two homographs the one with a closed vowel is mostly the noun, and the commoner. In these it is not. */
  usuallyOpen: RegExp;
  /** The variants that belong to it, in the notation of `written`, which is what the rules give. */
  standard(variants: Entry[], written: string[]): string[][];
}

export interface Reading {
  phones: string[];
  /** The standard variants with the same stressed vowel, each joined and without stress. Any of them will do. */
  accepted: string[];
}

/** Leaves out elisions, so that an apostrophe is a word edge, foreign letters, and what is spelled out. */
const PORTUGUESE_WORD = /^(?=.*[aeiouyàáâãéêíóôõú])[a-zàáâãçéêíóôõúü]+$/;

const OPENED: Record<string, string> = { ˈe: "ˈɛ", ˈo: "ˈɔ" };
const CLOSED: Record<string, string> = { ˈɛ: "ˈe", ˈɔ: "ˈo" };
export const opened = (phones: string[]): string[] => phones.map((phone) => OPENED[phone] ?? phone);
export const closed = (phones: string[]): string[] => phones.map((phone) => CLOSED[phone] ?? phone);

export const bare = (phones: string[]): string => withoutStress(phones.join(""));

const MAX_LENGTH_DIFFERENCE = 3;

/** Some entries have lost or doubled a part of the word, or give a plural the phones of its singular. */
const isMistyped = (listed: string[], written: string[]): boolean =>
  !listed.some(isVowel) ||
  Math.abs(listed.length - written.length) > MAX_LENGTH_DIFFERENCE ||
  (/[sʃ]/.test(written.at(-1) ?? "") && listed.join() === written.slice(0, -1).map(withoutStress).join());

const GLIDE_OF: Record<string, string> = { ˈi: "j", ˈu: "w", ˈĩ: "j̃", ˈũ: "w̃" };

/**
 * Puts the stress of `written` on the vowel of `listed` that stands in its place, or on the nearest full one. Gives
 * nothing for an entry that has made a glide of the stressed vowel, as some do in incluir and triunfo.
 */
function restress(listed: string[], written: string[]): string[] | undefined {
  const stressed = written.findIndex(hasStress);
  if (stressed < 0) return listed;
  let inWritten = 0;
  let place = -1;
  for (const { from, to } of alignEdits(written.map(withoutStress), listed)) {
    if (to) place++;
    if (from && inWritten++ === stressed) break;
  }
  if (GLIDE_OF[written[stressed]] === listed[place] && /^[jw]$/.test(written[stressed - 1])) return undefined;
  const isFull = (phone: string): boolean => isVowel(phone) && phone !== "ɨ";
  const before = listed.findLastIndex((phone, at) => at <= place && isFull(phone));
  const isAfterGlide = /^[jw]$/.test(listed[place]) && before !== place - 1;
  const after = listed.findIndex((phone, at) => at > place && isFull(phone));
  const chosen = (isAfterGlide || before < 0) && after >= 0 ? after : before;
  return listed.map((phone, at) => (at === chosen ? `ˈ${phone}` : phone));
}

function choose(variants: Entry[], pronounce: Pronounce, accent: Accent): Reading | undefined {
  const { word } = variants[0];
  const written = pronounce(word);
  const standard = accent
    .standard(variants, written)
    .filter((phones) => phones.every((phone) => accent.inventory.has(phone)) && !isMistyped(phones, written))
    .map((phones) => restress(phones, written))
    .filter((phones) => phones !== undefined);
  if (standard.length === 0) return undefined;

  const expected = accent.usuallyOpen.test(word) ? opened(written) : closed(written);
  const distances = standard.map((phones) => editDistance(phones, expected));
  const phones = standard[distances.indexOf(Math.min(...distances))];
  const alike = standard.filter((other) => other.find(hasStress) === phones.find(hasStress));
  return { phones, accepted: alike.map(bare) };
}

/** For each usable word, the standard variant that is nearest to the written rules. */
export function chooseReadings(entries: Entry[], pronounce: Pronounce, accent: Accent): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  for (const variants of groupByWord(entries.filter(({ word }) => PORTUGUESE_WORD.test(word))).values()) {
    const reading = choose(variants, pronounce, accent);
    if (reading) readings.set(variants[0].word, reading);
  }
  return readings;
}
