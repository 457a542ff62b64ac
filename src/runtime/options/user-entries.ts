// A user's lexicon as a set of words in a kernel. In place of its slots, an entry has ~number times WORD, then zeros.
import type { Kernel } from "../host.js";
import { APOSTROPHE, DIGIT, IS_WORD, NO_END, NO_START, SMALL, WORD } from "../kernel/layout.js";
import { goesOnWith } from "../kernel/word-list.js";
import { createTextPreparer, isAlphabetic, type Spelling } from "../prepare.js";
import { emptySet } from "../run/stages.js";
import { CAPITAL, flagsOf, textOf } from "../run/tokens.js";
import { codeOf } from "../utf8.js";
import type { UserEntry } from "./options.js";

/** Before an apostrophe, a word this short is an elision (l', qu'), not the entry that is spelled like it. */
const MAX_ELIDED = 2;

/** What a prepared character is compared by. One that the rules do not name still has its case. */
function keyOf({ named, casing }: Spelling, char: string): number {
  const lower = casing === "keep" || named.has(char) ? char : char.toLowerCase().replace("ς", "σ");
  return codeOf(lower.length > char.length ? char : lower);
}

export function describeToken(spelling: Spelling, token: string, set: number): number[] {
  const text = textOf(token);
  const letter = NO_START | NO_END | (/\p{L}/u.test(text) && !(flagsOf(token) & CAPITAL) ? SMALL : 0);
  const sign = /\d/.test(text) ? DIGIT : /['’]/.test(text) ? APOSTROPHE : 0;
  return [0, 0, keyOf(spelling, text), isAlphabetic(text) ? letter : sign, /[ \n]/.test(text) ? 0 : set];
}

/** As in `1000` for `Nice`. */
const capitalsOf = (word: string): string => word.normalize().replace(/./gu, (char) => `${+/\p{Lu}/u.test(char)}`);

/** For the first of some entries that differ in case alone: each of them by its capitals. */
export function twinsIn(lexicon: UserEntry[]): Map<number, Map<string, number>> {
  const [firsts, twins] = [new Map<string, number>(), new Map<number, Map<string, number>>()];
  lexicon.forEach(({ word }, entry) => {
    const key = word.normalize().toLowerCase();
    const first = firsts.get(key) ?? entry;
    firsts.set(key, first);
    if (word === lexicon[first].word) return;
    const own = twins.get(first) ?? new Map([[capitalsOf(lexicon[first].word), first]]);
    if (!own.has(capitalsOf(word))) twins.set(first, own.set(capitalsOf(word), entry));
  });
  return twins;
}

/**
 * Of entries that are spelled alike, the first counts. Capitals often lack their accents, so a word in capitals also
 * matches an entry that has accents, unless another entry is spelled just so.
 */
export function openEntries(kernel: Kernel, spelling: Spelling, lexicon: UserEntry[]): number {
  const set = kernel.put([...emptySet(), 0]);
  const prepare = createTextPreparer(spelling);
  const exact = lexicon.map(({ word }) => prepare(word.replace(/[\r\n]/g, " ")).trim()).join("\n");
  const bare = exact
    .normalize("NFD")
    .replace(/[\u0300-\u0304\u0308\u0327]/g, "")
    .normalize();
  const known = new Map<string, [key: number, isLetter: boolean]>();
  const keys = kernel.calls.allocate(WORD * (exact.length + 1));
  for (const [text, flags] of [
    [exact, IS_WORD],
    [bare, IS_WORD | SMALL],
  ] as const) {
    let [entry, end] = [0, keys];
    for (const char of `${text}\n`) {
      if (!known.has(char)) known.set(char, [keyOf(spelling, char), isAlphabetic(char)]);
      const [key, isLetter] = known.get(char) as [number, boolean];
      const field = isLetter ? 0 : kernel.calls.addEntry(set, keys, end, char === "\n" ? 0 : goesOnWith(key)) / WORD;
      const { words } = kernel;
      words[end / WORD] = key;
      if (char === "\n" && end > keys && !(words[field] & IS_WORD))
        words.set([words[field] | flags | (end - keys > WORD * MAX_ELIDED ? 0 : APOSTROPHE), WORD * ~entry], field);
      [entry, end] = char === "\n" ? [entry + 1, keys] : [entry, end + WORD];
    }
  }
  return set;
}
