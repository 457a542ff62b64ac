import type { WordsInput } from "../../dictionary/word-counts.js";
import type { Distinctions } from "../../lexicon/entry.js";
import { type Allowed, FLAG } from "../../runtime/arguments.js";
import { OptionError } from "../../runtime/errors.js";
import { ALIGN_OPTIONS, type AlignOptions } from "../align/align.js";
import { numberFrom, readOptions, wholeNumber } from "../input.js";
import { isRuleFile, type RuleFileInput } from "./written.js";

export interface InduceOptions extends AlignOptions, Distinctions {
  /** The published method, whose rules reproduce every aligned word. Otherwise rules are chosen for unseen words. */
  exact?: boolean;
  /**
   * Keep these rules, and learn only their exceptions. Their last stage must read letters, forwards. Their `test` lines
   * win over entries for the same word, and their stress marks stay if the lexicon has none. With a base, `mappings`
   * only filters the entries.
   */
  base?: RuleFileInput;
  /**
   * Rules that rewrite the text first, such as by marking stress. They become the first stages of the result, with
   * their `test` lines as comments. A `base` then reads the rewritten text.
   */
  preprocess?: RuleFileInput;
  /**
   * How many more occurrences a rule must mend than it breaks. One in a labelled word counts as half. By default it is
   * 1 for each 150,000 words of the lexicon, and at least 1.
   */
  minGain?: number;
  /**
   * Words with their counts. Common words weigh more, and each that the lexicon has comes out right, unless `base`
   * lists or tests it otherwise; it is then among the skipped.
   */
  frequencies?: WordsInput;
  /** Spellings that the lexicon lacks. A model of it labels them, and rules are learnt from its confident labels too. */
  words?: WordsInput;
  /**
   * How many more such spellings to make from the parts of the lexicon's words. By default up to nine a word, and none
   * for a lexicon of under 200 words or of 250,000 or more. They take most of the time, and give more rules.
   */
  invent?: number;
  /**
   * The most that the table may take, uncompressed, in units of 1,000 bytes. The least gain is raised until it fits,
   * and never lowered. The words of `frequencies` stay right.
   */
  maxSize?: number;
  /** Contexts name only letters and `#`. From a large lexicon that gives a few more rules, and far fewer states. */
  literal?: boolean;
}

export const MAX_INVENTED = 5_000_000;

const RULE_FILE: Allowed = { what: "the text of a rule file, or { source, file, include }", test: isRuleFile };
const WORDS: Allowed = { what: "a list, a Map or an object of words", test: (value) => typeof value === "object" };

const INDUCE_OPTIONS: Record<keyof InduceOptions, Allowed> = {
  ...ALIGN_OPTIONS,
  exact: FLAG,
  base: RULE_FILE,
  preprocess: RULE_FILE,
  minGain: numberFrom(0),
  frequencies: WORDS,
  words: WORDS,
  invent: wholeNumber(0, MAX_INVENTED),
  maxSize: { what: "a number above 0", test: (value) => typeof value === "number" && value > 0 },
  literal: FLAG,
  keepCase: FLAG,
  keepJoiners: FLAG,
};

export function readInduceOptions(given: InduceOptions): InduceOptions {
  const options = readOptions(given, INDUCE_OPTIONS);
  const idle = (["words", "invent", "maxSize"] as const).find((option) => options[option] !== undefined);
  if (options.exact && idle) {
    throw new OptionError(
      (name) =>
        `${name("exact", true)} reproduces the lexicon and no more, so it cannot take ${name(idle)}. Leave one out`,
    );
  }
  return options;
}
