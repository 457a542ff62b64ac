// Reads what a language says about English words. docs/foreign.md describes the syntax.
import { type DataFile, linesOf } from "../normalize/definitions.js";

export interface ForeignData {
  /** Each listed word in lower case, with what the English table is to read for it. */
  english: Map<string, string>;
  /** Words that are English only beside an English word. */
  beside: Set<string>;
  /** Words with the language's own phones for them. */
  said: Map<string, string[]>;
  /** Words that stay with the language's table. A `*` stands for any letters. */
  native: string[];
  /** Spellings that the language does not have, as patterns of letters, sets and `#`. */
  cues: string[];
  /** The language's endings, with their phones. */
  endings: Map<string, string[]>;
  /** A listed word may start a closed compound. */
  compounds: boolean;
  /** The ways to write each phone or run of phones, the usual one first. `#` is the end of the word. */
  spellings: Map<string, string[]>;
  /** For phones that pass for each other, the first of their row. One that may be left out has `∅`. */
  alike: Map<string, string>;
}

export const NOTHING = "∅";

/** A phone without its stress. */
export const bare = (phone: string): string => (phone[0] === "ˈ" || phone[0] === "ˌ" ? phone.slice(1) : phone);

const itemsOf = (text: string): string[] => text.match(/\S+/g) ?? [];
const withoutNothing = (item: string): string =>
  item === NOTHING ? "" : item.replace(/\\u\{(\w+)\}/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));

function rowsOf(line: string): [key: string, items: string[]][] {
  return line.split(";").map((row) => {
    const [key, value = ""] = row.split(" = ");
    if (!value.trim()) throw new Error(`"${row.trim()}" is no row. Write it as in: k = k qu`);
    return [key.trim(), itemsOf(value)];
  });
}

function readersInto(data: ForeignData): Record<string, (line: string) => void> {
  const each = (add: (item: string) => unknown) => (line: string) => itemsOf(line).forEach(add);
  const eachRow = (add: (key: string, items: string[]) => unknown) => (line: string) => {
    for (const [key, items] of rowsOf(line)) add(key, items);
  };
  return {
    english: each((item) => {
      const [word, reading = word] = item.split("=");
      data.english.set(word.replace("ˈ", "").toLowerCase(), reading);
    }),
    beside: each((word) => data.beside.add(word)),
    native: each((word) => data.native.push(word)),
    cues: each((cue) => data.cues.push(cue)),
    said: eachRow((word, phones) => data.said.set(word, phones)),
    endings: eachRow((ending, phones) => data.endings.set(ending, phones.filter(withoutNothing))),
    spellings: eachRow((phones, ways) => data.spellings.set(phones, ways.map(withoutNothing))),
    alike: (line) => {
      for (const row of line.split(";").map(itemsOf)) for (const phone of row) data.alike.set(phone, row[0]);
    },
  };
}

/** Each file comes after those that it includes, and its rows replace theirs. */
export function readForeignData(files: readonly DataFile[]): ForeignData {
  const data: ForeignData = {
    english: new Map(),
    beside: new Set(),
    said: new Map(),
    native: [],
    cues: [],
    endings: new Map(),
    compounds: false,
    spellings: new Map(),
    alike: new Map(),
  };
  const readers = readersInto(data);
  for (const { name, text } of files) {
    let read: ((line: string) => void) | undefined;
    for (const [index, line] of linesOf(text).entries()) {
      try {
        if (!line || line.startsWith("include ")) continue;
        if (line === "compounds") data.compounds = true;
        else if (Object.hasOwn(readers, line)) read = readers[line];
        else if (read && /^\s/.test(line)) read(line);
        else throw new Error(`"${line}" is no heading. Write one of ${Object.keys(readers).join(", ")}, or indent it.`);
      } catch (error) {
        throw new Error(`${name}:${index + 1}: ${(error as Error).message}`);
      }
    }
  }
  return data;
}
