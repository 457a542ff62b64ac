import { isAnyVowel } from "../../lexicon/phones.js";
import { Symbols } from "../../support/numbering.js";
import type { Graphone } from "../align/alignment.js";
import { Classifier, type LabelledWord, NO_CHOICE } from "./classifier.js";
import { BOUNDARY } from "./ngram.js";

/** A graphone with its letters as numbers. Letter 0 is the space. */
export interface NumberedGraphone extends Pick<Graphone, "phones"> {
  letters: number[];
}

/** A graphone with its letters apart, since a letter may be more than one character. */
export interface SpelledGraphone extends Pick<Graphone, "phones"> {
  letters: string[];
}

export interface Inventory {
  letters: string[];
  /** Graphone 0 is the boundary. The rest are in order of falling frequency. */
  graphones: NumberedGraphone[];
}

/** Gives the inventory, and each sequence in its numbers. Every letter gets a graphone alone, if need be a silent one. */
export function numberGraphones(spelled: SpelledGraphone[][]): Inventory & { sequences: number[][] } {
  const letters = new Symbols([" "]);
  const found = new Map<string, NumberedGraphone & { count: number; id: number }>();
  const note = (own: number[], phones: string[]): { id: number } => {
    const key = `${own} ${phones.join(" ")}`;
    const graphone = found.get(key) ?? { letters: own, phones, count: 0, id: 0 };
    found.set(key, graphone);
    graphone.count++;
    return graphone;
  };
  const noted = spelled.map((sequence) => sequence.map((one) => note(one.letters.map(letters.id), one.phones)));
  const alone = new Set([...found.values()].flatMap(({ letters: own }) => (own.length === 1 ? own : [])));
  for (let letter = 1; letter < letters.names.length; letter++) if (!alone.has(letter)) note([letter], []);
  const sorted = [...found.values()].sort((a, b) => b.count - a.count);
  sorted.forEach((graphone, index) => {
    graphone.id = index + 1;
  });
  return {
    letters: letters.names,
    graphones: [{ letters: [0], phones: [] }, ...sorted.map(({ letters: own, phones }) => ({ letters: own, phones }))],
    sequences: noted.map((sequence) => sequence.map(({ id }) => id)),
  };
}

/** By letter: the graphones that start with it. Where training had no phrases, a space is a boundary. */
export function choicesOf({ letters, graphones }: Inventory): number[][] {
  const choices = letters.map((): number[] => []);
  for (let id = 1; id < graphones.length; id++) choices[graphones[id].letters[0]].push(id);
  if (choices[0].length === 0) choices[0].push(BOUNDARY);
  return choices;
}

export function classifierOf(data: Inventory, weights: Float32Array): Classifier {
  const choices = choicesOf(data);
  // A letter counts as a vowel if the commonest of its graphones with a sound starts with one, in IPA or in ASCII.
  const vowels = Uint8Array.from(choices, (ids) => {
    const [first = ""] = ids.map((id) => data.graphones[id].phones).find(({ length }) => length > 0) ?? [];
    return Number(isAnyVowel(first));
  });
  return new Classifier(
    weights,
    vowels,
    choices.map(({ length }) => length),
    choices[0][0] === BOUNDARY,
  );
}

/** What the classifier learns from sequences of graphones. */
export function labelWords(inventory: Inventory, sequences: number[][]): LabelledWord[] {
  const choices = choicesOf(inventory);
  return sequences.map((sequence) => {
    const word: LabelledWord = { letters: [], choices: [] };
    for (const id of sequence) {
      inventory.graphones[id].letters.forEach((letter, offset) => {
        word.letters.push(letter);
        word.choices.push(offset === 0 ? choices[letter].indexOf(id) : NO_CHOICE);
      });
    }
    return word;
  });
}

/** The phones of some graphones, and where the words after the first start among them. */
export function spellOut({ graphones }: Inventory, ids: number[]): { phones: string[]; wordStarts: number[] } {
  const phones: string[] = [];
  const wordStarts: number[] = [];
  for (const id of ids) {
    if (graphones[id].letters[0] === 0) wordStarts.push(phones.length);
    for (const phone of graphones[id].phones) phones.push(phone);
  }
  return { phones, wordStarts };
}
