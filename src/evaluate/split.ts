import { createMatchKey, type Entry, groupByWord } from "../lexicon/entry.js";
import { type Allowed, checkArgument, checkOptions } from "../runtime/arguments.js";
import { shuffled } from "../support/shuffle.js";
import { EvaluationError } from "./errors.js";

/**
 * `uniform` holds out every tenth word, `random` a random tenth, and `folds` each word once. A `seed`, 1 by default,
 * gives the same split on every machine.
 */
export type Split =
  { kind: "uniform" } | { kind: "random"; seed?: number } | { kind: "folds"; folds: number; seed?: number };

export interface Fold {
  train: Entry[];
  test: Entry[];
}

export const DEFAULT_SEED = 1;
const TENTHS = 10;
const KINDS = ["uniform", "random", "folds"];
const NUMBER: Allowed = { what: "a number", test: Number.isFinite };

/** The variants of a word stay together, and both sides of a fold keep the lexicon's order. */
export function* splitEntries(entries: Entry[], split: Split): Generator<Fold> {
  checkArgument("the `kind` of the split", Object(split).kind, KINDS);
  checkOptions<Split & { folds?: number; seed?: number }>(split, { kind: KINDS, folds: NUMBER, seed: NUMBER });
  const parts = split.kind === "folds" ? split.folds : TENTHS;
  if (!Number.isInteger(parts) || parts < 2) {
    throw new EvaluationError(`cannot make ${parts} folds. Ask for a whole number of 2 or more.`);
  }
  const words = [...groupByWord(entries, createMatchKey()).values()];
  if (words.length < parts) {
    throw new EvaluationError(
      `this split needs ${parts} words, and the lexicon has ${words.length}. Add words, or use fewer folds.`,
    );
  }
  const order = split.kind === "uniform" ? words : shuffled(words, split.seed ?? DEFAULT_SEED);
  for (let part = split.kind === "folds" ? 0 : parts - 1; part < parts; part++) {
    const held = new Set(order.filter((_, index) => index % parts === part).flat());
    yield { train: entries.filter((entry) => !held.has(entry)), test: entries.filter((entry) => held.has(entry)) };
  }
}
