// How every learner takes its lexicon and its options, and says that it can learn nothing from them.

import type { Distinctions } from "../lexicon/entry.js";
import { type Entry, isNoiseWord, type Skipped } from "../lexicon/entry.js";
import { type LexiconInput, toEntries } from "../lexicon/input.js";
import { type Allowed, checkOptions } from "../runtime/arguments.js";
import { RulecError, type Wording } from "../runtime/errors.js";
import { skip } from "./align/alignment.js";
import { findMergedWords, type LearningWarning } from "./merged-words.js";

/** A lexicon, or the rules that it is to complete, give nothing to learn from. */
export class LearningError extends RulecError<"nothing-to-learn" | "reversed-base" | "too-large"> {
  override name = "LearningError";
  skipped: Skipped[];

  constructor(wording: Wording, skipped: Skipped[] = [], code: LearningError["code"] = "nothing-to-learn") {
    super(code, wording);
    this.skipped = skipped;
  }
}

export function nothingToLearn(skipped: Skipped[], usesMappings = false): LearningError {
  const remedy = usesMappings
    ? "Check that the table of mappings has the lexicon's letters, and its notation for phones"
    : "Check that each row has a word, then its phones";
  return new LearningError(`no entry can be aligned. ${remedy}`, skipped);
}

export const numberFrom = (least: number): Allowed => ({
  what: `a number from ${least} up`,
  test: (value) => typeof value === "number" && value >= least,
});

export const wholeNumber = (least: number, most: number): Allowed => ({
  what: `a whole number from ${least} to ${most}`,
  test: (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
});

/** Checks the options, and gives them without those that are null, so that defaults apply to those too. */
export function readOptions<Options extends object>(options: Options, known: Record<keyof Options, Allowed>): Options {
  checkOptions(options, known);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null)) as Options;
}

const NOISE = "it names a noise or a silence, and does not spell its phones, so nothing is learnt from it";

/** Learning from `[laughter]` would give `[` a phone. */
export function setNoiseAside(lexicon: LexiconInput): { entries: Entry[]; noise: Skipped[] } {
  const all = toEntries(lexicon);
  return {
    entries: all.filter(({ word }) => !isNoiseWord(word)),
    noise: all.filter(({ word }) => isNoiseWord(word)).map((entry) => skip(entry, NOISE)),
  };
}

/** One list, by file and line. */
export function joinSkipped(setAside: Skipped[], failed: Skipped[]): Skipped[] {
  if (setAside.length === 0) return failed;
  const all = [...failed, ...setAside];
  const files = [...new Set(all.map(({ file }) => file))];
  return all.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}

/** What `induce` and `train` have to say about a lexicon. */
export interface LexiconReport {
  /** The entries that could not be used, and the noise words. */
  skipped: Skipped[];
  warnings: LearningWarning[];
}

/** Runs `learn` on the words of a lexicon, and completes its report, or that of its `LearningError`. */
export function learnFrom<Result extends Pick<LexiconReport, "skipped">>(
  lexicon: LexiconInput,
  distinctions: Distinctions,
  learn: (entries: Entry[]) => Result,
): Result & LexiconReport {
  const { entries, noise } = setNoiseAside(lexicon);
  try {
    const result = learn(entries);
    return { ...result, skipped: joinSkipped(noise, result.skipped), warnings: findMergedWords(entries, distinctions) };
  } catch (error) {
    if (error instanceof LearningError) error.skipped = joinSkipped(noise, error.skipped);
    throw error;
  }
}
