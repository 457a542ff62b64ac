import { cleanText, cleanWord, damageIn, MAX_FIELD_LENGTH } from "../../text/clean.js";
import { lookalikeIn } from "../../text/lookalikes.js";
import { isNoiseWord, type WritableEntry } from "../entry.js";
import { isDecimal, isNumber } from "../probability.js";
import { isManyPhones, segment } from "../segment.js";
import { type Listing, TOTAL } from "./row.js";
import { isTotalLabel } from "./totals.js";

interface Conventions {
  spaced: boolean;
  /** The notation was inferred, so a row that does not fit it is more likely a mistake than an odd phone. */
  guessed: boolean;
  /** The file has numbers in place of phones, so that even a single digit is no phone. */
  counts: boolean;
  /** The IPA sign that an apostrophe stands for, where phones are not spaced. */
  apostrophe: string;
  /** Words are taken as they stand, with any number in brackets. */
  verbatim?: boolean;
}

/** As in `TO(2)`. A longer number, such as a year, is part of its word. */
export const VARIANT_NUMBER = /(?<=\S) ?\(\d{1,2}\)$/;

/** Letters of one script, which need no cleaning and hide no look-alike. */
const PLAIN_WORD = /^(?:[A-Za-zÀ-ÖØ-öø-ɏ]{1,99}|[ΆΈ-ΊΌΎ-ΡΣ-ώ]{1,99}|[Ѐ-ҁ]{1,99})$/;

/** A number, or the formula for one. */
const FIGURE = /^\d|^=\w+\(/;

/** What keeps any format from holding a clean word and transcription. */
export function problemWith({ word, transcription, probability }: Listing): string | undefined {
  if (word === "") return "no word before the phones. Add it, or remove the row.";
  const damage = damageIn(word) ?? damageIn(transcription);
  if (damage) return damage;
  if (transcription === "") return `"${word}" has no phones. Add them, or remove the row.`;
  if (probability !== undefined && !(probability >= 0 && probability <= 1)) {
    return `the probability of "${word}" is not a number from 0 to 1. Mend it; if that column is something else, name the columns in a header.`;
  }
  if (/^\S*\d/.test(transcription) && isDecimal(transcription.split(" ", 1)[0])) {
    return `"${word}" has a number where its phones should start. Add the phones, or check the format.`;
  }
  return lookalikeIn(word);
}

/** Gives a function from a listing to its pronunciation, or to the reason why it has none. */
export function createListingReader({
  spaced,
  guessed,
  counts,
  apostrophe,
  verbatim,
}: Conventions): (listing: Listing) => WritableEntry | string {
  // A lexicon has few distinct phones and millions of uses of them, so each is stored and judged once.
  const pool = new Map<string, string>();
  const doubtful = new Set<string>();
  const pooled = (phone: string): string => {
    const known = pool.get(phone);
    if (known !== undefined) return known;
    pool.set(phone, phone);
    if (spaced && guessed && (phone.endsWith(",") || isManyPhones(phone))) doubtful.add(phone);
    return phone;
  };

  /** Phones that an entry has had, and that raise no doubt wherever they stand. Those of one UTF-16 unit are found by it. */
  const sound = new Map<string, string>();
  const soundByUnit: (string | undefined)[] = [];
  const noteSound = (phone: string): void => {
    if (doubtful.has(phone) || isNumber(phone) || phone.includes(",")) return;
    sound.set(phone, phone);
    if (phone.length === 1) soundByUnit[phone.charCodeAt(0)] = phone;
  };
  const soundPhones = (transcription: string): string[] | undefined => {
    const phones: string[] = [];
    for (let start = 0, end = 0; end < transcription.length; start = end + 1) {
      for (end = start; end < transcription.length && transcription.charCodeAt(end) !== 32; ) end++;
      const phone =
        end === start + 1 ? soundByUnit[transcription.charCodeAt(start)] : sound.get(transcription.slice(start, end));
      if (phone === undefined) return undefined;
      phones.push(phone);
    }
    // An array that was pushed to has room to spare.
    return phones.length > 0 ? phones.slice() : undefined;
  };

  return (listing) => {
    // Nearly every row has a plain word and only phones that came before, and so would pass all checks unchanged.
    const isPlain =
      spaced &&
      listing.probability === undefined &&
      listing.transcription.length <= MAX_FIELD_LENGTH &&
      PLAIN_WORD.test(listing.word);
    const known = isPlain && soundPhones(listing.transcription);
    if (known) return { word: listing.word, phones: known };

    const spelling = cleanWord(listing.word);
    const word = verbatim || !spelling.endsWith(")") ? spelling : spelling.replace(VARIANT_NUMBER, "");
    const transcription = cleanText(listing.transcription);
    const { probability } = listing;
    if (FIGURE.test(transcription) && isTotalLabel(word)) return TOTAL;
    const problem = problemWith({ word, transcription, probability });
    if (problem) return problem;
    if (guessed && (counts || transcription.length > 1) && isNumber(transcription)) {
      return `"${word}" has a number in place of its phones. Check that this is a lexicon, not a list of counts.`;
    }
    // A noise has a name for a phone, such as `spn`.
    const isCut = !spaced && !(isNoiseWord(word) && /^[\w+ ]+$/.test(transcription));
    const phones = (isCut ? segment(transcription, apostrophe) : transcription.split(" ")).map(pooled);
    if (phones.length === 0) return `"${word}" has no phones. Add them, or remove the row.`;
    const odd = doubtful.size > 0 && !isNoiseWord(word) ? phones.find((phone) => doubtful.has(phone)) : undefined;
    if (spaced ? odd?.endsWith(",") && !word.includes(",") : transcription.includes(",") && !/[\s,]/.test(word)) {
      return `"${word}" has a comma among its phones. Give each pronunciation a row of its own.`;
    }
    if (odd && !odd.endsWith(",")) {
      return `"${odd}" is too long for one phone. If this is no header or title, space its phones; if it is a phone, name the format.`;
    }
    if (isPlain) phones.forEach(noteSound);
    return probability === undefined ? { word, phones } : { word, phones, probability };
  };
}
