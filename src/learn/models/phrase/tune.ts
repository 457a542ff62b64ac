import type { Progress } from "../../../support/progress.js";
import { tuneWeights } from "../likelihood.js";
import { weigh } from "../ranking.js";
import type { Criterion } from "./criteria.js";
import { type Decoder, DISTORTION, GRAPHONES, PHONES } from "./decoder.js";
import { maximize } from "./simplex.js";

const ROUNDS = 3;
const BEAM = { width: 20, margin: 8 };
const SIMPLEX_SIZES = [0.15, 0.05];
const SIMPLEX_STEPS = 120;
/** The cost of moving a weight, squared. Without it the search fits the accidents of a few hundred groups. */
const PULL = 0.005;
/** The decoder's bounds need these to be positive. */
const POSITIVE = [PHONES, GRAPHONES, DISTORTION];

export interface HeldOut {
  letters: number[];
  references: string[][];
}

interface Candidate {
  /** Equal for equal phones within a list. */
  output: number;
  features: number[];
  measures: number[];
  isRight: boolean;
}

/** The criterion, were each list decoded under these weights. */
function judge(lists: Candidate[][], weights: number[], criterion: Criterion): number {
  const sums: number[] = [];
  for (const list of lists) {
    const scores = list.map(({ features }) => weigh(features, weights));
    for (let taken = 0; taken < criterion.best; taken++) {
      let best = 0;
      for (let index = 1; index < list.length; index++) if (scores[index] > scores[best]) best = index;
      if (scores[best] === -Infinity) break;
      list[best].measures.forEach((value, index) => {
        sums[index] = (sums[index] ?? 0) + value;
      });
      for (let index = 0; index < list.length; index++)
        if (list[index].output === list[best].output) scores[index] = -Infinity;
    }
  }
  return criterion.total(sums, lists.length);
}

/**
 * Decodes the held-out groups, searches the weights over all outputs so far, and does so again. The weight of the phone
 * model stays where it starts, as in the paper: only ratios matter to a ranking. At the end all are scaled together, so
 * that probabilities are about as sure as they are right.
 */
export function tunePhraseWeights(
  decoder: Decoder,
  heldOut: HeldOut[],
  start: number[],
  free: number[],
  criterion: Criterion,
  progress?: Progress,
): number[] {
  const pools = heldOut.map(() => ({ outputs: new Map<string, number>(), candidates: new Map<string, Candidate>() }));
  const withFree = (point: number[]): number[] =>
    start.map((fixed, feature) => {
      const value = point[free.indexOf(feature)];
      return value === undefined ? fixed : POSITIVE.includes(feature) ? Math.max(0.001, value) : value;
    });
  let point = free.map((feature) => start[feature]);
  let lists: Candidate[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const weights = withFree(point);
    lists = heldOut.map(({ letters, references }, index) => {
      progress?.("tuning", round + index / heldOut.length, ROUNDS);
      const { outputs, candidates } = pools[index];
      for (const { phones, features } of decoder.decode(letters, weights, BEAM)) {
        const text = phones.join(" ");
        const output = outputs.get(text) ?? outputs.size;
        outputs.set(text, output);
        const key = `${output} ${features.map((value) => value.toFixed(3))}`;
        if (candidates.has(key)) continue;
        const isRight = references.some((reference) => reference.join(" ") === text);
        candidates.set(key, { output, features, measures: criterion.measure(phones, references), isRight });
      }
      return [...candidates.values()];
    });
    const value = (trial: number[]): number =>
      judge(lists, withFree(trial), criterion) -
      PULL * trial.reduce((sum, own, axis) => sum + (own - start[free[axis]]) ** 2, 0);
    for (const size of SIMPLEX_SIZES) point = maximize(value, point, size, SIMPLEX_STEPS);
  }

  const weights = withFree(point);
  const [scale] = tuneWeights(
    lists.map((list) => ({
      candidates: list.map(({ features }) => ({ features: [weigh(features, weights)] })),
      isRight: list.map(({ isRight }) => isRight),
    })),
    [1],
  );
  return weights.map((weight) => Number((scale * weight).toPrecision(4)));
}
