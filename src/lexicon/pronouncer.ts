import { type Allowed, checkArgument, checkOptions, TEXT } from "../runtime/arguments.js";
import { Trace } from "../runtime/formats/trace.js";
import type { Model } from "../runtime/model.js";
import { TAKEN } from "../runtime/options/kinds.js";
import { isAlphabetic } from "../runtime/prepare.js";
import { stageSteps } from "../runtime/run/stages.js";
import { inWebAssembly } from "../runtime/wasm.js";
import { isJoiner } from "./entry.js";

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

const COUNT: Allowed = {
  what: "a whole number of 1 or more",
  test: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
};
export const PROBABILITY: Allowed = {
  what: "a number from 0 to 1",
  test: (value) => typeof value === "number" && value >= 0 && value <= 1,
};
export const PREDICT_OPTIONS = { nbest: COUNT, mass: PROBABILITY };

export const wantedCount = ({ nbest, mass }: PredictOptions): number => nbest ?? (mass === undefined ? 1 : 20);

export function select(ranked: Pronunciation[], options: PredictOptions): Pronunciation[] {
  let count = 1;
  for (let mass = ranked[0].probability; count < ranked.length && mass < (options.mass ?? Infinity); )
    mass += ranked[count++].probability;
  return ranked.slice(0, Math.min(count, wantedCount(options)));
}

const isModel = (value: unknown): value is Model => Boolean((value as Partial<Model> | undefined)?.table?.machines);
const canPredict = (value: unknown): value is Pronouncer =>
  typeof (value as Partial<Pronouncer> | undefined)?.predict === "function";

export const ANY_MODEL: Allowed = {
  what: "what `load`, `loadModel` or `tablePronouncer` gives",
  test: (value) => canPredict(value) || isModel(value),
};

/**
 * For a model as `load` gives it. A table has one pronunciation for each word. A character that it copies counts as a
 * phone, so that it is scored as the error that it is.
 */
export function tablePronouncer(model: Model): Pronouncer {
  checkArgument("the model", model, { what: "what `load` gives", test: isModel });
  const { table } = model;
  const trace = new Trace({ table, steps: stageSteps(table), wasm: inWebAssembly });
  const predict = (word: string, options?: PredictOptions): Prediction => {
    checkArgument("the word", word, TEXT);
    if (options) checkOptions(options, PREDICT_OPTIONS);
    const only: Pronunciation = { phones: [], wordStarts: [], probability: 1 };
    const unknown = new Set<string>();
    trace.read(word.trim());
    for (let part = 0; part < trace.parts; part++) {
      const phones = trace.phonesOf(part);
      const [letters] = phones;
      if (trace.kinds[part] === TAKEN) only.phones.push(...phones);
      else if (letters.trim() === "") only.wordStarts.push(only.phones.length);
      else {
        only.phones.push(letters);
        if (isAlphabetic(letters) && !isJoiner(letters) && !table.spelling.named.has(letters)) unknown.add(letters);
      }
    }
    return { pronunciations: [only], unknown: [...unknown] };
  };
  return { predict, pronounce: (word) => predict(word).pronunciations[0].phones };
}

/** Lets a loaded table stand wherever a pronouncer is asked for. */
export function toPronouncer(model: Pronouncer | Model): Pronouncer {
  checkArgument("the model", model, ANY_MODEL);
  return canPredict(model) ? model : tablePronouncer(model);
}
