import type { Model } from "../../runtime/model.js";
import { configure } from "../../runtime/output/configure.js";
import type { RunOptions } from "../../runtime/output/options.js";
import { loadNumbers } from "../../text/normalize/numbers.js";

/** The options of a run as plain data, which another thread can be sent. `numbers` is a language. */
export interface Settings extends Omit<RunOptions, "numbers" | "onUnknown"> {
  numbers?: string;
}

export const applySettings = async (model: Model, { numbers, ...options }: Settings): Promise<Model> =>
  configure(model, { ...options, numbers: numbers === undefined ? undefined : await loadNumbers(numbers) });
