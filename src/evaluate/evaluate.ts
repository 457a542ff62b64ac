import type { Frequencies } from "../dictionary/word-counts.js";
import { createMatchKey, type Entry, groupByWord } from "../lexicon/entry.js";
import { hasStress } from "../lexicon/phones.js";
import type { Pronouncer as Model } from "../lexicon/pronouncer.js";
import type { Edit } from "../support/edit-distance.js";
import { type ComparisonOptions, createComparer } from "./compare.js";
import { countKinds, type ErrorKind, errorKind } from "./error-kinds.js";
import { EvaluationError } from "./errors.js";
import { type Observation, phoneErrorRate, type Rate, wordErrorRate } from "./rates.js";
import { type Split, splitEntries } from "./split.js";

type Pronouncer = Pick<Model, "pronounce">;

export interface EvaluationOptions extends ComparisonOptions {
  /** Adds scores in which each word counts as often as it occurs. */
  frequencies?: Frequencies;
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
  distance: number;
  kind: ErrorKind;
  frequency?: number;
}

export interface Evaluation {
  words: number;
  wrongWords: number;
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

/** Pools the words of all trials. They are taken one at a time, so that only one model need be in memory. */
function score(
  trials: Iterable<[Pronouncer, Entry[]]>,
  stress: Evaluation["stress"],
  { equal, frequencies }: EvaluationOptions,
): Evaluation {
  const compare = createComparer({ equal, ignoreStress: stress !== "scored" });
  const all: Observation[] = [];
  const counted: Observation[] = [];
  const confusions = new Map<string, Confusion>();
  const wrong: WrongWord[] = [];
  for (const [pronouncer, entries] of trials) {
    for (const [key, variants] of groupByWord(entries, createMatchKey())) {
      const actual = pronouncer.pronounce(variants[0].word);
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
export function evaluate(pronouncer: Pronouncer, entries: Entry[], options: EvaluationOptions = {}): Evaluation {
  return score([[pronouncer, entries]], stressTreatment(entries, options), options);
}

/** Scores a way of training: each fold's model pronounces the words held out from it, and the folds are pooled. */
export function evaluateMethod(
  train: (entries: Entry[]) => Pronouncer,
  entries: Entry[],
  split: Split,
  options: EvaluationOptions = {},
): Evaluation {
  function* trials(): Generator<[Pronouncer, Entry[]]> {
    for (const fold of splitEntries(entries, split)) yield [train(fold.train), fold.test];
  }
  return score(trials(), stressTreatment(entries, options), options);
}
