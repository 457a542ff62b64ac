import { editDistance } from "../../../support/edit-distance.js";

export const CRITERIA = ["bleu", "levenshtein"] as const;

/** A way to score many outputs at once, from numbers that add up over them. Higher is better. */
export interface Criterion {
  /** How many of each list's best outputs count. */
  best: number;
  measure(phones: string[], references: string[][]): number[];
  total(sums: number[], lists: number): number;
}

const ORDERS = [1, 2, 3, 4];
const NEVER_ZERO = 1e-9;

function countNgrams(phones: string[], order: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (let at = 0; at + order <= phones.length; at++) {
    const key = phones.slice(at, at + order).join(" ");
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The logarithm of BLEU over phones. */
const bleu: Criterion = {
  best: 1,
  measure(phones, references) {
    const matches = ORDERS.map((order) => {
      const allowed = references.map((reference) => countNgrams(reference, order));
      const clip = ([key, count]: [string, number]): number =>
        Math.min(count, Math.max(...allowed.map((own) => own.get(key) ?? 0)));
      return [...countNgrams(phones, order)].reduce((sum, ngram) => sum + clip(ngram), 0);
    });
    const [nearest] = references
      .map(({ length }) => length)
      .sort((a, b) => Math.abs(a - phones.length) - Math.abs(b - phones.length));
    return [...matches, ...ORDERS.map((order) => Math.max(0, phones.length - order + 1)), nearest];
  },
  total(sums) {
    const precision = ORDERS.reduce(
      (sum, _, index) => sum + Math.log((sums[index] + 1) / (sums[index + ORDERS.length] + 1)),
      0,
    );
    return precision / ORDERS.length + Math.min(0, 1 - sums[2 * ORDERS.length] / (sums[ORDERS.length] + NEVER_ZERO));
  },
};

/** An output as far from its reference as that is long would cost without bound. */
const LEAST_SIMILARITY = 0.05;
const LIST_LENGTH = 3;

/** The paper's S, the sum of log(1 - distance / length) over 3-best lists, as a mean. It is 0 when all are right. */
const levenshtein: Criterion = {
  best: LIST_LENGTH,
  measure(phones, references) {
    const similarities = references.map(
      (reference) => 1 - editDistance(phones, reference) / Math.max(1, reference.length),
    );
    return [Math.log(Math.max(LEAST_SIMILARITY, ...similarities))];
  },
  total: ([sum], lists) => sum / (LIST_LENGTH * lists),
};

export const criterionNamed = (name: (typeof CRITERIA)[number]): Criterion => (name === "bleu" ? bleu : levenshtein);
