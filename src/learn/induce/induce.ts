import { compile } from "../../compiler/compile.js";
import { type Distinctions, type Entry, isJoiner, type Skipped } from "../../lexicon/entry.js";
import type { LexiconInput } from "../../lexicon/input.js";
import { codePointName } from "../../rules/characters.js";
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import { type Allowed, FLAG } from "../../runtime/arguments.js";
import { OptionError } from "../../runtime/errors.js";
import { ALIGN_OPTIONS, type AlignOptions, toMappings } from "../align/align.js";
import { skip } from "../align/alignment.js";
import { joinSkipped, type LexiconReport, learnFrom, nothingToLearn, numberFrom, readOptions } from "../input.js";
import { createWordSpeller } from "../letters.js";
import { trainOnBase } from "./base.js";
import { exactRules } from "./exact.js";
import { learnTargets } from "./targets.js";
import { trainFromScratch } from "./training.js";
import { chooseVariants, searchOptions, tunedRules } from "./tuned.js";
import { writeRules } from "./write.js";
import { afterPreprocessing, isRuleFile, type RuleFileInput, readWrittenRules, toRuleFile } from "./written.js";

export interface InduceOptions extends AlignOptions, Distinctions {
  /** The published method, whose rules reproduce every aligned word. Otherwise rules are chosen for unseen words. */
  exact?: boolean;
  /** Keep these rules, and learn only their exceptions. */
  base?: RuleFileInput;
  /** Rules that rewrite the text first, such as by marking stress. They become the first stages of the result. */
  preprocess?: RuleFileInput;
  /** How many more occurrences a rule must mend than it breaks. By default that is picked on held-out words. */
  minGain?: number;
}

export interface Induced extends LexiconReport {
  /** The rule file. The same entries give the same text. */
  source: string;
  /** The end of that file: the induced rules without the written ones, to follow an `include` of those. */
  addition: string;
  /** The table of the whole file. */
  bytes: Uint8Array;
  /** How many words the rules were learnt from, and how many rules that gave. */
  words: number;
  rules: number;
  /** `contextSizes[left][right]` rules have a context of that size. */
  contextSizes: number[][];
}

const RULE_FILE: Allowed = { what: "the text of a rule file, or { source, file, include }", test: isRuleFile };

const INDUCE_OPTIONS: Record<keyof InduceOptions, Allowed> = {
  ...ALIGN_OPTIONS,
  exact: FLAG,
  base: RULE_FILE,
  preprocess: RULE_FILE,
  minGain: numberFrom(0),
  keepCase: FLAG,
  keepJoiners: FLAG,
};

const FULL_REACH = 2;

function countSizes(rules: { left: unknown[]; right: unknown[] }[]): number[][] {
  const longest = rules.reduce((most, { left, right }) => Math.max(most, left.length + right.length), 0);
  const counts = Array.from({ length: longest + 1 }, (_, left) => Array<number>(longest + 1 - left).fill(0));
  for (const { left, right } of rules) counts[left.length][right.length]++;
  return counts;
}

/** Spelling leaves these in a word only as line ends and as parts of an emoji. */
const UNNAMEABLE = /[\n\r\p{Cf}\p{DI}]/u;

/** One word with a character that no rule can name would spoil the whole file. */
function setUnnameableAside(all: Entry[], kept: Distinctions): { entries: Entry[]; unnameable: Skipped[] } {
  const spell = createWordSpeller(kept);
  const isUnnameable = (char: string): boolean => UNNAMEABLE.test(char) && !(kept.keepJoiners && isJoiner(char));
  const unnameable: Skipped[] = [];
  const entries = all.filter((entry) => {
    const char = UNNAMEABLE.test(entry.word) && [...spell(entry.word)].find(isUnnameable);
    if (char) unnameable.push(skip(entry, `it has ${codePointName(char)}, which a rule cannot name`));
    return !char;
  });
  return { entries, unnameable };
}

function induceRules(all: Entry[], options: InduceOptions): Omit<Induced, "warnings"> {
  const { exact, minGain, keepCase, keepJoiners, progress } = options;
  const [base, preprocess] = [options.base, options.preprocess].map((rules) =>
    rules === undefined ? rules : toRuleFile(rules),
  );
  const kept = preprocess ? afterPreprocessing(preprocess, base) : base;
  const written = kept && readWrittenRules(kept);
  const mappings = toMappings(options.mappings);
  const { entries, unnameable } = setUnnameableAside(all, options);
  const { corpus, failed } = written
    ? trainOnBase(entries, written.ruleSet, { mappings, progress })
    : trainFromScratch(entries, { exact, mappings, keepCase, keepJoiners, progress });
  const skipped = joinSkipped(unnameable, failed);
  if (skipped.length === all.length) throw nothingToLearn(skipped, mappings !== undefined);
  const words = corpus.words.filter(({ weight }) => weight === 1).length;
  const heading =
    `// ${base ? "Exceptions" : "Rules"} induced from ${words} words. ` +
    "After each: how often it is right in them, and an example.\n";

  // Classes can multiply states. Should they outgrow the budget, the search is run again with fewer.
  for (let reach = exact ? 0 : FULL_REACH; ; reach--) {
    const search = searchOptions(corpus, reach);
    chooseVariants(corpus, search, progress);
    const learnt = exact
      ? learnTargets(corpus, {
          rulesFor: (occurrences) => exactRules(corpus, occurrences),
          weightOf: ({ weight }) => weight,
          progress,
        }).rules
      : tunedRules(corpus, search, minGain, progress);
    const { text, rules } = writeRules(learnt, search.classes, corpus, { base: written?.ruleSet, keepCase });
    const addition = heading + text;
    const source = written ? `${written.source}\n\n${addition}` : addition;
    progress?.("compiling", 0, 1);
    try {
      const { bytes } = compile(source, { file: "the induced rules" });
      return { source, addition, bytes, words, rules: rules.length, contextSizes: countSizes(rules), skipped };
    } catch (error) {
      const isTooLarge = error instanceof RuleError && error.diagnostics.some(({ code }) => code === "state-budget");
      if (!isTooLarge || reach === 0) throw error;
    }
  }
}

/** A rule file reads text in lower case and without joiners, so rules that kept either could never fire. */
function refuseDistinctions(options: Distinctions): void {
  const kept = (["keepCase", "keepJoiners"] as const).find((option) => options[option]);
  if (!kept) return;
  throw new OptionError(
    (name) =>
      `rule files cannot make the distinction of ${name(kept, true)}. Train a statistical model with it instead`,
  );
}

/** Learns a rule file from a lexicon. Throws a `RuleError` for a faulty base, and a `LearningError` with nothing to go on. */
export function induce(lexicon: LexiconInput, given: InduceOptions = {}): Induced {
  const options = readOptions(given, INDUCE_OPTIONS);
  refuseDistinctions(options);
  return learnFrom(lexicon, options, (entries) => induceRules(entries, options));
}
