import type { Entry, Skipped } from "../lexicon/entry.js";
import { TableError } from "../runtime/errors.js";
import { jointModel } from "./joint/joint.js";
import { readJoint, writeJoint } from "./joint/model.js";
import { type JointOptions, trainJoint } from "./joint/train.js";
import { checkModel, readModelFile } from "./models/file.js";
import { MAX_ORDER } from "./models/ngram.js";
import type { StatisticalModel } from "./models/statistical.js";

export type TrainOptions = { method: "joint" } & JointOptions;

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
  const { data, skipped } = trainJoint(entries, options);
  return { bytes: writeJoint(data), skipped };
}

/** Reads a model file. Throws a `ModelError` for any bytes that are not one. */
export function loadModel(bytes: Uint8Array | ArrayBuffer): StatisticalModel {
  const { description, arrays } = readModelFile(bytes);
  try {
    checkModel(description.method === "joint");
    return jointModel(readJoint(description, arrays));
  } catch (error) {
    checkModel(!(error instanceof TableError));
    throw error;
  }
}
