import type { Frequencies } from "../dictionary/word-counts.js";
import { createMatchKey, type Entry, groupByWord } from "../lexicon/entry.js";
import { itemsOf, type LexiconInput, toEntries } from "../lexicon/input.js";
import { hasStress } from "../lexicon/phones.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { checkArgument, checkOptions, TEXT } from "../runtime/arguments.js";
import type { Model } from "../runtime/model.js";
import type { Edit } from "../support/edit-distance.js";
import { COMPARISON_OPTIONS, type ComparisonOptions, createComparer } from "./compare.js";
import { countKinds, type ErrorKind, errorKind } from "./error-kinds.js";
import { EvaluationError } from "./errors.js";
import { learnByMethod, type Method, type MethodOptions } from "./methods.js";
import { type Observation, phoneErrorRate, type Rate, wordErrorRate } from "./rates.js";
import { type Split, splitEntries } from "./split.js";

/** What can be scored: anything that pronounces words, or a table as `load` gives it. */
type Scorable = Pick<Pronouncer, "pronounce"> | Model;

export interface EvaluationOptions extends ComparisonOptions {
  /** Adds scores in which each word counts as often as it occurs. */
  frequencies?: Frequencies | Readonly<Record<string, number>> | Iterable<{ word: string; count: number }>;
}

/** An empty `expected` is an inserted phone, and an empty `actual` a missing one. */
export interface Confusion {
  expected: string;
  actual: string;
  count: number;
  example: string;
}

export interface WrongWord {
  word: string;
  actual: string[];
  /** Every variant, the nearest first. `file` and `line` are that one's. */
  expected: string[][];
  file: string;
  line: number;
  /** The edits from the nearest variant. */
  distance: number;
  kind: ErrorKind;
  frequency?: number;
}

export interface Evaluation {
  /** A word counts once, however many variants it has. Spellings that differ only in case are one word. */
  words: number;
  wrongWords: number;
  /** Those of each word's nearest variant, and the substitutions, deletions and insertions from it. */
  phones: number;
  phoneErrors: number;
  wer: Rate;
  per: Rate;
  /** `absent`: ignored unasked, because the lexicon marks none. */
  stress: "scored" | "ignored" | "absent";
  /** Over the `words` that have a frequency, whose counts add up to `tokens`. */
  weighted?: { words: number; tokens: number; wer: Rate; per: Rate };
  /** How many of the wrong words have each kind of error. */
  errorKinds: Record<ErrorKind, number>;
  /** The commonest first. */
  confusions: Confusion[];
  /** In the order in which they were scored, or with frequencies, the commonest first. */
  wrong: WrongWord[];
}

function stressTreatment(entries: Entry[], { ignoreStress }: EvaluationOptions): Evaluation["stress"] {
  if (ignoreStress) return "ignored";
  return entries.some(({ phones }) => phones.some(hasStress)) ? "scored" : "absent";
}

function countConfusions(confusions: Map<string, Confusion>, errors: Edit[], example: string): void {
  for (const { from: expected = "", to: actual = "" } of errors) {
    const key = `${expected}\t${actual}`;
    const confusion = confusions.get(key) ?? { expected, actual, count: 0, example };
    confusion.count++;
    confusions.set(key, confusion);
  }
}

function weightedScores(counted: Observation[]): Evaluation["weighted"] {
  if (counted.length === 0) {
    throw new EvaluationError("none of the scored words has a frequency. Use a frequency list of the same language.");
  }
  const tokens = counted.reduce((total, { weight }) => total + weight, 0);
  return { words: counted.length, tokens, wer: wordErrorRate(counted), per: phoneErrorRate(counted) };
}

function pronounceWith(model: Scorable, argument: string): Pronouncer["pronounce"] {
  checkArgument(argument, model, {
    what: "a loaded table or model, or an object with a function `pronounce`",
    test: (value) => typeof Object(value).pronounce === "function" || "table" in Object(value),
  });
  const pronouncer = "pronounce" in model ? model : tablePronouncer(model);
  return (word) => {
    const phones = pronouncer.pronounce(word);
    checkArgument("what `pronounce` gives", phones, { what: "a list of phones", test: Array.isArray });
    return phones;
  };
}

