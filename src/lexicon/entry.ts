import { createPreparer } from "../runtime/prepare.js";

/** One pronunciation of a word. A word with variants has an entry for each. */
export interface Entry {
  /** As the file spells it, but in NFC and without stray invisible characters. It may be a phrase. */
  word: string;
  phones: string[];
  /** From 0 to 1, where the file gives one. */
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
const NOISE_WORD = /^(?:<.+>|\[.+\]|\{.+\}|\+\+.+\+\+|!(?:sil\w*|sent_\w+|enter|exit|null)|#\d+)$/i;

/**
 * Whether a word is a recogniser's name for a noise or a silence, such as `<unk>`, `[laughter]` or `!SIL`, and so no
 * spelling of its phones. CMUdict's `!EXCLAMATION-POINT` and `{BRACE` are spoken, and are none.
 */
export const isNoiseWord = (word: string): boolean => NOISE_WORD.test(word);

/** What people type for `'`: quotation marks, the modifier letter, a prime, and spacing accents and breathings. */
export const APOSTROPHES = [..."\u2019\u2018\u201b\u02bc\u2032\u00b4\u0060\u0384\u1fbd\u1fbf\uff07"];

/** Gives a function that spells a word in NFC and lower case, with no invisible characters and one kind of apostrophe. */
export function createWordKey(apostrophes = APOSTROPHES): (word: string) => string {
  let key = "";
  const folds = new Map(apostrophes.map((apostrophe) => [apostrophe, "'"]));
  const everything = { named: { has: () => true, keys: () => [] }, folds, lookalikes: new Map() };
  const push = createPreparer(everything, (char) => {
    key += char;
  });
  return (word) => {
    key = "";
    for (const char of word) push(char, 0);
    push("", 0);
    return key.trim();
  };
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
