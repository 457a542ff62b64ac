import { isAlphabetic, prepare, type Spelling } from "../prepare.js";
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

export const withoutCapitalMark = (text: string): string =>
  text.length > 1 && text.endsWith(CAPITAL) ? text.slice(0, -1) : text;

const isCapital = (code: number): boolean => code <= 0xffff && /\p{Lu}/u.test(String.fromCharCode(code));

const withoutAccents = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u0304\u0308\u0327]/g, "")
    .normalize();

/** The first entry of each spelling. */
function listOf(entries: [string, string[]][]): WordList {
  const phones = new Map(entries.toReversed());
  const words = [...phones.keys()].filter(Boolean).sort();
  return (text) => searchWords(words, text, (index) => phones.get(words[index]) as string[]);
}

/**
 * A user's entries, matched as a table's own listed words are, but in the text and for all stages. Gives the pass that
 * goes before the table's. Capitals often lack their accents, so a word in capitals also matches an entry that has
 * accents, unless another entry is spelled just so.
 */
export function userLexiconPass(spelling: Spelling, lexicon: UserEntry[]): { pass: Pass; admit: Intake["admit"] } {
  const lower = (text: string): string => (spelling.casing === "keep" ? text : text.toLowerCase());
  const keys = lower(prepare(spelling, lexicon.map(({ word }) => word.replace(/[\r\n]/g, " ")).join("\n"))).split("\n");
  const entries = lexicon.map(({ phones }, index): [string, string[]] => [keys[index].trim(), phones]);
  const exact = listOf(entries);
  let bare: WordList | undefined;
  const list: WordList = (marked) => {
    const text = lower(marked.replaceAll(CAPITAL, ""));
    const found = exact(text);
    if (found || !marked.includes(CAPITAL) || /\p{L}(?!\uffff)/u.test(marked)) return found;
    bare ??= listOf(entries.map(([word, phones]) => [withoutAccents(word), phones]));
    const other = bare(text);
    return other === undefined ? found : other;
  };
  const continues = (char: string, word?: string): boolean =>
    isAlphabetic(char) ||
    (/['’]/.test(char) && word !== undefined && word.replaceAll(CAPITAL, "").length <= MAX_ELIDED);
  const pass = wordPass(list, OVERRIDDEN, continues);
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
