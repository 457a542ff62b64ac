import { createPreparer } from "../runtime/prepare.js";

/** One pronunciation of a word. A word with variants has an entry for each. */
export interface Entry {
  /** As the file spells it. It may be a phrase. */
  word: string;
  phones: string[];
  file: string;
  line: number;
}

/** A row of a file that gave no entry, or an entry that could not be used. */
export interface Skipped {
  file: string;
  line: number;
  /** The row, or the entry's word. */
  text: string;
  reason: string;
}

/** Gives a function that spells a word as rules without folds read it: NFC, lower case, no invisible characters. */
export function createWordKey(): (word: string) => string {
  let key = "";
  const everything = { named: { has: () => true, keys: () => [] }, folds: new Map(), lookalikes: new Map() };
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

/** The variants of each word, in the order of first appearance. Spellings that differ only in case are one word. */
export function groupByWord<T extends { word: string }>(entries: T[]): Map<string, T[]> {
  const keyOf = createWordKey();
  const groups = new Map<string, T[]>();
  for (const entry of entries) {
    const key = keyOf(entry.word);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}
