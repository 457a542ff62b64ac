import { createTextPreparer } from "../runtime/prepare.js";

/** One pronunciation of a word. A word with variants has an entry for each. */
export interface Entry {
  /**
   * As the file spells it, but in NFC, and without stray invisible characters or the number of a variant, as in
   * `TO(2)`. It may be a phrase.
   */
  word: string;
  phones: string[];
  /** From 0 to 1, where the file gives one. MFA's and Kaldi's figures for silence are not kept. */
  probability?: number;
  file: string;
  line: number;
}

/** An entry without its place in a file. */
export type WritableEntry = Pick<Entry, "word" | "phones" | "probability">;

/** A row of a file that gave no entry, or an entry that could not be used. */
export interface Skipped {
  file: string;
  line: number;
  /** The row, or the entry's word. */
  text: string;
  reason: string;
}

/** A name in brackets; `!SIL`; Sphinx's `++COUGH++`; and Kaldi's `#0`. */
const NOISE_WORD = /^(?:<.+>|\[.+\]|\{.+\}|\+\+.+\+\+|!(?:sil\w*|noise|unk|sent_\w+|enter|exit|null)|#\d+)$/i;

/**
 * Whether a word is a recogniser's name for a noise or a silence, such as `<unk>`, `[laughter]` or `!SIL`, and so no
 * spelling of its phones. CMUdict's `!EXCLAMATION-POINT` and `{BRACE` are spoken, and are none.
 */
export const isNoiseWord = (word: string): boolean => NOISE_WORD.test(word);

/** What people type for `'`: quotation marks, the modifier letter, a prime, and spacing accents and breathings. */
export const APOSTROPHES = [..."\u2019\u2018\u201b\u02bc\u2032\u00b4\u0060\u0384\u1fbd\u1fbf\uff07"];

/** What is to tell words apart, although rules and models ignore it by default. */
export interface Distinctions {
  /** A capital is a letter of its own, as in transliterations where `H` is not `h`. */
  keepCase?: boolean;
  /** U+200C and U+200D are letters, as in Persian and Malayalam, and are not dropped as invisible. */
  keepJoiners?: boolean;
}

export const isJoiner = (char: string): boolean => char === "\u200c" || char === "\u200d";
const INVISIBLE = /[\p{Cf}\p{DI}]/u;

/**
 * Gives a function that spells a word in NFC with one kind of apostrophe; and, but for the distinctions that are kept,
 * in lower case and with no invisible characters.
 */
export function createWordKey(
  apostrophes = APOSTROPHES,
  { keepCase, keepJoiners }: Distinctions = {},
): (word: string) => string {
  const folds = new Map(apostrophes.map((apostrophe) => [apostrophe, "'"]));
  // The preparer keeps an invisible character if the spelling names it.
  const named = { has: (char: string) => (keepJoiners && isJoiner(char)) || !INVISIBLE.test(char), keys: () => [] };
  const prepare = createTextPreparer({ named, folds, lookalikes: new Map(), casing: keepCase ? "keep" : undefined });
  return (word) => prepare(word).trim();
}

const FINAL_SIGMA = /(?<=\p{L}\p{M}*)σ(?![\p{L}\p{M}'])/gu;

/**
 * Gives a function whose result is the same for all spellings of one word. Rules read `ΤΗΣ` as `τησ`, and so does
 * `createWordKey`; here each sigma takes the form that its place asks for.
 */
export function createMatchKey(): (word: string) => string {
  const keyOf = createWordKey();
  return (word) => keyOf(word).replaceAll("ς", "σ").replace(FINAL_SIGMA, "ς");
}

/** The variants of each word, in the order of first appearance. Spellings that differ only in case are one word. */
export function groupByWord<T extends { word: string }>(entries: T[], keyOf = createWordKey()): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const entry of entries) {
    const key = keyOf(entry.word);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}
