import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Entry } from "../src/lexicon/entry.js";
import { readLexicon } from "../src/lexicon/read/read.js";

/** The folder of lexicons and word lists. Files are named by their path inside it. */
export interface Data {
  folder: string;
  text(file: string): string;
  entries(file: string): Entry[];
  /** The words of a language's frequency list, the commonest first, or of another file in its folder. */
  wordList(code: string, file?: string): string[];
}

export function openData(folder: string): Data {
  const text = (file: string): string => readFileSync(join(folder, file), "utf8");
  const wordList = (code: string, file = "frequency.txt"): string[] => text(`${code}/${file}`).match(/^\S+/gm) ?? [];
  return { folder, text, wordList, entries: (file) => readLexicon(text(file), { file }).entries };
}

/** The spellings of the npm package dictionary-el, in its order. */
export function dictionaryWords(): string[] {
  const lines = readFileSync(new URL("index.dic", import.meta.resolve("dictionary-el")), "utf8").split(/\r?\n/);
  return lines.slice(1).filter(Boolean);
}

const BUCKETS = 10;
const TEST_BUCKET = 0;
const DEV_BUCKET = 1;

export type Parts = Record<"train" | "dev" | "test" | "common", string[]>;

/**
 * Deals TSV rows into parts by a hash of their word, so that a word has the same part in every lexicon. `train` is for
 * learning and for choosing constants, `dev` for the published rates, and `test` for a final check. `common` repeats
 * the test rows whose word is frequent, so that a shipped table can know every frequent word.
 */
export function splitRows(rows: string[], frequentWords: string[] = []): Parts {
  const frequent = new Set(frequentWords.map((word) => word.toLowerCase()));
  const parts: Parts = { train: [], dev: [], test: [], common: [] };
  for (const row of rows) {
    const word = row.split("\t")[0].toLowerCase();
    const bucket = createHash("sha256").update(word).digest()[0] % BUCKETS;
    parts[bucket === TEST_BUCKET ? "test" : bucket === DEV_BUCKET ? "dev" : "train"].push(row);
    if (bucket === TEST_BUCKET && frequent.has(word)) parts.common.push(row);
  }
  return parts;
}
