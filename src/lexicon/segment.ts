import { toNfc } from "../text/clean.js";
import { isNoiseWord } from "./entry.js";
import { LIMITS } from "./formats.js";
import { isVowel } from "./phones.js";
import type { Listing } from "./read/row.js";

/** Syllable dots, linking and prosodic marks, and the brackets around a transcription or an optional sound. */
const NO_PHONE = String.raw`.‿|‖,/\[\]()\p{Cf}`;
const TONE = "˥˦˧˨˩\ua712-\ua716";
/** In tone letters, with the glottal mark of a broken tone; or in Chao's digits, raised or not. */
const CONTOUR = String.raw`[${TONE}][${TONE}ˀ]*|[⁰¹²³⁴-⁹][⁰¹²³⁴-⁹⁻ˀ]*|\d+`;
const MODIFIER = String.raw`(?:(?![ˈˌ])[\p{M}\p{Lm}˞˔˕])`;
const BASE = String.raw`[^\s${NO_PHONE}${TONE}\p{M}\p{Lm}]`;
/** A tie bar takes the next letter in. Modifiers with nothing before them, as in `ⁿd`, go with what follows. */
const PHONE = String.raw`${MODIFIER}*(?:${BASE}(?:[\u0361\u035c]\p{M}*${BASE}|${MODIFIER})*)|${MODIFIER}+`;
const TOKEN = new RegExp(String.raw`[ˈˌ]|\s|${CONTOUR}|${PHONE}`, "gu");
const APOSTROPHE = /['’‘′´]/g;
/** `(ː)` and `(ʰ)` belong to the phone before the bracket. */
const ROUND_BRACKET = /[()]/g;

/**
 * Cuts unspaced IPA into phones, in NFC. A stress mark moves from the start of its syllable to the vowel: `ˈste.fo`
 * gives `s t ˈe f o`. One with no vowel after it in its word is dropped. A sound in round brackets is kept.
 * Keyboards lack IPA's signs, so a colon is read as `ː`, and an apostrophe as `apostrophe`.
 */
export function segment(ipa: string, apostrophe = "ˈ"): string[] {
  const signs = ipa.replace(ROUND_BRACKET, "").replace(APOSTROPHE, apostrophe).replaceAll(":", "ː");
  const phones: string[] = [];
  let stress = "";
  for (const token of toNfc(signs).match(TOKEN) ?? []) {
    if (token === "ˈ" || token === "ˌ") stress = token;
    else if (token.trim() === "") stress = "";
    else if (stress && isVowel(token)) {
      phones.push(stress + token);
      stress = "";
    } else phones.push(token);
  }
  return phones;
}

/** Fewer apostrophes than this may all follow a voiceless consonant by chance. */
const ENOUGH_APOSTROPHES = 8;
const EJECTIVE = /[ptʈckqsʃɕʂɬfθxχ][ʷʲ]?$/;
/** A stress mark may be misplaced now and then. */
const STRAY_SHARE = 0.1;

/**
 * What an apostrophe stands for in a file of unspaced IPA. Mostly it is stress. It marks the consonant before it, as
 * in `k'ali` or `mat'`, where it only follows those that can be ejectives, or never starts a word and often ends one.
 */
export function apostropheIn(sample: Listing[]): "ˈ" | "ʼ" {
  const uses = sample
    .flatMap(({ transcription }) => splitSpaced(transcription.slice(0, LIMITS.fieldLength)))
    .map((word) => word.split(APOSTROPHE))
    .flatMap((parts) => parts.slice(1).map((after, at) => ({ before: parts[at], after })));
  if (uses.some(({ before }) => !/\p{L}/u.test(before))) return "ˈ";
  const isEjective = uses.length >= ENOUGH_APOSTROPHES && uses.every(({ before }) => EJECTIVE.test(before));
  return isEjective || uses.filter(({ after }) => !isVowel(after)).length > STRAY_SHARE * uses.length ? "ʼ" : "ˈ";
}

/** The phones of a transcription that has spaces between them, as they are but for NFC. */
export const splitSpaced = (transcription: string): string[] => toNfc(transcription).match(/\S+/g) ?? [];

/** More than a triphthong, or a symbol of ARPAbet or X-SAMPA, is likely to look like. */
const MANY_PHONES = 5;

/** As `AH0`, `2:` and `r\` are: short, and written with what IPA has no use for. */
export const isOneSymbol = (piece: string): boolean => /^[!-~]{1,3}$/.test(piece) && /[A-Z\d@{}\\]/.test(piece);

/** A consonant and then a vowel, as in `ti`. One phone may be a diphthong or an affricate, but never that. */
export function hasOnset(piece: string): boolean {
  const phones = segment(piece);
  return /^[^\P{Ll}jwɥ]\p{Lm}*$/u.test(phones[0] ?? "") && !isVowel(phones[0]) && phones.some(isVowel);
}

/**
 * Whether spaces part phones rather than words. One row cannot tell (`ai` may be a diphthong), so rows from all over
 * the file vote: a spaced transcription has more pieces than its spelling has words, and short ones.
 */
export function isSpaced(sample: Listing[]): boolean {
  // A file has few different pieces, and each is judged once.
  const judged = new Map<string, [length: number, startsSyllable: boolean]>();
  const judge = (piece: string): [number, boolean] => {
    if (!judged.has(piece)) judged.set(piece, [segment(piece).length, /^[ˈˌ]/.test(piece) && hasOnset(piece)]);
    return judged.get(piece) as [number, boolean];
  };
  let votes = 0;
  for (const { word, transcription } of sample) {
    if (isNoiseWord(word)) continue;
    const pieces = splitSpaced(transcription.slice(0, LIMITS.fieldLength));
    const longest = pieces.reduce((most, piece) => Math.max(most, judge(piece)[0]), 0);
    if (pieces.some((piece) => judge(piece)[1])) votes--;
    else if (pieces.length > word.trim().split(/[\s-]+/).length && longest < MANY_PHONES) votes++;
    else if (longest > 1 && !pieces.every(isOneSymbol)) votes--;
  }
  return votes >= 0;
}

/** Whether what stands between two spaces is a word, in IPA or in spelling, rather than a phone of any notation. */
export function isManyPhones(piece: string): boolean {
  const letters = segment(piece).filter((phone) => /\p{Ll}/u.test(phone)).length;
  return letters >= MANY_PHONES || (letters > 2 && /\p{L}[.ˈˌ]+\p{L}/u.test(piece));
}
