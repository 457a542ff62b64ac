import { toCountedWords } from "../../dictionary/word-counts.js";
import { type Distinctions, type Entry, isJoiner, type Skipped } from "../../lexicon/entry.js";
import type { LexiconInput } from "../../lexicon/input.js";
import { codePointName } from "../../rules/characters.js";
import { toMappings } from "../align/align.js";
import { skip } from "../align/alignment.js";
import { joinSkipped, type LexiconReport, learnFrom, nothingToLearn } from "../input.js";
import { createWordSpeller, shouldDecompose } from "../letters.js";
import { buildCorpus } from "./corpus.js";
import { createDrafter } from "./draft.js";
import { examplesOnBase } from "./examples/base.js";
import type { Examples } from "./examples/examples.js";
import { labelMoreWords } from "./examples/label.js";
import { examplesFromScratch } from "./examples/scratch.js";
import { chooseVariants } from "./examples/variants.js";
import { fitSize, type SizeStep } from "./fit.js";
import { joinGraphemes } from "./graphemes.js";
import { createCounter, findRequired, marksStress, weighByFrequency } from "./listed.js";
import { planStressRepair } from "./one-stress.js";
import { type InduceOptions, readInduceOptions } from "./options.js";
import { findClasses } from "./search/classes.js";
import { learnStressStage } from "./stress.js";
import { afterPreprocessing, readWrittenRules, toRuleFile, type WrittenRules } from "./written.js";

export type { InduceOptions, SizeStep };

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
  /** How many more spellings a model labelled to learn from, and how many words got a `word` line. */
  labelled: number;
  listed: number;
  /** The rules that were tried for `maxSize`, the fewest first; without that option, only these. */
  sizes: SizeStep[];
  /** `contextSizes[left][right]` rules have a context of that size. */
  contextSizes: number[][];
}

/**
 * Where no least gain is given, it is 1 for each so many words of the lexicon, to the nearest half. A small lexicon has
 * little but single words, and a large one can spare its rarest patterns.
 */
const WORDS_PER_GAIN = 150_000;

const defaultGain = (words: number): number => Math.max(1, Math.round((2 * words) / WORDS_PER_GAIN) / 2);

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

function readWritten(options: InduceOptions): WrittenRules | undefined {
  const [base, preprocess] = [options.base, options.preprocess].map((rules) =>
    rules === undefined ? rules : toRuleFile(rules),
  );
  const kept = preprocess ? afterPreprocessing(preprocess, base) : base;
  return kept && readWrittenRules(kept, options);
}

interface Start {
  examples: Examples;
  /** The rules that the induced ones will follow. */
  written?: WrittenRules;
  /** They are a stage for stress that has been induced too. */
  isInduced?: boolean;
}

/** Aligns the entries to the pieces that the first rules leave of them, and chooses among their variants. */
function start(entries: Entry[], options: InduceOptions): Start {
  const { exact, keepCase, keepJoiners, progress } = options;
  const written = readWritten(options);
  const reading = { mappings: toMappings(options.mappings), keepCase, keepJoiners, progress };
  const examples = written
    ? examplesOnBase(entries, written.ruleSet, reading)
    : examplesFromScratch(entries, { ...reading, exact });
  chooseVariants(examples);
  const hasSingleLetters = !written && !exact && !reading.mappings && !shouldDecompose(entries);
  const preprocess = hasSingleLetters ? learnStressStage(examples, progress) : undefined;
  return preprocess ? { ...start(entries, { ...options, preprocess }), isInduced: true } : { examples, written };
}

/** The steps, in order. */
function induceRules(all: Entry[], options: InduceOptions): Omit<Induced, "warnings"> {
  const { exact, literal, invent, mappings, maxSize, keepCase, keepJoiners, progress } = options;
  const countOf = options.frequencies && createCounter(toCountedWords(options.frequencies));
  const spellings = toCountedWords(options.words ?? []).map(({ word }) => word);
  const { entries, unnameable } = setUnnameableAside(all, options);
  const { examples, written, isInduced } = start(entries, options);
  const skipped = joinSkipped(unnameable, examples.failed);
  if (skipped.length === all.length) throw nothingToLearn(skipped, mappings !== undefined);
  const words = examples.examples.filter(({ origin }) => origin === "lexicon").length;

  const keyOf = createWordSpeller({
    keepCase: keepCase || written?.ruleSet.spelling.casing !== undefined,
    keepJoiners,
  });
  const guardsVowels = options.base === undefined;
  const labelled = exact ? [] : labelMoreWords(examples, { words: spellings, invent, guardsVowels, keyOf, progress });
  examples.examples = examples.examples.concat(labelled);
  if (countOf && !exact) weighByFrequency(examples, countOf);
  progress?.("finding classes and graphemes", 0, 1);
  const corpus = buildCorpus(examples.graphones, examples.examples);
  const classes = findClasses(corpus);
  if (!exact && !mappings) joinGraphemes(corpus, classes);

  const common = countOf ? entries.filter(({ word }) => countOf(word) > 0) : [];
  const required = findRequired(common, examples, corpus, written?.ruleSet);
  const heading =
    `// ${options.base === undefined ? "Rules" : "Exceptions"} induced from ${words} words. ` +
    "After each: how often it is right in them, and an example.\n" +
    (labelled.length > 0 ? `// ${labelled.length} more were model-labelled. Such an example has an asterisk.\n` : "");
  const hasMarks = marksStress(entries);
  const repair = exact || (written && !isInduced) ? undefined : planStressRepair(examples, isInduced);
  const draftAt = createDrafter({
    corpus,
    classes,
    written,
    guardsVowels,
    required,
    hasMarks,
    heading,
    repair,
    exact,
    literal,
    keepCase,
    progress,
  });
  const minGain = options.minGain ?? defaultGain(words);
  const { best, steps } = maxSize ? fitSize(maxSize, minGain, draftAt) : { best: draftAt(minGain), steps: undefined };

  const { source, addition, bytes, rules, step, missed } = best;
  return {
    source,
    addition: isInduced ? source : addition,
    bytes,
    words,
    rules: rules.length,
    labelled: labelled.length,
    listed: step.listed,
    sizes: steps ?? [step],
    contextSizes: countSizes(rules),
    skipped: joinSkipped(missed, skipped),
  };
}

/**
 * Learns a rule file from a lexicon. Every character of its words becomes a target, so a hyphen or apostrophe that is
 * silent there is silent in text too. Throws a `RuleError` for a faulty base, and a `LearningError` with nothing to go
 * on.
 */
export function induce(lexicon: LexiconInput, given: InduceOptions = {}): Induced {
  const options = readInduceOptions(given);
  return learnFrom(lexicon, options, (entries) => induceRules(entries, options));
}
