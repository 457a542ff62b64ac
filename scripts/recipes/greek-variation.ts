// Free variation in Greek lexicons: the nasal before a voiced stop is optional, ɱ is m, and editors write i̯ both
// for a plain i and for the glide.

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
