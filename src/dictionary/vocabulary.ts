import { APOSTROPHES, createWordKey } from "../lexicon/entry.js";
import { LIMITS } from "../lexicon/formats.js";
import { cleanText, cleanWord, damageIn } from "../text/clean.js";

export interface CountedWord {
  word: string;
  count: number;
}

export interface VocabularyOptions {
  /** Words that occur less often are dropped. By default none is. */
  minCount?: number;
  /** Count `Polish` and `polish` apart. By default words are put in lower case. */
  keepCase?: boolean;
}

/** A token is charged to the first of these that drops it. */
export const FILTERS = ["damaged", "dot", "digit", "edge", "capitals", "rare"] as const;
export type Filter = (typeof FILTERS)[number];

export interface Vocabulary {
  /** The commonest first. */
  words: CountedWord[];
  /** How many tokens each filter dropped. */
  dropped: Record<Filter, number>;
}

export interface WordCounter {
  /** Counts a line, or any other text that does not end inside a word. */
  add(text: string): void;
  vocabulary(): Vocabulary;
}

const CHUNK = /[^\s\p{Cc}]+/gu;
/** Cutting an address at its punctuation would make words of its parts. */
const ADDRESS = /:\/\/|\w@[\w-]+\.\w|\w\.[a-z]+[/?]\w/i;
const APOSTROPHE = new RegExp(`[${APOSTROPHES.join("")}]`, "g");
const HYPHEN = /[\u2010\u2011]/g;
/**
 * Punctuation parts words, except what words are spelled with: hyphens, apostrophes, the Catalan middle dot, the Hebrew
 * maqaf, geresh and gershayim, and the comma of the Greek ό,τι. A single dot stays too, for its filter to see.
 */
const BREAK = /--+|\.\.+|(?![-'.·\u05be\u05f3\u05f4]|(?<=(?<!\p{L})[όΌ]),τι)[\p{P}\p{Extended_Pictographic}]/u;
const OUTER_PUNCTUATION = /^\p{P}+|(?<!\p{P})\p{P}+$/gu;
const LETTERS_AT_EDGES = /^\p{L}(.*[\p{L}\p{M}])?$/u;

/** One capital is no acronym, but a word such as `I`, or `O` at the start of a sentence. */
const isAllCapitals = (token: string): boolean => !/[\p{Ll}\p{Lo}]/u.test(token) && /\p{Lu}.*\p{Lu}/u.test(token);

function filterOf(token: string): Filter | undefined {
  if (damageIn(token)) return "damaged";
  if (token.includes(".")) return "dot";
  if (/\p{N}/u.test(token)) return "digit";
  if (!LETTERS_AT_EDGES.test(cleanText(token))) return "edge";
  return isAllCapitals(token) ? "capitals" : undefined;
}

const tokensOf = (chunk: string): string[] =>
  chunk
    .replace(APOSTROPHE, "'")
    .replace(HYPHEN, "-")
    .normalize()
    .split(BREAK)
    .map((piece) => cleanWord(piece).replace(OUTER_PUNCTUATION, ""))
    .filter((token) => cleanText(token) !== "");

/** In V8 a substring is a view that keeps the whole of its text alive, so what is stored must be a copy. */
const detached = (text: string): string => [...text].join("");

/** Not by locale, so that the order is the same on every machine. */
const commonestFirst = (a: CountedWord, b: CountedWord): number => b.count - a.count || (a.word < b.word ? -1 : 1);

/** Spellings that differ only in joiners are one word, under the commonest of them. */
function mergeSpellings(counts: Map<string, number>, keyOf: (word: string) => string): CountedWord[] {
  const merged = new Map<string, CountedWord>();
  for (const spelling of Array.from(counts, ([word, count]) => ({ word, count })).sort(commonestFirst)) {
    const key = keyOf(spelling.word);
    const known = merged.get(key);
    if (known) known.count += spelling.count;
    else merged.set(key, spelling);
  }
  return [...merged.values()].sort(commonestFirst);
}

/** Counts the words of a corpus. Its memory grows with the distinct words that pass the filters, and nothing else. */
export function createWordCounter({ minCount = 1, keepCase = false }: VocabularyOptions = {}): WordCounter {
  const counts = new Map<string, number>();
  const dropped: Vocabulary["dropped"] = { damaged: 0, dot: 0, digit: 0, edge: 0, capitals: 0, rare: 0 };

  const countAgain = (word: string): boolean => {
    const count = counts.get(word);
    if (count) counts.set(word, count + 1);
    return count !== undefined;
  };
  const addToken = (token: string): void => {
    const filter = filterOf(token);
    const word = keepCase ? token : token.toLowerCase().normalize();
    if (filter) dropped[filter]++;
    else if (!countAgain(word)) counts.set(detached(word), 1);
  };

  return {
    add(text) {
      for (const chunk of text.match(CHUNK) ?? []) {
        // Most of a corpus is bare words that have passed the filters before.
        if (countAgain(chunk)) continue;
        // Only a script without spaces has longer chunks, and one address must not cost its whole paragraph.
        if (chunk.length <= LIMITS.fieldLength && ADDRESS.test(chunk)) dropped.dot++;
        else for (const token of tokensOf(chunk)) addToken(token);
      }
    },
    vocabulary() {
      const all = mergeSpellings(counts, keepCase ? cleanText : createWordKey());
      const rare = all.reduce((sum, { count }) => sum + (count < minCount ? count : 0), 0);
      return { words: all.filter(({ count }) => count >= minCount), dropped: { ...dropped, rare } };
    },
  };
}
