import type { Entry, Skipped } from "../../lexicon/entry.js";

/** Some letters of a word and the phones that they stand for. */
export interface Graphone {
  letters: string;
  phones: string[];
}

export interface AlignedEntry extends Entry {
  /** They cover the word, as rules read it, and its phones. A space is a graphone of its own, without phones. */
  graphones: Graphone[];
}

/** Every entry is in one of the two lists, in its order. */
export interface Alignment {
  aligned: AlignedEntry[];
  failed: Skipped[];
}

export const skip = ({ file, line, word }: Entry, reason: string): Skipped => ({ file, line, text: word, reason });
