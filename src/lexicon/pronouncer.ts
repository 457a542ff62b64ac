import type { Model } from "../runtime/model.js";
import { isAlphabetic } from "../runtime/prepare.js";
import { createUnitLister } from "../runtime/walk/units.js";

export interface Pronunciation {
  phones: string[];
  /** In a phrase: the index of the first phone of each word after the first, where the model keeps words apart. */
  wordStarts: number[];
  /** Its share among all that the search found. */
  probability: number;
}

export interface PredictOptions {
  /** At most this many pronunciations: 1 by default, or 20 with `mass`. */
  nbest?: number;
  /** No more than it takes to reach this probability together. */
  mass?: number;
}

export interface Prediction {
  /** Distinct, the likeliest first; always at least one. */
  pronunciations: Pronunciation[];
  /** The letters that the model does not know. */
  unknown: string[];
}

/** What every kind of model can do, so that all are scored and used alike. */
export interface Pronouncer {
  /** The phones of a word or phrase. */
  pronounce(word: string): string[];
  predict(word: string, options?: PredictOptions): Prediction;
}

export const wantedCount = ({ nbest, mass }: PredictOptions): number => nbest ?? (mass === undefined ? 1 : 20);

export function select(ranked: Pronunciation[], options: PredictOptions): Pronunciation[] {
  let count = 1;
  for (let mass = ranked[0].probability; count < ranked.length && mass < (options.mass ?? Infinity); )
    mass += ranked[count++].probability;
  return ranked.slice(0, Math.min(count, wantedCount(options)));
}

/**
 * For a model as `load` gives it. A table has one pronunciation for each word. A character that it copies counts as a
 * phone, so that it is scored as the error that it is.
 */
export function tablePronouncer({ table }: Model): Pronouncer {
  const unitsOf = createUnitLister(table);
  const predict = (word: string): Prediction => {
    const only: Pronunciation = { phones: [], wordStarts: [], probability: 1 };
    const unknown = new Set<string>();
    for (const { letters, phones } of unitsOf(word.trim())) {
      if (phones) only.phones.push(...phones);
      else if (letters.trim() === "") only.wordStarts.push(only.phones.length);
      else {
        only.phones.push(letters);
        if (isAlphabetic(letters) && !table.spelling.named.has(letters)) unknown.add(letters);
      }
    }
    return { pronunciations: [only], unknown: [...unknown] };
  };
  return { predict, pronounce: (word) => predict(word).pronunciations[0].phones };
}
