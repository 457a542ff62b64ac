import { compile } from "../compiler/compile.js";
import { type Entry, groupByWord, isJoiner } from "../lexicon/entry.js";
import type { LexiconInput } from "../lexicon/input.js";
import { type Allowed, CALLBACK, checkArgument, FLAG } from "../runtime/arguments.js";
import { OptionError, TableError } from "../runtime/errors.js";
import { readTable } from "../runtime/table/table.js";
import { induce } from "./induce/induce.js";
import { isRuleFile, type RuleFileInput, toRuleFile } from "./induce/written.js";
import { type LexiconReport, learnFrom, readOptions, wholeNumber } from "./input.js";
import { createWordSpeller } from "./letters.js";
import { readModelData, writeModelData } from "./models/data.js";
import { checkModel, readModelFile } from "./models/file.js";
import { MIN_WORDS_TO_TUNE } from "./models/fit.js";
import { JOINT_FEATURES, jointModel } from "./models/joint/joint.js";
import { ALIGNMENTS, EVIDENCE, type JointOptions, trainJoint } from "./models/joint/train.js";
import { MAX_ORDER } from "./models/ngram.js";
import { CRITERIA } from "./models/phrase/criteria.js";
import { MAX_REORDERING } from "./models/phrase/decoder.js";
import { REPRESENTATIONS } from "./models/phrase/groups.js";
import { phraseModel, readPhrase, writePhrase } from "./models/phrase/phrase.js";
import { isPhrase, PHRASE_EVIDENCE, type PhraseOptions, trainPhrase } from "./models/phrase/train.js";
import type { StatisticalModel } from "./models/statistical.js";

export const TRAIN_METHODS = ["joint", "phrase"] as const;

type WithRules<Options> = Omit<Options, "preprocess"> & {
  /** Rules that rewrite each word first: their table, their text, or their text with a way to read its includes. */
  preprocess?: Uint8Array | ArrayBuffer | RuleFileInput;
};

export type TrainOptions =
  ({ method: "joint" } & WithRules<JointOptions>) | ({ method: "phrase" } & WithRules<PhraseOptions>);

export interface Trained extends LexiconReport {
  /** The model file, for `loadModel`. The same entries give the same bytes. */
  bytes: Uint8Array;
}

const isBytes = (value: unknown): value is Uint8Array | ArrayBuffer =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

const someOf = (kinds: readonly string[]): Allowed => ({
  what: `a list of some of ${kinds.join(", ")}`,
  test: (value) => Array.isArray(value) && value.every((kind) => kinds.includes(kind)),
});

const MODEL_OPTIONS = {
  method: TRAIN_METHODS,
  order: wholeNumber(1, MAX_ORDER),
  preprocess: {
    what: "the bytes of a table, or the text of a rule file",
    test: (value: unknown) => isBytes(value) || isRuleFile(value),
  },
  keepCase: FLAG,
  keepJoiners: FLAG,
  progress: CALLBACK,
};
const JOINT_OPTIONS = { ...MODEL_OPTIONS, alignment: ALIGNMENTS, evidence: someOf(EVIDENCE) };
const PHRASE_OPTIONS = {
  ...MODEL_OPTIONS,
  representation: REPRESENTATIONS,
  criterion: CRITERIA,
  reordering: wholeNumber(0, MAX_REORDERING),
  evidence: someOf(PHRASE_EVIDENCE),
};

const readTrainOptions = (given: TrainOptions): TrainOptions =>
  given?.method === "phrase" ? readOptions(given, PHRASE_OPTIONS) : readOptions(given, JOINT_OPTIONS);

/** The rules that preprocess read each word first, so they must let through what the model is to tell apart. */
function refuseLostDistinctions(table: Uint8Array, { keepCase, keepJoiners }: TrainOptions): void {
  const { casing, named } = readTable(table).spelling;
  const refuse = (option: string, remedy: string): never => {
    throw new OptionError(
      (name) =>
        `${name(option, true)} would have no effect, since the rules of ${name("preprocess")} read each word first. ${remedy}`,
    );
  };
  if (keepCase && casing !== "keep") refuse("keepCase", "Give them the line `case sensitive`");
  if (keepJoiners && ![...named.keys()].some(isJoiner)) {
    refuse("keepJoiners", "Give them the line `class Joiner = \\u{200C} \\u{200D}`");
  }
}

function toTable(rules: TrainOptions["preprocess"]): Uint8Array | undefined {
  if (rules === undefined || rules instanceof Uint8Array) return rules;
  if (isBytes(rules)) return new Uint8Array(rules);
  const { source, file, include } = toRuleFile(rules);
  return compile(source, { file, include }).bytes;
}

/** Trains a statistical model on all variants of each word. Throws a `LearningError` when no entry can be used. */
export function train(lexicon: LexiconInput, given: TrainOptions = { method: "joint" }): Trained {
  const options = readTrainOptions(given);
  const preprocess = toTable(options.preprocess);
  if (preprocess) refuseLostDistinctions(preprocess, options);
  return learnFrom(lexicon, options, (entries) => {
    if (options.method === "phrase") {
      const { data, skipped } = trainPhrase(entries, { ...options, preprocess });
      return { bytes: writePhrase(data), skipped };
    }
    const { keepCase, keepJoiners, progress } = options;
    const induceTable = (seen: Entry[]): Uint8Array =>
      induce(seen, { keepCase, keepJoiners, invent: 0, progress }).bytes;
    const { data, skipped } = trainJoint(entries, { ...options, preprocess }, induceTable);
    return { bytes: writeModelData(data, { method: "joint" }), skipped };
  });
}

/** Throws an `OptionError` for an option that `train` accepts, but that can do nothing with this lexicon. */
export function refuseIdleOptions(entries: Entry[], options: TrainOptions): void {
  if (options.method !== "phrase") return;
  const { representation = "A", criterion } = options;
  if (representation !== "A" && !entries.some(isPhrase)) {
    throw new OptionError(
      (name) =>
        `${name("representation", representation)} needs phrases, and the lexicon has only single words. Leave it out`,
    );
  }
  if (criterion && groupByWord(entries, createWordSpeller(options)).size < MIN_WORDS_TO_TUNE) {
    throw new OptionError(
      (name) => `${name("criterion")} is for tuning, which needs ${MIN_WORDS_TO_TUNE} words or phrases. Leave it out`,
    );
  }
}

/**
 * Reads a model file. It counts the n-grams again, which takes about a second for 60,000 words, so keep the result.
 * Throws a `ModelError` for any bytes that are not one.
 */
export function loadModel(bytes: Uint8Array | ArrayBuffer): StatisticalModel {
  checkArgument("the model", bytes, { what: "the bytes of a model file", test: isBytes });
  const { description, arrays } = readModelFile(bytes);
  try {
    if (description.method === "phrase") return phraseModel(readPhrase(description, arrays));
    checkModel(description.method === "joint");
    return jointModel(readModelData(description, arrays, JOINT_FEATURES.length));
  } catch (error) {
    checkModel(!(error instanceof TableError));
    throw error;
  }
}
