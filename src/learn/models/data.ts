import type { Lettering } from "../letters.js";
import { Classifier, MAX_CHOICES } from "./classifier.js";
import {
  checkModel,
  FIRST_FORMAT,
  FORMAT_WITH_DISTINCTIONS,
  isInteger,
  isNumbers,
  isStrings,
  writeModelFile,
} from "./file.js";
import { classifierOf, type Inventory, type NumberedGraphone } from "./inventory.js";
import { BOUNDARY, MAX_ORDER } from "./ngram.js";

/**
 * What is stored of a model of any method. It keeps the aligned lexicon and not its n-grams or phrases, which take
 * twenty times the room, and are about as quick to count as to read.
 */
export interface ModelData extends Inventory, Lettering {
  /** The training words as graphones, with boundaries. */
  text: Int32Array;
  order: number;
  /** Of the method's features; 0 for evidence that the model does not have. */
  weights: number[];
  classifier?: Float32Array;
  /** A table of induced rules. */
  rules?: Uint8Array;
}

/** After the description: the text, the classifier, the table that preprocesses, and that of induced rules. */
const ARRAY_COUNT = 4;

export function writeModelData(data: ModelData, settings: { method: string }): Uint8Array {
  const { letters, graphones, order, weights, decomposes, text, classifier, preprocess = [], rules = [] } = data;
  const { keepCase, keepJoiners } = data;
  const kept = keepCase || keepJoiners ? { keepCase, keepJoiners } : undefined;
  const description = { ...settings, order, weights, decomposes, ...kept, letters, graphones };
  const packed = classifier ? classifierOf(data, classifier).pack() : [];
  return writeModelFile(kept ? FORMAT_WITH_DISTINCTIONS : FIRST_FORMAT, description, [text, packed, preprocess, rules]);
}

export function readModelData(
  description: Record<string, unknown>,
  arrays: ArrayLike<number>[],
  features: number,
): ModelData {
  const { order, weights, letters, graphones } = description;
  checkModel(arrays.length === ARRAY_COUNT && isInteger(order, 1, MAX_ORDER) && isNumbers(weights, features));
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
  const lettering: Lettering = {
    decomposes: description.decomposes === true,
    keepCase: description.keepCase === true,
    keepJoiners: description.keepJoiners === true,
    preprocess,
  };
  return { ...lettering, order, weights, letters, graphones, text, classifier, rules };
}