/** The counts of the spellings of one word add up. */
function toFrequencies(given: EvaluationOptions["frequencies"]): Frequencies {
  const keyOf = createMatchKey();
  const counts = new Map<string, number>();
  for (const item of itemsOf(given) ?? []) {
    const [word, count] = Array.isArray(item) ? item : [Object(item).word, Object(item).count];
    checkArgument("a word in `frequencies`", word, TEXT);
    checkArgument(`the frequency of "${word}"`, count, {
      what: "a number of 0 or more",
      test: () => Number.isFinite(count) && count >= 0,
    });
    const key = keyOf(word);
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  return counts;
}

/** Pools the words of all trials. They are taken one at a time, so that only one model need be in memory. */
function score(
  trials: Iterable<[Pronouncer["pronounce"], Entry[]]>,
  lexicon: Entry[],
  options: EvaluationOptions,
): Evaluation {
  checkOptions(options, {
    ...COMPARISON_OPTIONS,
    frequencies: {
      what: "a Map or an object from words to counts, or a list of { word, count }",
      test: (value) => typeof value === "object",
    },
  });
  const { equal } = options;
  const stress = stressTreatment(lexicon, options);
  const frequencies = options.frequencies ? toFrequencies(options.frequencies) : undefined;
  const compare = createComparer({ equal, ignoreStress: stress !== "scored" });
  const all: Observation[] = [];
  const counted: Observation[] = [];
  const confusions = new Map<string, Confusion>();
  const wrong: WrongWord[] = [];
  for (const [pronounce, entries] of trials) {
    for (const [key, variants] of groupByWord(entries, createMatchKey())) {
      const actual = pronounce(variants[0].word);
      const listed = variants.map(({ phones }) => phones);
      const { nearest, size, errors } = compare(actual, listed);
      const frequency = frequencies && (frequencies.get(key) ?? 0);
      all.push({ errors: errors.length, size, weight: 1 });
      if (frequency) counted.push({ errors: errors.length, size, weight: frequency });
      if (errors.length === 0) continue;
      const { word, phones, file, line } = variants[nearest];
      const expected = [phones, ...listed.toSpliced(nearest, 1)];
      wrong.push({ word, actual, expected, file, line, distance: errors.length, kind: errorKind(errors), frequency });
      countConfusions(confusions, errors, word);
    }
  }
  if (all.length === 0) throw new EvaluationError("there are no words to score. Give at least one entry.");
  return {
    words: all.length,
    wrongWords: wrong.length,
    phones: all.reduce((total, { size }) => total + size, 0),
    phoneErrors: all.reduce((total, { errors }) => total + errors, 0),
    wer: wordErrorRate(all),
    per: phoneErrorRate(all),
    stress,
    weighted: frequencies && weightedScores(counted),
    errorKinds: countKinds(wrong),
    confusions: [...confusions.values()].sort((a, b) => b.count - a.count),
    wrong: wrong.sort((a, b) => (b.frequency ?? 0) - (a.frequency ?? 0)),
  };
}

/** Scores a model against every variant of each word. Throws an `EvaluationError` when there is nothing to score. */
export function evaluate(model: Scorable, lexicon: LexiconInput, options: EvaluationOptions = {}): Evaluation {
  const pronounce = pronounceWith(model, "the model");
  const entries = toEntries(lexicon);
  return score([[pronounce, entries]], entries, options);
}

/**
 * Scores a way of training: each fold's model pronounces the words held out from it, and the folds are pooled. `method`
 * is a name, the options of `learnByMethod`, or a function from entries to a model.
 */
export function evaluateMethod(
  method: Method | MethodOptions | ((entries: Entry[]) => Scorable),
  lexicon: LexiconInput,
  split: Split = { kind: "uniform" },
  options: EvaluationOptions = {},
): Evaluation {
  const train = (seen: Entry[]): Scorable =>
    typeof method === "function"
      ? method(seen)
      : learnByMethod(seen, typeof method === "string" ? { method } : method).pronouncer;
  const entries = toEntries(lexicon);
  function* trials(): Generator<[Pronouncer["pronounce"], Entry[]]> {
    for (const fold of splitEntries(entries, split))
      yield [pronounceWith(train(fold.train), "what the method gives"), fold.test];
  }
  return score(trials(), entries, options);
}

/** A mended word is given as it was before the edit, and a broken one as it is after. */
export interface Changes {
  mended: WrongWord[];
  broken: WrongWord[];
}

export function changesBetween(before: Evaluation, after: Evaluation): Changes {
  const keyOf = createMatchKey();
  const onlyIn = (one: Evaluation, other: Evaluation): WrongWord[] => {
    const shared = new Set(other.wrong.map(({ word }) => keyOf(word)));
    return one.wrong.filter(({ word }) => !shared.has(keyOf(word)));
  };
  return { mended: onlyIn(before, after), broken: onlyIn(after, before) };
}
