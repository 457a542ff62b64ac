import type { Entry, Skipped } from "../../lexicon/entry.js";
import { TableError } from "../../runtime/errors.js";
import { checkModel, readModelFile } from "./file.js";
import { jointModel } from "./joint/joint.js";
import { JOINT_FEATURES } from "./joint/search.js";
import { type JointOptions, trainJoint } from "./joint/train.js";
import { readLearnt, writeLearnt } from "./learnt.js";
import { MAX_ORDER } from "./ngram.js";
import { phraseModel, readPhrase, writePhrase } from "./phrase/phrase.js";
import { type PhraseOptions, trainPhrase } from "./phrase/train.js";
import type { StatisticalModel } from "./statistical.js";

export type TrainOptions = ({ method: "joint" } & JointOptions) | ({ method: "phrase" } & PhraseOptions);

export interface Trained {
  /** The model file, for `loadModel`. The same entries give the same bytes. */
  bytes: Uint8Array;
  /** The entries that could not be used. */
  skipped: Skipped[];
}

/** Trains a statistical model. Throws a `LearningError` when no entry can be used. */
export function train(entries: Entry[], options: TrainOptions): Trained {
  const { order = 1 } = options;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER)
    throw new RangeError(`the order must be 1 to ${MAX_ORDER}`);
  if (options.method === "phrase") {
    const { data, skipped } = trainPhrase(entries, options);
    return { bytes: writePhrase(data), skipped };
  }
  const { data, skipped } = trainJoint(entries, options);
  return { bytes: writeLearnt(data, { method: "joint" }), skipped };
}

/** Reads a model file. Throws a `ModelError` for any bytes that are not one. */
export function loadModel(bytes: Uint8Array | ArrayBuffer): StatisticalModel {
  const { description, arrays } = readModelFile(bytes);
  try {
    if (description.method === "phrase") return phraseModel(readPhrase(description, arrays));
    checkModel(description.method === "joint");
    return jointModel(readLearnt(description, arrays, JOINT_FEATURES.length));
  } catch (error) {
    checkModel(!(error instanceof TableError));
    throw error;
  }
}
