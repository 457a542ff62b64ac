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
