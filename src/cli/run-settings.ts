import { loadNumbers } from "../lexicon/numbers.js";
import { configure, type RunOptions } from "../runtime/configure.js";
import type { Model } from "../runtime/model.js";

/** The options of a run as plain data, which another thread can be sent. `numbers` is a language. */
export interface Settings extends Omit<RunOptions, "numbers" | "onUnknown"> {
  numbers?: string;
}

export const applySettings = async (model: Model, { numbers, ...options }: Settings): Promise<Model> =>
  configure(model, { ...options, numbers: numbers === undefined ? undefined : await loadNumbers(numbers) });
