import { readFileSync } from "node:fs";
import type { BaseRules } from "../../src/learn/induce/base.js";
import type { Entry } from "../../src/lexicon/entry.js";

export interface Built {
  source: string;
  rules: number;
  /** How many entries were left out, by reason. */
  dropped: Record<string, number>;
}

/** How a shipped rule file is made. */
export interface Recipe {
  /** The language's folder in the data. */
  code: string;
  /** The first lines of the file: what it is, and the credit and licence of its data. */
  header: string[];
  /** Whether `build` wants the words of the language's frequency list. */
  readsWordList?: boolean;
  build(entries: Entry[], wordList?: string[]): Built;
}

/** A file of rules/, as `induce` takes it. */
export const readRules = (file: string): BaseRules => ({
  source: readFileSync(new URL(`../../rules/${file}`, import.meta.url), "utf8"),
  file,
});
