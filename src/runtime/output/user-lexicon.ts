import { memo } from "../memo.js";
import { createWordPreparer, isAlphabetic, JOINING, plainForm, type Spelling } from "../prepare.js";
import { searchWords, type WordList } from "../table/word-list.js";
import { mapTokens, type Pass } from "../walk/pass.js";
import type { Intake } from "../walk/string-walker.js";
import { wordPass } from "../walk/table-passes.js";
import { flagsOf, GIVEN, OVERRIDDEN, PHONE, textOf, tokenOf } from "../walk/tokens.js";
import type { UserEntry } from "./options.js";

/** Follows a letter that was a capital in the text. Being a noncharacter, it is no part of any token's own text. */
const CAPITAL = "\uffff";
/** Before an apostrophe, a word this short is an elision (l', qu'), not the entry that is spelled like it. */
const MAX_ELIDED = 2;
/** In place of the outline of a character that cannot be judged alone. */
const NEEDS_PREPARING = "\x7f";
/** Outlines are in the printable characters of ASCII, which are quick to sort and to copy. */
const PRINTABLE = { first: 32, count: 95 };

export const withoutCapitalMark = (text: string): string =>
  text.length > 1 && text.endsWith(CAPITAL) ? text.slice(0, -1) : text;

const isCapital = (code: number): boolean => code <= 0xffff && /\p{Lu}/u.test(String.fromCharCode(code));

const withoutAccents = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u0304\u0308\u0327]/g, "")
    .normalize();

const phonesOf = ({ phones }: UserEntry): string[] => phones.join(" ").match(/\S+/g) ?? [];

/** A sign for a character's base in lower case. Bases may share one, which costs only a comparison. */
function outlineOfChar(char: string): string {
  if (char === CAPITAL) return "";
  if (char === "\n") return char;
  const bases = [...char.toLowerCase()].map((lower) => lower.replace("ς", "σ").normalize("NFD").charCodeAt(0));
  return String.fromCharCode(...bases.map((base) => PRINTABLE.first + (base % PRINTABLE.count)));
}

/** The outlines of some words, as far as they can be told a character at a time. */
function roughOutlines(spelling: Spelling, words: string[]): string[] {
  const text = words.join("\n");
  const { length } = text;
  const known = new Uint8Array(1 << 16);
  const signs = new Uint8Array(length);
  const learn = (code: number): number => {
    const form = plainForm(spelling, String.fromCharCode(code));
    const outline = /[^\S\n]/.test(form) || JOINING.test(form) ? "" : outlineOfChar(form);
    known[code] = (outline.length === 1 ? outline : NEEDS_PREPARING).charCodeAt(0);
    return known[code];
  };
  for (let at = 0; at < length; at++) signs[at] = known[text.charCodeAt(at)] || learn(text.charCodeAt(at));
  return new TextDecoder().decode(signs).split("\n");
}

/**
 * A user's entries, matched as a table's own listed words are, but in the text and for all stages. Gives the pass that
 * goes before the table's. Capitals often lack their accents, so a word in capitals also matches an entry that has
 * accents, unless another entry is spelled just so.
 *
 * A lexicon is read at every start, and most of it never matches. So entries are sorted by their outline, which is quick
 * to make and is the same for all spellings that can match. Only those with the outline of a word are compared with it.
 */
export function userLexiconPass(spelling: Spelling, lexicon: UserEntry[]): { pass: Pass; admit: Intake["admit"] } {
  const lower = (text: string): string => (spelling.casing === "keep" ? text : text.toLowerCase());
  const prepare = createWordPreparer(spelling);
  const words = lexicon.map(({ word }) => word.replace(/[\r\n]/g, " "));
  const spellingOf = memo((entry: number) => lower(prepare(words[entry])));
  const charOutline = memo(outlineOfChar);
  const outlineOf = (text: string): string => [...text].map(charOutline).join("");

  const unsorted = roughOutlines(spelling, words);
  const entries = words.map((_, entry) => entry);
  for (let entry = 0; entry < words.length; entry++) {
    if (!unsorted[entry].includes(NEEDS_PREPARING)) continue;
    unsorted[entry] = outlineOf(spellingOf(entry));
    // An accent that has no composed form is a character of its own, which a capital may lack.
    const bare = outlineOf(withoutAccents(spellingOf(entry)));
    if (bare === unsorted[entry]) continue;
    unsorted.push(bare);
    entries.push(entry);
  }
  const order = entries
    .map((_, at) => at)
    .sort((a, b) => (unsorted[a] === unsorted[b] ? entries[a] - entries[b] : unsorted[a] < unsorted[b] ? -1 : 1));
  const outlines = order.map((at) => unsorted[at]);

  const list: WordList = (marked) => {
    const outline = outlineOf(marked);
    return searchWords(outlines, outline, (first) => {
      const alike: number[] = [];
      for (let at = first; outlines[at] === outline; at++) alike.push(entries[order[at]]);
      const text = lower(marked.replaceAll(CAPITAL, ""));
      let found = alike.find((entry) => spellingOf(entry) === text);
      if (marked.includes(CAPITAL) && !/\p{L}(?!\uffff)/u.test(marked))
        found ??= alike.find((entry) => withoutAccents(spellingOf(entry)) === text);
      return found === undefined ? null : phonesOf(lexicon[found]);
    });
  };
  const continues = (char: string, word?: string): boolean =>
    isAlphabetic(char) ||
    (/['’]/.test(char) && word !== undefined && word.replaceAll(CAPITAL, "").length <= MAX_ELIDED);
  const pass: Pass = { ...wordPass(list, OVERRIDDEN, continues), outlined: { outlines, outlineOf, list } };
  return {
    pass: mapTokens(pass, (token) => [token[0] + withoutCapitalMark(textOf(token))]),
    admit: (char, code) => tokenOf(0, isCapital(code) && spelling.casing !== "keep" ? char + CAPITAL : char),
  };
}

/** After the table's passes: an entry's phones take the place of what the rules made of its word. */
export function settleOverridden(token: string): string[] {
  const flags = flagsOf(token);
  return flags & OVERRIDDEN ? (flags & GIVEN ? [tokenOf(PHONE, textOf(token))] : []) : [token];
}
