import { isVowel } from "../../lexicon/phones.js";
import type { Graphone } from "../alignment.js";
import { Classifier, MAX_CHOICES } from "../models/classifier.js";
import { checkModel, isInteger, isNumbers, isStrings, writeModelFile } from "../models/file.js";
import type { Lettering } from "../models/letters.js";
import { BOUNDARY, MAX_ORDER } from "../models/ngram.js";

/** A graphone with its letters as numbers. Letter 0 is the space. */
export interface NumberedGraphone extends Pick<Graphone, "phones"> {
  letters: number[];
}

/** What each weight multiplies: the two n-gram models, the classifier, and agreement with induced rules. */
export const FORWARD = 0;
export const BACKWARD = 1;
export const LETTERS = 2;
export const RULES = 3;

/**
 * All that is stored of a joint-sequence model. It keeps the aligned lexicon and not its n-grams, which take twenty
 * times the room, and are about as quick to count as to read.
 */
export interface JointData extends Lettering {
  letters: string[];
  /** Graphone 0 is the boundary. The rest are in order of falling frequency. */
  graphones: NumberedGraphone[];
  /** The training words as graphones, with boundaries. */
  text: Int32Array;
  order: number;
  /** 0 for evidence that the model does not have. */
  weights: number[];
  classifier?: Float32Array;
  /** A table of induced rules. */
  rules?: Uint8Array;
}

/** By letter: the graphones that start with it. Where training had no phrases, a space is a boundary. */
export function choicesOf({ letters, graphones }: Pick<JointData, "letters" | "graphones">): number[][] {
  const choices = letters.map((): number[] => []);
  for (let id = 1; id < graphones.length; id++) choices[graphones[id].letters[0]].push(id);
  if (choices[0].length === 0) choices[0].push(BOUNDARY);
  return choices;
}

export function classifierOf(data: Pick<JointData, "letters" | "graphones">, weights: Float32Array): Classifier {
  const choices = choicesOf(data);
  // A letter counts as a vowel if the commonest of its graphones with a sound starts with one, in IPA or in ASCII.
  const vowels = Uint8Array.from(choices, (ids) => {
    const [first = ""] = ids.map((id) => data.graphones[id].phones).find(({ length }) => length > 0) ?? [];
    return Number(isVowel(first) || /^[AEIOUY@{29]/.test(first));
  });
  return new Classifier(
    weights,
    vowels,
    choices.map(({ length }) => length),
    choices[0][0] === BOUNDARY,
  );
}

export function writeJoint(data: JointData): Uint8Array {
  const { letters, graphones, order, weights, decomposes, text, classifier, preprocess = [], rules = [] } = data;
  const description = { method: "joint", order, weights, decomposes, letters, graphones };
  return writeModelFile(description, [
    text,
    classifier ? classifierOf(data, classifier).pack() : [],
    preprocess,
    rules,
  ]);
}

export function readJoint(description: Record<string, unknown>, arrays: ArrayLike<number>[]): JointData {
  const { order, weights, decomposes, letters, graphones } = description;
  checkModel(arrays.length === 4 && isInteger(order, 1, MAX_ORDER) && isNumbers(weights, 4));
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
