// Free variation in Greek lexicons: the nasal before a voiced stop is optional, ɱ is m, and editors write i̯ both
// for a plain i and for the glide.
import { alignEdits, editDistance } from "../../src/support/edit-distance.js";

const I_OR_GLIDE = "i̯";
const NASAL = /^[mɱnŋɲ]$/;

export const isVoicedStop = (phone = ""): boolean => /^[bdɡɟ]/.test(phone);

const isOptional = (phones: string[], at: number): boolean => NASAL.test(phones[at]) && isVoicedStop(phones[at + 1]);

export const foldVariation = (phones: string[]): string[] =>
  phones.filter((_, at) => !isOptional(phones, at)).map((phone) => (phone === "ɱ" ? "m" : phone));

/** What a listed pronunciation can mean, the plain vowel first. */
export const readings = (phones: string[]): string[][] =>
  phones.includes(I_OR_GLIDE)
    ? ["i", "ʝ", "ç"].map((meant) => phones.map((phone) => (phone === I_OR_GLIDE ? meant : phone)))
    : [phones];

/** Rewrites `listed` to agree with `written` wherever the two differ only by free variation. Neither has stress. */
export function inNotationOf(written: string[], listed: string[]): string[] {
  const folded = foldVariation(written);
  const options = readings(listed).map(foldVariation);
  const distances = options.map((option) => editDistance(option, folded));
  const nearest = options[distances.indexOf(Math.min(...distances))];
  let at = 0;
  return alignEdits(nearest, folded).flatMap(({ from, to }) => {
    if (to === undefined) return from ?? [];
    const nasal = isOptional(written, at) ? [written[at++]] : [];
    const own = written[at++];
    if (from === undefined) return [];
    return [...(isVoicedStop(from) ? nasal : []), from === to ? own : from];
  });
}
