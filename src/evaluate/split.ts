import { type Entry, groupByWord } from "../lexicon/entry.js";
import { EvaluationError } from "./errors.js";

/** `uniform` holds out every tenth word, `random` a random tenth, and `folds` each word once. */
export type Split =
  { kind: "uniform" } | { kind: "random"; seed?: number } | { kind: "folds"; folds: number; seed?: number };

export interface Fold {
  train: Entry[];
  test: Entry[];
}

export const DEFAULT_SEED = 1;
const TENTHS = 10;

/** MurmurHash3's finaliser: a bijection on 32 bits in which every bit moves every other. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Integer arithmetic only, so that a seed names the same split on every machine and in every version. */
function shuffled<T>(items: T[], seed: number): T[] {
  const salt = scramble(seed);
  return items
    .map((item, index) => ({ item, rank: scramble(scramble(index) ^ salt) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** The variants of a word stay together, and both sides of a fold keep the lexicon's order. */
export function* splitEntries(entries: Entry[], split: Split): Generator<Fold> {
  const parts = split.kind === "folds" ? split.folds : TENTHS;
  if (!Number.isInteger(parts) || parts < 2) {
    throw new EvaluationError(`cannot make ${parts} folds. Ask for a whole number of 2 or more.`);
  }
  const words = [...groupByWord(entries).values()];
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
