// The training that both kinds of model share: align, learn most words, tune on the others, then learn those too.
import { type Distinctions, type Entry, groupByWord } from "../../lexicon/entry.js";
import type { Progress } from "../../support/progress.js";
import { alignByEm } from "../align/align-em.js";
import type { AlignedEntry } from "../align/alignment.js";
import { type HoldOutPlan, holdOut } from "../hold-out.js";
import { nothingToLearn } from "../input.js";
import { createWordSpeller, type Lettering, shouldDecompose } from "../letters.js";
import { Classifier } from "./classifier.js";
import type { ModelData } from "./data.js";
import { classifierOf, type Inventory, labelWords, numberGraphones, type SpelledGraphone } from "./inventory.js";
import { joinSequences } from "./ngram.js";

export interface ModelOptions extends Distinctions {
  /** Of the n-gram models, from 1 to 32. By default `phrase` has 7, and `joint` chooses 4, 6 or 8 on held-out words. */
  order?: number;
  /** A table that rewrites each word first. */
  preprocess?: Uint8Array;
  progress?: Progress;
}

/** A word with its variants. */
export interface AlignedWord {
  entries: AlignedEntry[];
  /** By variant: its sequences of graphones. Only a phrase that is cut into groups has more than one. */
  variants: number[][][];
}

export interface AlignedLexicon {
  inventory: Inventory;
  words: AlignedWord[];
  lettering: Lettering;
}

export const MIN_WORDS_TO_TUNE = 300;
const HOLD_OUT_EVERY = 8;

export const planHoldOut = (maxHeldOut: number): HoldOutPlan => ({
  minWords: MIN_WORDS_TO_TUNE,
  every: HOLD_OUT_EVERY,
  maxHeldOut,
});

export const chooseLettering = (entries: Entry[], { preprocess, keepCase, keepJoiners }: ModelOptions): Lettering => ({
  decomposes: !preprocess && shouldDecompose(entries),
  preprocess,
  keepCase,
  keepJoiners,
});

/** Aligns as `alignByEm` does, but throws a `LearningError` if that leaves nothing. */
export const alignForTraining: typeof alignByEm = (entries, options) => {
  const alignment = alignByEm(entries, options);
  if (alignment.aligned.length === 0) throw nothingToLearn(alignment.failed);
  return alignment;
};

/** Groups the entries by word, and numbers the graphones of the sequences that `sequencesOf` makes of each. */
export function numberWords(
  aligned: AlignedEntry[],
  lettering: Lettering,
  sequencesOf: (entry: AlignedEntry) => SpelledGraphone[][],
): AlignedLexicon {
  const groups = [...groupByWord(aligned, createWordSpeller(lettering)).values()];
  const spelled = groups.map((entries) => entries.map(sequencesOf));
  const { sequences, ...inventory } = numberGraphones(spelled.flat(2));
  if (sequences.length === 0) throw nothingToLearn([]);
  let next = 0;
  const words = groups.map((entries, index) => ({
    entries,
    variants: spelled[index].map((own) => own.map(() => sequences[next++])),
  }));
  return { inventory, words, lettering };
}

/** What a method adds to the counts and the classifier. */
type Settings = Pick<ModelData, "order" | "weights" | "rules">;

interface Fitting {
  plan: HoldOutPlan;
  hasClassifier: boolean;
  /** The settings to start from. `text` holds the words of `rest`. */
  start(text: Int32Array, rest: AlignedWord[], heldOut: AlignedWord[]): Settings;
  /** The settings to change, given a model that has not seen `heldOut`. It is not called if none is held out. */
  tune(trial: ModelData, heldOut: AlignedWord[]): Partial<Settings>;
  progress?: Progress;
}

const sequencesIn = (words: AlignedWord[]): number[][] => words.flatMap(({ variants }) => variants.flat());

export function fitModel(
  { inventory, words, lettering }: AlignedLexicon,
  { plan, hasClassifier, start, tune, progress }: Fitting,
): ModelData {
  const { rest, heldOut } = holdOut(words, plan);
  const text = joinSequences(sequencesIn(rest));
  const classifier = hasClassifier
    ? classifierOf(inventory, new Float32Array(Classifier.sizeFor(text.length)))
    : undefined;
  classifier?.train(labelWords(inventory, sequencesIn(rest)), progress);
  const trial = { ...inventory, ...lettering, ...start(text, rest, heldOut), text, classifier: classifier?.weights };
  if (heldOut.length === 0) return trial;

  const tuned = tune(trial, heldOut);
  classifier?.train(labelWords(inventory, sequencesIn(heldOut)));
  return { ...trial, ...tuned, text: joinSequences(sequencesIn(words)) };
}
