import { LIMITS } from "./formats.js";
import { isVowel } from "./phones.js";
import type { Listing } from "./read/row.js";

/** Syllable dots, linking and prosodic marks, and the brackets around a transcription or an optional sound. */
const NO_PHONE = String.raw`.‿|‖,/\[\]()\p{Cf}`;
const TONE = "˥˦˧˨˩";
const MODIFIER = String.raw`(?:(?![ˈˌ])[\p{M}\p{Lm}˞˔˕])`;
const BASE = String.raw`[^\s${NO_PHONE}${TONE}\p{M}\p{Lm}]`;
/** A tie bar takes the next letter in. Modifiers with nothing before them, as in `ⁿd`, go with what follows. */
const PHONE = String.raw`${MODIFIER}*(?:${BASE}(?:[\u0361\u035c]\p{M}*${BASE}|${MODIFIER})*)|${MODIFIER}+`;
const TOKEN = new RegExp(String.raw`[ˈˌ]|\s|[${TONE}]+|${PHONE}`, "gu");
/** `(ː)` and `(ʰ)` belong to the phone before the bracket. */
const ROUND_BRACKET = /[()]/g;

/**
 * Cuts unspaced IPA into phones, in NFC. A stress mark moves from the start of its syllable to the vowel: `ˈste.fo`
 * gives `s t ˈe f o`. One with no vowel after it in its word is dropped. A sound in round brackets is kept.
 */
export function segment(ipa: string): string[] {
  const phones: string[] = [];
  let stress = "";
  for (const token of ipa.replace(ROUND_BRACKET, "").normalize("NFC").match(TOKEN) ?? []) {
    if (token === "ˈ" || token === "ˌ") stress = token;
    else if (token.trim() === "") stress = "";
    else if (stress && isVowel(token)) {
      phones.push(stress + token);
      stress = "";
    } else phones.push(token);
  }
  return phones;
}

/** The phones of a transcription that has spaces between them, as they are but for NFC. */
export const splitSpaced = (transcription: string): string[] => transcription.normalize("NFC").match(/\S+/g) ?? [];

/** More than a triphthong, or a symbol of ARPAbet or X-SAMPA, is likely to look like. */
const MANY_PHONES = 5;

/** As `AH0`, `2:` and `r\` are: short, and written with what IPA has no use for. */
const isOneSymbol = (piece: string): boolean => /^[!-~]{1,3}$/.test(piece) && /[A-Z\d@{}\\]/.test(piece);

/**
 * Whether spaces part phones rather than words. One row cannot tell (`ai` may be a diphthong), so rows from all over
 * the file vote: a spaced transcription has more pieces than its spelling has words, and short ones.
 */
export function isSpaced(sample: Listing[]): boolean {
  let votes = 0;
  for (const { word, transcription } of sample) {
    const pieces = splitSpaced(transcription.slice(0, LIMITS.fieldLength));
    const longest = pieces.reduce((most, piece) => Math.max(most, segment(piece).length), 0);
    if (pieces.length > word.trim().split(/[\s-]+/).length && longest < MANY_PHONES) votes++;
    else if (longest > 1 && !pieces.every(isOneSymbol)) votes--;
  }
  return votes >= 0;
}

/** Whether what stands between two spaces is a word, in IPA or in spelling, rather than a phone of any notation. */
export function isManyPhones(piece: string): boolean {
  const letters = segment(piece).filter((phone) => /\p{Ll}/u.test(phone)).length;
  return letters >= MANY_PHONES || (letters > 2 && /\p{L}[.ˈˌ]+\p{L}/u.test(piece));
}
