import { type InduceOptions, induce } from "../learn/induce/induce.js";
import { loadModel, type TrainOptions, train } from "../learn/train.js";
import type { Skipped } from "../lexicon/entry.js";
import { type LexiconInput, toEntries } from "../lexicon/input.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { checkArgument, describeValue } from "../runtime/arguments.js";
import { load } from "../runtime/model.js";

export const METHODS = ["induce", "exact", "joint", "phrase"] as const;
export type Method = (typeof METHODS)[number];

/** A method with the options of `induce` or of `train`, whichever it belongs to. */
export type MethodOptions = ({ method: "induce" | "exact" } & Omit<InduceOptions, "exact">) | TrainOptions;

export interface MethodResult {
  pronouncer: Pronouncer;
  /** The table or the model file. */
  bytes: Uint8Array;
  /** The entries that could not be used. */
  skipped: Skipped[];
}

/** Learns from a lexicon by any method, so that methods can be compared alike. */
export function learnByMethod(lexicon: LexiconInput, options: MethodOptions): MethodResult {
  const entries = toEntries(lexicon);
  checkArgument("the options", options, {
    what: 'an object such as { method: "induce" }',
    test: (value) => describeValue(value) === "an object",
  });
  checkArgument("`method`", options.method, METHODS);
  if (options.method === "joint" || options.method === "phrase") {
    const { bytes, skipped } = train(entries, options);
    return { pronouncer: loadModel(bytes), bytes, skipped };
  }
  const { method, ...rest } = options;
  const { bytes, skipped } = induce(entries, { ...rest, exact: method === "exact" });
  return { pronouncer: tablePronouncer(load(bytes)), bytes, skipped };
}
