import { type Allowed, CALLBACK, checkArgument, checkOptions, FLAG, TEXT } from "../arguments.js";
import type { UnknownLetter } from "../errors.js";
import type { Model } from "../model.js";
import type { Alias, Rewriter } from "./rewrite.js";
import type { SymbolMap } from "./symbols.js";

export const FORMATS = ["text", "phones", "lexicon", "jsonl", "words"] as const;

/** A list of phones, or one string in which spaces separate them. */
type Phones = string | readonly string[];

/**
 * The longest entry wins, and of those for one word the first. An entry also matches after an elision, as `ami` does in
 * `l'ami`, and in capitals without its accents. Its neighbours still see its spelling, but its own phones do not change
 * across words. Where a rule's target crosses its edge, the output has the phones of both.
 */
export type UserLexicon =
  | Iterable<{ word: string; phones: Phones } | readonly [word: string, phones: Phones]>
  | Readonly<Record<string, Phones>>
  | { rows: number; entries: readonly { word: string; phones: Phones }[] };

export interface RunOptions {
  format?: (typeof FORMATS)[number];
  /** Between phones in the formats `phones` and `lexicon`; a space by default. */
  separator?: string;
  /** Between words in the format `phones`: by default ` | `, or a space if `separator` is not one. */
  wordSeparator?: string;
  /** In the format `lexicon`: a row of its own after the rows of each input line, even of a line without words. */
  endLine?: string;
  /** False drops punctuation, except between two digits. Words that it separated get a space. */
  punctuation?: boolean;
  /** The normal form of what is written. By default phones stay as the rules have them, and copies are in NFC. */
  form?: "NFC" | "NFD";
  /** False reads each word alone: no `~` matches. The format `lexicon` always does. */
  acrossWords?: boolean;
  /** False drops the marks ˈ and ˌ. */
  stress?: boolean;
  /** A dot between syllables, and the stress mark before its syllable. The rule file must declare them. */
  syllables?: boolean;
  /** A notation by name, replacements for phones, or a table whose stages rewrite the phones. */
  symbols?: "ipa" | "x-sampa" | SymbolMap | Model;
  /** Pronunciations that override the rules. A word matches in any spelling that the rules read alike. */
  lexicon?: UserLexicon;
  /** What becomes of a letter that no rule takes. `refuse` throws an `UnknownLetterError`. */
  unknown?: "keep" | "drop" | "refuse";
  /** Told of each such letter. */
  onUnknown?: (letter: UnknownLetter) => void;
  /** Spells numbers out: what `loadNumbers` of the main entry gives. */
  numbers?: Rewriter;
  /** Turns numbers, dates, signs and abbreviations into words: a module such as `rulec/normalize/el`. It includes `numbers`. */
  normalize?: Rewriter;
  /**
   * What stands in `[[ ]]` is phones already, in the notation of the output: only `stress` and `form` change them, and
   * to the words beside them they are like punctuation. Spaces separate words; or phones, in ARPAbet and if `|`
   * separates words.
   */
  inline?: boolean;
}

/** Spaces separate its phones. Most entries never match, and so are never split. */
export type UserEntry = { word: string; phones: string };

/** Options after `checkRunOptions`: the lexicon is a list, so that it can be read again. */
export type CheckedOptions = Omit<RunOptions, "lexicon"> & { lexicon?: UserEntry[]; aliases?: Alias[] };

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof Promise);
const isText = (value: unknown): value is string => typeof value === "string";
const isRead = (value?: object): value is { entries: object[]; aliases?: Alias[] } =>
  typeof Object(value).rows === "number";
const isRewriter = (value: unknown): boolean => !value || typeof value === "function";

const isSymbolMap = (value: unknown): boolean =>
  isObject(value) && (value instanceof Map ? [...value].flat() : Object.values(value)).every(isText);

export const isNotation = (value: unknown): value is Model => isObject(value) && isObject((value as Model).table);

const ALLOWED: Record<keyof RunOptions, Allowed> = {
  format: FORMATS,
  separator: TEXT,
  wordSeparator: TEXT,
  endLine: TEXT,
  punctuation: FLAG,
  form: ["NFC", "NFD"],
  acrossWords: FLAG,
  stress: FLAG,
  syllables: FLAG,
  inline: FLAG,
  symbols: {
    what: '"ipa", "x-sampa", a Map or object from phones to symbols, or a table such as rulec/notations/en-arpabet',
    test: (value) => value === "ipa" || value === "x-sampa" || isNotation(value) || isSymbolMap(value),
  },
  lexicon: { what: "what `readLexicon` gives, a list of entries, or a Map or object of phones", test: isObject },
  unknown: ["keep", "drop", "refuse"],
  onUnknown: CALLBACK,
  numbers: { what: "what `await loadNumbers(language)` gives", test: isRewriter },
  normalize: { what: "a normalizer, such as the default export of rulec/normalize/el", test: isRewriter },
};

const PHONES = {
  what: "a list of strings, or one string with spaces",
  test: (value: unknown) => [value].flat().every(isText),
};

function entryOf(item: unknown): UserEntry {
  checkArgument("each entry of `lexicon`", item, { what: "{ word, phones }", test: isObject });
  const [word, phones] = Array.isArray(item) ? item : [(item as UserEntry).word, (item as UserEntry).phones];
  checkArgument("each word of `lexicon`", word, TEXT);
  if (!isText(phones) && !phones?.every?.(isText))
    checkArgument(`the phones of "${word}" in \`lexicon\``, phones, PHONES);
  return { word, phones: isText(phones) ? phones : phones.join(" ") };
}

/** Throws an `OptionError` that names a wrong option. */
export function checkRunOptions(options: RunOptions): CheckedOptions {
  checkOptions(options, ALLOWED);
  const lexicon = isRead(options.lexicon) ? options.lexicon.entries : options.lexicon;
  const entries = lexicon && Array.from(Symbol.iterator in lexicon ? lexicon : Object.entries(lexicon), entryOf);
  return (
    entries
      ? { ...options, lexicon: entries, aliases: isRead(options.lexicon) ? options.lexicon.aliases : [] }
      : options
  ) as CheckedOptions;
}
