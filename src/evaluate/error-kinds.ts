import { isAnyVowel, withoutStress } from "../lexicon/phones.js";
import type { Edit } from "../support/edit-distance.js";

/** Each wrong word has one of these. All but `stress` are the kinds of Torstensson (2002). */
export const ERROR_KINDS = {
  longAsShort: "a long vowel as short",
  shortAsLong: "a short vowel as long",
  vowelQuality: "another vowel",
  otherPhone: "another phone",
  stress: "stress alone",
  several: "several in one word",
} as const;

export type ErrorKind = keyof typeof ERROR_KINDS;

const isLong = (phone: string): boolean => /[ː:]/.test(phone);

/** A long vowel and its short partner often differ in quality too, so length decides first. */
export function errorKind(errors: Edit[]): ErrorKind {
  if (errors.every(({ from = "", to = "" }) => withoutStress(from) === withoutStress(to))) return "stress";
  if (errors.length > 1) return "several";
  const { from = "", to = "" } = errors[0];
  if (!isAnyVowel(from) || !isAnyVowel(to)) return "otherPhone";
  if (isLong(from) === isLong(to)) return "vowelQuality";
  return isLong(from) ? "longAsShort" : "shortAsLong";
}

export function countKinds(wrong: { kind: ErrorKind }[]): Record<ErrorKind, number> {
  const counts = Object.fromEntries(Object.keys(ERROR_KINDS).map((kind) => [kind, 0])) as Record<ErrorKind, number>;
  for (const { kind } of wrong) counts[kind]++;
  return counts;
}
