// How a stage over phones treats stress. A mark stands before its vowel, as part of the phone. In a pattern, `a` matches
// a, ˈa and ˌa; `ˈa` matches only itself; and `˘a` matches only the a without a mark.

import { hasStress, isAnyVowel, isVowel } from "../lexicon/phones.js";

export const STRESS_MARKS = ["ˈ", "ˌ"];
export const UNSTRESSED = "˘";

const CONSONANT =
  /^[b-df-hj-np-tv-xzçðħŋɓɕɖɗɟɠɡɢɣɥɦɧɫɬɭɮɰɱɲɳɴɸɹɺɻɽɾʀʁʂʃʄʈʋʍʎʐʑʒʔʕʙʛʜʝʟʡʢʣ-ʨβθχⱱ]|[\u032f\u0311]|^[^\p{L}\d@{}&]/u;

export const namesStress = (written: string): boolean =>
  written.length > 1 && (hasStress(written) || written.startsWith(UNSTRESSED));

/** Notations differ, so any phone may be a vowel but an IPA consonant, a glide or a sign. */
const mayBeVowel = (phone: string): boolean => isVowel(phone) || !CONSONANT.test(phone);

/** Whether this phone of a pattern matches with any stress. */
export const ignoresStress = (written: string): boolean => !namesStress(written) && mayBeVowel(written);

/** The phones that a phone of a pattern matches. */
export function formsOf(written: string): string[] {
  if (ignoresStress(written)) return [written, ...STRESS_MARKS.map((mark) => mark + written)];
  return [namesStress(written) && written.startsWith(UNSTRESSED) ? written.slice(1) : written];
}

/** `ˈ<V>` for the member `a`. A mark that is written replaces the member's own. */
export const withMarks = (before: string, member: string, after: string): string =>
  (before + member + after).replace(/^([ˈˌ˘])[ˈˌ˘]+/, "$1").normalize();

/** Puts a stress mark on the first vowel among some places of the phones, unless that has a mark already. */
export function putStress(phones: string[], mark: string, places: number[]): string[] {
  const open = places.filter((at) => at in phones);
  const place = open.find((at) => isAnyVowel(phones[at])) ?? open.find((at) => mayBeVowel(phones[at]));
  return place === undefined || hasStress(phones[place]) ? phones : phones.with(place, mark + phones[place]);
}
