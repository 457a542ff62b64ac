import { posix } from "node:path";
import type { Induced } from "../../src/learn/induce/induce.js";
import type { Entry } from "../../src/lexicon/entry.js";

export interface Built extends Pick<Induced, "source" | "addition" | "rules"> {
  /** How many entries were left out, by reason. */
  dropped: Record<string, number>;
}

/** How a shipped rule file is made. */
export interface Recipe {
  /** The language's folder in the data. */
  code: string;
  /** Its lexicons there, each in the parts train, dev and common. By default `lexicon`, without its common part. */
  lexicons?: string[];
  /** The first lines of the file: what it is, and the credit and licence of its data. */
  header: string[];
  /** The files of rules/ that `build` starts from. The induced rules go in generated/ beside them. */
  written: { preprocess?: string; base: string };
  /** Whether `build` wants the words of the language's frequency list. */
  readsWordList?: boolean;
  /** The file of that list, if it is not `frequency.txt`. */
  wordListFile?: string;
  build(entries: Entry[], wordList?: string[]): Built;
}

/** The line by which a generated file includes a written one of its language. */
export const includeLine = (file: string): string => `include "../${posix.basename(file)}"\n`;
