import { compile } from "../../compiler/compile.js";
import type { Entry, Skipped } from "../../lexicon/entry.js";
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Progress } from "../../support/progress.js";
import type { Mappings } from "../align/mappings.js";
import { LearningError } from "../errors.js";
import { afterPreprocessing, type BaseRules, flatten, parseBase, trainOnBase } from "./base.js";
import { exactRules } from "./exact.js";
import { learn } from "./learn.js";
import { trainFromScratch } from "./training.js";
import { chooseVariants, searchOptions, tunedRules } from "./tuned.js";
import { writeRules } from "./write.js";

export interface InduceOptions {
  /** The published method, whose rules reproduce every aligned word. Otherwise rules are chosen for unseen words. */
  exact?: boolean;
  /** Align by this table rather than by EM. */
  mappings?: Mappings;
  /** Keep these rules, and learn only their exceptions. */
  base?: BaseRules;
  /** Rules that rewrite the text first, such as by marking stress. They become the first stages of the result. */
  preprocess?: BaseRules;
  /** How many more occurrences a rule must mend than it breaks. By default that is picked on held-out words. */
  minGain?: number;
  progress?: Progress;
}

export interface Induced {
  /** The rule file. The same entries give the same text. */
  source: string;
  /** Its table. */
  bytes: Uint8Array;
  /** How many words the rules were learnt from, and how many rules that gave. */
  words: number;
  rules: number;
  /** `contextSizes[left][right]` rules have a context of that size. */
  contextSizes: number[][];
  /** The entries that could not be used. */
  skipped: Skipped[];
}

const FULL_REACH = 2;

function countSizes(rules: { left: unknown[]; right: unknown[] }[]): number[][] {
  const longest = rules.reduce((most, { left, right }) => Math.max(most, left.length + right.length), 0);
  const counts = Array.from({ length: longest + 1 }, (_, left) => Array<number>(longest + 1 - left).fill(0));
  for (const { left, right } of rules) counts[left.length][right.length]++;
  return counts;
}

/** Learns a rule file from a lexicon. Throws a `RuleError` for a faulty base, and a `LearningError` with nothing to go on. */
export function induce(entries: Entry[], options: InduceOptions = {}): Induced {
  const { exact, minGain, progress } = options;
  const kept = options.preprocess ? afterPreprocessing(options.preprocess, options.base) : options.base;
  const base = kept && parseBase(kept);
  if (kept) compile(kept.source, kept);
  const { corpus, failed } = base ? trainOnBase(entries, base, options) : trainFromScratch(entries, options);
  if (failed.length === entries.length) throw new LearningError("no entry can be aligned", failed);
  const words = corpus.words.filter(({ weight }) => weight === 1).length;
  const endsEarly = (file: string): boolean =>
    base?.tests.some(({ span, stage }) => span.file === file && stage < base.stages.length - 1) ?? false;
  const written = kept ? `${flatten(kept, (file) => !endsEarly(file))}\n\n` : "";
  const given = {
    exists: base !== undefined,
    classes: base?.classes ?? new Map(),
    hasLetter: (letter: string) => base?.spelling.named.has(letter) ?? false,
  };

  // Classes can multiply states. Should they outgrow the budget, the search is run again with fewer.
  for (let reach = exact ? 0 : FULL_REACH; ; reach--) {
    const search = searchOptions(corpus, reach);
    chooseVariants(corpus, search, progress);
    const learnt = exact
      ? learn(corpus, {
          rulesFor: (occurrences) => exactRules(corpus, occurrences),
          weightOf: ({ weight }) => weight,
          advance: (done, total) => progress?.("learning rules", done, total),
        }).rules
      : tunedRules(corpus, search, minGain, progress);
    const { text, rules } = writeRules(learnt, search.classes, corpus, given);
    const source =
      `${written}// ${options.base ? "Exceptions" : "Rules"} induced from ${words} words. ` +
      `After each: how often it is right in them, and an example.\n${text}`;
    progress?.("compiling", 0, 1);
    try {
      const { bytes } = compile(source, { file: "the induced rules" });
      return { source, bytes, words, rules: rules.length, contextSizes: countSizes(rules), skipped: failed };
    } catch (error) {
      const isTooLarge = error instanceof RuleError && error.diagnostics.some(({ code }) => code === "state-budget");
      if (!isTooLarge || reach === 0) throw error;
    }
  }
}
