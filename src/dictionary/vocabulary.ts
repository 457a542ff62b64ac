import { APOSTROPHES, createMatchKey } from "../lexicon/entry.js";
import { LIMITS } from "../lexicon/formats.js";
import { checkArgument, checkOptions, FLAG, TEXT } from "../runtime/arguments.js";
import { cleanText, cleanWord, damageIn, toNfc } from "../text/clean.js";
import { withoutTerminalCodes } from "../text/terminal-codes.js";

export interface CountedWord {
  word: string;
  count: number;
}

export interface VocabularyOptions {
  /** Words that occur less often are dropped. By default none is. */
  minCount?: number;
  /** Count `Polish` and `polish` apart. By default words are put in lower case. */
  keepCase?: boolean;
  /**
   * Signs that the spelling uses as letters, such as `'` for a glottal stop, `:` for length or digits for tones. They
   * are then never punctuation: with `'`, a word in single quotes keeps them.
   */
  letters?: string;
  /** The language whose lower case is used: in Turkish, that of `I` is `ı`. */
  language?: string;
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
const HYPHEN = /[\u2010\u2011]/g;
/** Hyphens, apostrophes, the Catalan middle dot, and the Hebrew maqaf, geresh and gershayim. A dot is for its filter. */
const INSIDE_WORDS = String.raw`-'.·\u05be\u05f3\u05f4`;

/** One capital is no acronym, but a word such as `I`, or `O` at the start of a sentence. */
const isAllCapitals = (token: string): boolean => !/[\p{Ll}\p{Lo}]/u.test(token) && /\p{Lu}.*\p{Lu}/u.test(token);

/** The body of a character class. */
const escaped = (signs: string[]): string => signs.map((sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`).join("");

interface Tokenizer {
  tokensOf(chunk: string): string[];
  filterOf(token: string): Filter | undefined;
}

/** `letters` are neither punctuation nor digits, in a token that has a true letter too. */
function createTokenizer(letters: string[]): Tokenizer {
  const own = escaped(letters);
  const apostrophe = new RegExp(`[${escaped(APOSTROPHES.filter((mark) => !letters.includes(mark)))}]`, "gu");
  const punctuation = String.raw`(?:(?![${own}])\p{P})`;
  // Punctuation parts words, except what words are spelled with, and the comma of the Greek ό,τι.
  const wordBreak = new RegExp(
    String.raw`--+|\.\.+|(?![${INSIDE_WORDS}${own}]|(?<=(?<!\p{L})[όΌ]),τι)[\p{P}\p{Extended_Pictographic}]`,
    "u",
  );
  const outerPunctuation = new RegExp(`^${punctuation}+|(?<!${punctuation})${punctuation}+$`, "gu");
  const ownLetter = new RegExp(`[${own}]`, "gu");
  return {
    tokensOf: (chunk) =>
      toNfc(chunk.replace(apostrophe, "'").replace(HYPHEN, "-"))
        .split(wordBreak)
        .map((piece) => cleanWord(piece).replace(outerPunctuation, ""))
        .filter((token) => /[^\p{P}\p{Cf}\p{DI}]/u.test(token)),
    filterOf(token) {
      if (damageIn(token)) return "damaged";
      const rest = (letters.length > 0 && /\p{L}/u.test(token) && token.replace(ownLetter, "")) || token;
      if (rest.includes(".")) return "dot";
      if (/\p{N}/u.test(rest)) return "digit";
      if (!/^\p{L}(.*[\p{L}\p{M}])?$/u.test(cleanText(rest))) return "edge";
      return isAllCapitals(rest) ? "capitals" : undefined;
    },
  };
}

function isLanguage(tag: unknown): boolean {
  try {
    return typeof tag === "string" && Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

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
export function createWordCounter(options: VocabularyOptions = {}): WordCounter {
  checkOptions(options, {
    minCount: { what: "a number", test: (value) => typeof value === "number" && value >= 0 },
    keepCase: FLAG,
    letters: TEXT,
    language: { what: "a language tag such as tr or az", test: isLanguage },
  });
  const { minCount = 1, keepCase, letters, language } = options;
  const { tokensOf, filterOf } = createTokenizer([...(letters ?? "")]);
  const lower = (token: string): string => (language ? token.toLocaleLowerCase(language) : token.toLowerCase());
  const counts = new Map<string, number>();
  const dropped: Vocabulary["dropped"] = { damaged: 0, dot: 0, digit: 0, edge: 0, capitals: 0, rare: 0 };

  const countAgain = (word: string): boolean => {
    const count = counts.get(word);
    if (count) counts.set(word, count + 1);
    return count !== undefined;
  };
  const addToken = (token: string): void => {
    const filter = filterOf(token);
    const word = keepCase ? token : toNfc(lower(token));
    if (filter) dropped[filter]++;
    else if (!countAgain(word)) counts.set(detached(word), 1);
  };

  return {
    add(text) {
      checkArgument("the text", text, TEXT);
      for (const chunk of withoutTerminalCodes(text).match(CHUNK) ?? []) {
        // Most of a corpus is bare words that have passed the filters before.
        if (countAgain(chunk)) continue;
        // Only a script without spaces has longer chunks, and one address must not cost its whole paragraph.
        if (chunk.length <= LIMITS.fieldLength && ADDRESS.test(chunk)) dropped.dot++;
        else for (const token of tokensOf(chunk)) addToken(token);
      }
    },
    vocabulary() {
      const all = mergeSpellings(counts, keepCase ? cleanText : createMatchKey());
      const rare = all.reduce((sum, { count }) => sum + (count < minCount ? count : 0), 0);
      return { words: all.filter(({ count }) => count >= minCount), dropped: { ...dropped, rare } };
    },
  };
}
