import type { Evaluation, WrongWord } from "../../evaluate/evaluate.js";
import { createWordKey } from "../../lexicon/entry.js";

/** A mended word is given as it was before the edit, and a broken one as it is after. */
export interface Changes {
  mended: WrongWord[];
  broken: WrongWord[];
}

export function changesBetween(before: Evaluation, after: Evaluation): Changes {
  const keyOf = createWordKey();
  const onlyIn = (one: Evaluation, other: Evaluation): WrongWord[] => {
    const shared = new Set(other.wrong.map(({ word }) => keyOf(word)));
    return one.wrong.filter(({ word }) => !shared.has(keyOf(word)));
  };
  return { mended: onlyIn(before, after), broken: onlyIn(after, before) };
}
