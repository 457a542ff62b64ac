// Runs the rules of a variety of English with a list that is still being made.
import { createAlphabet } from "../../src/compiler/alphabet.js";
import { compileStages } from "../../src/compiler/compile.js";
import { encode } from "../../src/compiler/encode.js";
import type { ListedEntry } from "../../src/compiler/word-list.js";
import { isError, RuleError } from "../../src/rules/diagnostics/catalogue.js";
import type { RuleSet } from "../../src/rules/model.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { configure } from "../../src/runtime/configure.js";
import { load } from "../../src/runtime/model.js";
import { readRules, readShipped } from "../shipped.js";

export const WORD_STAGE = 1;
/** Words from this length on are settled together. */
const LONG_WORD = 17;
const UNREAD = /^ˌ?[A-Z]$/;

/** The rules of a main file, without the `words` line of one of its files. */
export function parseWithoutList(main: string, listing: string): RuleSet {
  const read = (file: string): string => readShipped(file).replace(/^words .*/m, file === listing ? "" : "$&");
  const { source, ...options } = readRules(main, read);
  const { ruleSet, diagnostics } = parseRules(source, options);
  if (diagnostics.some(isError)) throw new RuleError(diagnostics);
  return ruleSet;
}

/** Gives the phones of each word by the first stages of the rules, with more entries in their list, which come first. */
export type Reader = (words: string[], listed?: ListedEntry[], stageCount?: number) => string[][];

/** A listed word changes no state, so the rules are compiled once. */
export function createReader(ruleSet: RuleSet): Reader {
  const stages = compileStages(ruleSet);
  return (words, listed = [], stageCount = stages.length) => {
    const byWord = new Map(stages[WORD_STAGE].words?.concat(listed).map((entry) => [entry.word, entry]));
    const own = stages.with(WORD_STAGE, { ...stages[WORD_STAGE], words: [...byWord.values()] });
    const model = load(encode(own.slice(0, stageCount), createAlphabet(ruleSet.spelling), ruleSet));
    const lines = configure(model, { format: "phones", wordSeparator: " " }).transcribe(words.join("\n"));
    return lines.split("\n").map((line) => line.split(" "));
  };
}

/** A word, its spelling after the first stage, the phones to list, and a test of what the table gives it unlisted. */
export interface Wanted {
  word: string;
  key: string;
  phones: string[];
  accepts(output: string[], isGuessed: boolean): boolean;
}

export function withKeys<Item extends { word: string }>(read: Reader, items: Item[]): (Item & { key: string })[] {
  const keys = read(
    items.map(({ word }) => word),
    [],
    1,
  );
  return items.map((item, at) => ({ ...item, key: keys[at].join("") }));
}

/** Lists each word that would not be accepted, and each stem that would be guessed. */
export function settleList(read: Reader, open: Wanted[], isStem: (wanted: Wanted) => boolean): ListedEntry[] {
  const listed = new Map<string, ListedEntry>();
  const settle = (due: Wanted[]): void => {
    const [words, entries] = [due.map(({ word }) => word), [...listed.values()]];
    const [outputs, unfinished] = [read(words, entries), read(words, entries, WORD_STAGE + 1)];
    due.forEach((wanted, at) => {
      const { key, phones, accepts } = wanted;
      const isGuessed = unfinished[at].some((phone) => UNREAD.test(phone));
      if ((isGuessed && isStem(wanted)) || !accepts(outputs[at], isGuessed)) listed.set(key, { word: key, phones });
    });
  };
  // Nearly all of a word's pieces are shorter than it is, and so are settled before it.
  for (const length of [...new Set(open.map(({ key }) => Math.min(key.length, LONG_WORD)))].sort((a, b) => a - b))
    settle(open.filter(({ key }) => Math.min(key.length, LONG_WORD) === length));
  for (let size = 0; size < listed.size; settle(open)) size = listed.size;
  return [...listed.values()].sort((a, b) => (a.word < b.word ? -1 : 1));
}
