// From a lexicon of many accents and no stress, to one stressed pronunciation for each word in the table's notation.
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import { alignEdits, editDistance } from "../../src/support/edit-distance.js";

/** Gives the phones of a word by the written rules, with stress. */
export type Pronounce = (word: string) => string[];

export interface Reading {
  phones: string[];
  /** The standard variants with the same stressed vowel, each joined and without stress. Any of them will do. */
  accepted: string[];
}

/** Leaves out elisions, so that an apostrophe is a word edge, foreign letters, and what is spelled out. */
const PORTUGUESE_WORD = /^(?=.*[aeiouyàáâãéêíóôõú])[a-zàáâãçéêíóôõúü]+$/;
const INVENTORY = new Set("a ɐ e ɛ ɨ i o ɔ u ɐ̃ ẽ ĩ õ ũ j w j̃ w̃ p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʎ ɾ ʁ".split(" "));
const RESPELLED: Record<string, string[]> = { t͡ʃ: ["t", "ʃ"], d͡ʒ: ["d", "ʒ"], kʷ: ["k", "w"], ɫ: ["l"] };

/** Of two homographs the one with a closed vowel is mostly the noun, and the commoner. In these it is not. */
const USUALLY_OPEN =
  /^(olha|fora|forma|bola|pega|corte|leste|percebe|rota|meta|velh[oa]|inveja|aposto|bordo|tomo|pego)s?$/;

const OPENED: Record<string, string> = { ˈe: "ˈɛ", ˈo: "ˈɔ" };
const CLOSED: Record<string, string> = { ˈɛ: "ˈe", ˈɔ: "ˈo" };
export const opened = (phones: string[]): string[] => phones.map((phone) => OPENED[phone] ?? phone);
export const closed = (phones: string[]): string[] => phones.map((phone) => CLOSED[phone] ?? phone);

export const bare = (phones: string[]): string => withoutStress(phones.join(""));

/** Whether an entry has b for v, t͡ʃ for ch, e for ei, a vowel after a final r or l, or a glide in -oa or -oo. */
function isRegional({ word, phones }: Entry): boolean {
  const count = (symbols: string[], symbol: string): number => symbols.filter((one) => one === symbol).length;
  return (
    count(phones, "b") > count([...word], "b") ||
    (phones.includes("t͡ʃ") && !word.includes("tch")) ||
    (/[rl]$/.test(word) && /[ɾl][iɨ]$/.test(phones.join(""))) ||
    (/[eé]i/.test(word) && !phones.includes("j")) ||
    (/o[ao]$/.test(word) && phones.at(-2) === "w")
  );
}

/** Some entries have the Brazilian vowel that parts a g from what follows, as in segmento and blog. */
function withoutEpenthesis({ word, phones }: Entry): string[] {
  const isAdded = (at: number): boolean =>
    phones[at - 1] === "ɡ" && (at === phones.length - 1 ? word.endsWith("g") : word.includes(`g${phones[at + 1]}`));
  return phones.filter((phone, at) => phone !== "i" || !isAdded(at));
}

const MAX_LENGTH_DIFFERENCE = 3;

/** Some entries have lost or doubled a part of the word, or give a plural the phones of its singular. */
const isMistyped = (listed: string[], written: string[]): boolean =>
  !listed.some(isVowel) ||
  Math.abs(listed.length - written.length) > MAX_LENGTH_DIFFERENCE ||
  (written.at(-1) === "ʃ" && listed.join() === written.slice(0, -1).map(withoutStress).join());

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

function choose(variants: Entry[], pronounce: Pronounce): Reading | undefined {
  const { word } = variants[0];
  const written = pronounce(word);
  const standard = (variants.every(isRegional) ? variants : variants.filter((entry) => !isRegional(entry)))
    .map((entry) => withoutEpenthesis(entry).flatMap((phone) => RESPELLED[phone] ?? phone.normalize()))
    .filter((phones) => phones.every((phone) => INVENTORY.has(phone)) && !isMistyped(phones, written))
    .map((phones) => restress(phones, written))
    .filter((phones) => phones !== undefined);
  if (standard.length === 0) return undefined;

  const expected = USUALLY_OPEN.test(word) ? opened(written) : closed(written);
  const distances = standard.map((phones) => editDistance(phones, expected));
  const phones = standard[distances.indexOf(Math.min(...distances))];
  const alike = standard.filter((other) => other.find(hasStress) === phones.find(hasStress));
  return { phones, accepted: alike.map(bare) };
}

/** For each usable word, the standard variant that is nearest to the written rules. */
export function chooseReadings(entries: Entry[], pronounce: Pronounce): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  for (const variants of groupByWord(entries.filter(({ word }) => PORTUGUESE_WORD.test(word))).values()) {
    const reading = choose(variants, pronounce);
    if (reading) readings.set(variants[0].word, reading);
  }
  return readings;
}
