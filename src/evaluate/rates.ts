/** A share, as a fraction, with the ends of its 95 % confidence interval. */
export interface Rate {
  rate: number;
  low: number;
  high: number;
}

/** What one word adds to a rate. */
export interface Observation {
  errors: number;
  size: number;
  weight: number;
}

/** The normal quantile that leaves 2.5 % on each side. */
const Z = 1.959964;

const sum = <T>(items: T[], term: (item: T) => number): number => items.reduce((total, item) => total + term(item), 0);

/** Wilson's score interval, which stays honest near 0, where error rates are. */
function wilson(rate: number, trials: number): Rate {
  const pull = Z ** 2 / trials;
  const centre = (rate + pull / 2) / (1 + pull);
  const reach = Math.sqrt(pull * (rate * (1 - rate) + pull / 4)) / (1 + pull);
  return { rate, low: rate === 0 ? 0 : centre - reach, high: rate === 1 ? 1 : centre + reach };
}

/** Kish's effective size: how many words of equal weight would tell as much. */
const effectiveWords = (words: Observation[]): number =>
  sum(words, ({ weight }) => weight) ** 2 / sum(words, ({ weight }) => weight ** 2);

/** The weighted share of words with any error. */
export function wordErrorRate(words: Observation[]): Rate {
  const wrong = sum(words, ({ errors, weight }) => (errors > 0 ? weight : 0));
  return wilson(wrong / sum(words, ({ weight }) => weight), effectiveWords(words));
}

/**
 * Errors come in clumps within a word, so phones are not independent trials. The variance of the ratio is taken
 * between words, and Wilson's interval gets the number of independent phones that would have that variance.
 */
export function phoneErrorRate(words: Observation[]): Rate {
  const phones = sum(words, ({ size, weight }) => size * weight);
  const rate = sum(words, ({ errors, weight }) => errors * weight) / phones;
  const squares = sum(words, ({ errors, size, weight }) => (weight * (errors - rate * size)) ** 2);
  const variance = (squares / phones ** 2) * (words.length / Math.max(1, words.length - 1));
  if (rate > 1) {
    // Insertions have made it more than a proportion.
    const reach = Z * Math.sqrt(variance);
    return { rate, low: Math.max(0, rate - reach), high: rate + reach };
  }
  const fewest = effectiveWords(words);
  if (variance === 0 || rate === 1) return wilson(rate, fewest);
  const most = (fewest * phones) / sum(words, ({ weight }) => weight);
  return wilson(rate, Math.min(most, (rate * (1 - rate)) / variance));
}
