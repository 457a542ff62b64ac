import { type Derivation, shares } from "./ranking.js";

const STEPS = 150;
const LEARNING_RATE = 0.1;
/** How hard weights are drawn back to where they started, in words' worth of evidence. */
const PULL = 10;
const LEAST_WEIGHT = 0.01;
const WEIGHT_DECIMALS = 3;
/** Sums that divide start here, so that neither is ever 0. */
const FIRST_SQUARE = 1e-6;
const LEAST_SHARE = 1e-300;

/**
 * The weights under which the held-out words' listed pronunciations are likeliest among what the search finds. That also
 * makes the model's probabilities about as sure as it is right. A weight that starts at 0 stays there.
 */
export function tuneWeights(
  lists: { derivations: Pick<Derivation, "features">[]; isRight: boolean[] }[],
  start: number[],
): number[] {
  const useful = lists.filter(({ isRight }) => isRight.includes(true) && isRight.includes(false));
  const weights = [...start];
  const squares = start.map(() => FIRST_SQUARE);
  for (let step = 0; step < STEPS; step++) {
    const gradient = weights.map((weight, feature) => PULL * (start[feature] - weight));
    for (const { derivations, isRight } of useful) {
      const all = shares(derivations, weights);
      const right = all.reduce((sum, share, index) => sum + (isRight[index] ? share : 0), LEAST_SHARE);
      derivations.forEach(({ features }, index) => {
        const surplus = (isRight[index] ? all[index] / right : 0) - all[index];
        for (let feature = 0; feature < features.length; feature++) gradient[feature] += surplus * features[feature];
      });
    }
    gradient.forEach((slope, feature) => {
      if (start[feature] === 0) return;
      squares[feature] += slope * slope;
      weights[feature] = Math.max(
        LEAST_WEIGHT,
        weights[feature] + (LEARNING_RATE * slope) / Math.sqrt(squares[feature]),
      );
    });
  }
  return weights.map((weight) => Number(weight.toFixed(WEIGHT_DECIMALS)));
}
