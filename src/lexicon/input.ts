import { type Allowed, describeValue } from "../runtime/arguments.js";
import { OptionError } from "../runtime/errors.js";
import type { Entry, WritableEntry } from "./entry.js";

/** A list of phones, or a string with spaces between them. */
export type PhonesInput = string | readonly string[];

export interface EntryInput extends Partial<Omit<Entry, "phones">> {
  word: string;
  phones: PhonesInput;
}

/** One pronunciation, or a list of them. */
type VariantsInput = PhonesInput | readonly PhonesInput[];

/** Entries or pairs; a `Map` or an object from words to their phones; or what `readLexicon` gives. */
export type LexiconInput =
  | Iterable<EntryInput | readonly [string, VariantsInput]>
  | Readonly<Record<string, VariantsInput>>
  | { format: string; entries: Entry[] };

const isString = (value: unknown): value is string => typeof value === "string";
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** For an option that holds a lexicon. `toEntries` looks inside. */
export const LEXICON: Allowed = { what: "a list of { word, phones }, a Map or an object", test: isObject };

/** The items of an iterable, or the pairs of a plain object. Anything else has none. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (!isObject(value) || ArrayBuffer.isView(value)) return undefined;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return Object.prototype.toString.call(value) === "[object Object]" ? Object.entries(value) : undefined;
}

/** `["k", "a"]` is one pronunciation. `["k a", "k o"]` and `[["k", "a"], ["k", "o"]]` are two. */
const variantsOf = (value: unknown): unknown[] =>
  Array.isArray(value) && value.some((item) => Array.isArray(item) || (isString(item) && /\S\s+\S/.test(item)))
    ? value
    : [value];

function phonesOf(word: string, phones: unknown, argument: string): string[] {
  if (isString(phones)) return phones.normalize().match(/\S+/g) ?? [];
  if (Array.isArray(phones) && phones.every(isString)) return phones;
  const found = Array.isArray(phones)
    ? `a list with ${describeValue(phones.find((phone) => !isString(phone)))}`
    : describeValue(phones);
  throw new OptionError(
    `the phones of "${word}" in ${argument} must be a list of strings or a string with spaces, not ${found}`,
  );
}

function entriesIn(item: unknown, index: number, argument: string): WritableEntry[] {
  if (Array.isArray(item) && item.length === 2 && isString(item[0])) {
    const [word, variants] = item;
    return variantsOf(variants).map((phones) => ({ word, phones: phonesOf(word, phones, argument) }));
  }
  if (!isObject(item) || !isString(item.word)) {
    const found = describeValue(item) === "an object" ? "an object without a `word`" : describeValue(item);
    throw new OptionError(`item ${index + 1} of ${argument} must be { word, phones } or [word, phones], not ${found}`);
  }
  const { word, probability = 1 } = item;
  if (probability !== null && typeof probability !== "number") {
    throw new OptionError(
      `the probability of "${word}" in ${argument} must be a number, not ${describeValue(probability)}`,
    );
  }
  const phones = phonesOf(word, item.phones, argument);
  return [phones === item.phones ? (item as WritableEntry) : { ...item, word, phones }];
}

/** As `toEntries`, but adds no places. */
export function toWritableEntries(lexicon: LexiconInput, argument = "the lexicon"): WritableEntry[] {
  const isRead = isObject(lexicon) && "format" in lexicon && "entries" in lexicon && "skipped" in lexicon;
  const items = itemsOf(isRead ? lexicon.entries : lexicon);
  if (items) return items.flatMap((item, index) => entriesIn(item, index, argument));
  const remedy = isString(lexicon) ? ". Read the text of a file with readLexicon" : "";
  throw new OptionError(
    `${argument} must be a list of { word, phones }, a Map or an object, not ${describeValue(lexicon)}${remedy}`,
  );
}

/**
 * The entries of a lexicon in any form that a caller may give it, or an `OptionError` that names `argument`. A complete
 * entry stays the same object. One without a place is given its number in the list as its line.
 */
export const toEntries = (lexicon: LexiconInput, argument = "the lexicon"): Entry[] =>
  toWritableEntries(lexicon, argument).map((entry: WritableEntry & Partial<Entry>, index) =>
    entry.file !== undefined && entry.line !== undefined
      ? (entry as Entry)
      : { ...entry, file: entry.file ?? "lexicon", line: entry.line ?? index + 1 },
  );
