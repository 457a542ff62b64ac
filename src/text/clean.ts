/** Of a word, and of a transcription, in UTF-16 code units. */
export const MAX_FIELD_LENGTH = 1000;

const INVISIBLE = /[\p{Cf}\p{DI}]/gu;
/** Soft hyphens, zero-width spaces and marks of direction: part of no script's spelling, unlike joiners and selectors. */
const STRAY = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff]/g;
const NEEDS_NO_JOINER = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;
const EMOJI = /\p{Extended_Pictographic}/u;
const UNTIDY = /[\p{Cf}\p{DI}\u0085]|[^\S ]| {2}/u;
const SPACES = /[\s\u0085]+/g;
const DAMAGED = /[\p{Cc}\p{Cs}\ufffd-\uffff]/u;

/** No script stacks more marks on a letter. Normalising sorts them, in time that grows with the square of their number. */
const MAX_MARKS = 32;
const TOO_MANY_MARKS = new RegExp(`\\p{M}{${MAX_MARKS + 1}}`, "u");

const hasTooManyMarks = (text: string): boolean => text.length > MAX_MARKS && TOO_MANY_MARKS.test(text);

/** NFC in linear time. A text with too long a run of marks stays as it is, and `damageIn` refuses it. */
export const toNfc = (text: string): string => (hasTooManyMarks(text) ? text : text.normalize());

const tidy = (text: string, unwanted: RegExp): string => text.replace(unwanted, "").replace(SPACES, " ");

/** NFC, single plain spaces, and nothing invisible. */
export const cleanText = (text: string): string => toNfc((UNTIDY.test(text) ? tidy(text, INVISIBLE) : text).trim());

/** The same, but Persian, Indic scripts and emoji keep the joiners that they are spelled with. */
export function cleanWord(word: string): string {
  if (!UNTIDY.test(word)) return toNfc(word.trim());
  const visible = cleanText(word);
  return !visible || (NEEDS_NO_JOINER.test(word) && !EMOJI.test(word)) ? visible : toNfc(tidy(word, STRAY).trim());
}

export const codePointOf = (char: string): string =>
  `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

/** Why a clean word or transcription cannot be used, if it cannot. */
export function damageIn(text: string): string | undefined {
  if (text.length > MAX_FIELD_LENGTH) return `a field has more than ${MAX_FIELD_LENGTH} characters. Shorten it.`;
  if (hasTooManyMarks(text)) return `it has more than ${MAX_MARKS} combining marks in a row. Retype it.`;
  const char = DAMAGED.exec(text)?.[0];
  return (
    char && `it has ${codePointOf(char)}, a sign of damage or of the wrong encoding. Check the encoding, or retype it.`
  );
}
