import type { Progress } from "../../support/progress.js";
import { Classifier, MAX_CHOICES } from "./classifier.js";
import { checkModel, isInteger, isNumbers, isStrings, writeModelFile } from "./file.js";
import { classifierOf, type Inventory, type NumberedGraphone } from "./inventory.js";
import type { Lettering } from "./letters.js";
import { BOUNDARY, MAX_ORDER } from "./ngram.js";

export interface CommonOptions {
  /** Of the n-gram models. By default the method chooses. */
  order?: number;
  /** A table that rewrites each word first. */
  preprocess?: Uint8Array;
  progress?: Progress;
}

/**
 * What is stored of a model of any method. It keeps the aligned lexicon and not its n-grams or phrases, which take
 * twenty times the room, and are about as quick to count as to read.
 */
export interface Learnt extends Inventory, Lettering {
  /** The training words as graphones, with boundaries. */
  text: Int32Array;
  order: number;
  /** Of the method's features; 0 for evidence that the model does not have. */
  weights: number[];
  classifier?: Float32Array;
  /** A table of induced rules. */
  rules?: Uint8Array;
}

export function writeLearnt(data: Learnt, settings: { method: string }): Uint8Array {
  const { letters, graphones, order, weights, decomposes, text, classifier, preprocess = [], rules = [] } = data;
  const description = { ...settings, order, weights, decomposes, letters, graphones };
  return writeModelFile(description, [
    text,
    classifier ? classifierOf(data, classifier).pack() : [],
    preprocess,
    rules,
  ]);
}

export function readLearnt(
  description: Record<string, unknown>,
  arrays: ArrayLike<number>[],
  features: number,
): Learnt {
  const { order, weights, decomposes, letters, graphones } = description;
  checkModel(arrays.length === 4 && isInteger(order, 1, MAX_ORDER) && isNumbers(weights, features));
  checkModel(isStrings(letters) && letters.length > 0 && Array.isArray(graphones) && graphones.length > 1);
  const isSound = (graphone: Partial<NumberedGraphone> | null): boolean =>
    isStrings(graphone?.phones) &&
    Array.isArray(graphone.letters) &&
    graphone.letters.length > 0 &&
    graphone.letters.every((letter) => isInteger(letter, 0, letters.length - 1));
  const text = new Int32Array(arrays[0]);
  checkModel(graphones.every(isSound) && text.every((id) => id >= 0 && id < graphones.length));
  checkModel(text.length > 2 && text[0] === BOUNDARY && text.at(-1) === BOUNDARY);
  const [, packed, preprocess, rules] = arrays.map((array) => (array.length > 0 ? new Uint8Array(array) : undefined));
  checkModel(!packed || Number.isInteger(Math.log2(packed.length - MAX_CHOICES)));
  const classifier = packed && Classifier.unpack(packed);
  return { order, weights, decomposes: decomposes === true, letters, graphones, text, classifier, preprocess, rules };
}
