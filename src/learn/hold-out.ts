/** How much of a lexicon a learner sets aside, to choose its settings on words that it has not seen. */
export interface HoldOutPlan {
  /** With fewer words than this, the choice would be chance, so none is held out. */
  minWords: number;
  /** One word in this many is held out, or fewer if that would be more than `maxHeldOut`. */
  every: number;
  maxHeldOut?: number;
}

/** The place of the held-out word in each stretch. Any would do, but another would change every model. */
const PLACE = 3;

/** Both parts keep the order of `words`. A sorted lexicon thus leaves each held-out word's relatives in `rest`. */
export function holdOut<Word>(
  words: Word[],
  { minWords, every, maxHeldOut = Infinity }: HoldOutPlan,
): { rest: Word[]; heldOut: Word[] } {
  if (words.length < minWords) return { rest: words, heldOut: [] };
  const stretch = Math.max(every, Math.ceil(words.length / maxHeldOut));
  return {
    rest: words.filter((_, index) => index % stretch !== PLACE),
    heldOut: words.filter((_, index) => index % stretch === PLACE),
  };
}
