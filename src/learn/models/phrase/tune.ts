import type { Progress } from "../../../support/progress.js";
import { tuneWeights } from "../likelihood.js";
import { weigh } from "../ranking.js";
import type { Criterion } from "./criteria.js";
import { type Decoder, DISTORTION, GRAPHONES, PHONES } from "./decoder.js";

const ROUNDS = 3;
const BEAM = { width: 20, margin: 8 };
const SIMPLEX_SIZES = [0.15, 0.05];
const SIMPLEX_STEPS = 120;
/** The cost of moving a weight, squared. Without it the search fits the accidents of a few hundred groups. */
const PULL = 0.005;
/** The decoder's bounds need these to be positive. */
const POSITIVE = [PHONES, GRAPHONES, DISTORTION];
const LEAST_POSITIVE = 0.001;
/** Derivations whose features agree to this many decimals count as one. */
const FEATURE_DECIMALS = 3;
const WEIGHT_DIGITS = 4;

export interface HeldOutGroup {
  letters: number[];
  references: string[][];
}

interface MeasuredOutput {
  /** Equal for equal phones within a list. */
  output: number;
  features: number[];
  measures: number[];
  isRight: boolean;
}

/** How far the worst corner of a simplex moves, as a multiple of its way to the centre of the others. */
const REFLECTION = 2;
const EXPANSION = 3;
const CONTRACTION = 0.5;

/** Nelder and Mead's search for a maximum. It needs no gradient, which a score of whole outputs does not have. */
export function maximize(value: (point: number[]) => number, start: number[], size: number, steps: number): number[] {
  const at = (point: number[]): { point: number[]; value: number } => ({ point, value: value(point) });
  const between = (from: number[], to: number[], share: number): number[] =>
    from.map((own, axis) => own + share * (to[axis] - own));
  let corners = [start, ...start.map((own, axis) => start.with(axis, own + size))].map(at);
  for (let step = 0; ; step++) {
    corners.sort((a, b) => b.value - a.value);
    const [best, worst] = [corners[0], corners[start.length]];
    if (step === steps) return best.point;
    const others = corners.slice(0, -1);
    const centre = start.map((_, axis) => others.reduce((sum, { point }) => sum + point[axis], 0) / others.length);
    let next = at(between(worst.point, centre, REFLECTION));
    if (next.value > best.value) {
      const further = at(between(worst.point, centre, EXPANSION));
      if (further.value > next.value) next = further;
    } else if (next.value <= others[others.length - 1].value) next = at(between(worst.point, centre, CONTRACTION));
    corners =
      next.value > worst.value
        ? [...others, next]
        : corners.map(({ point }) => at(between(point, best.point, CONTRACTION)));
  }
}

/** The criterion, were each list decoded under these weights. */
function judge(lists: MeasuredOutput[][], weights: number[], criterion: Criterion): number {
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
  decoder: Pick<Decoder, "decode">,
  heldOut: HeldOutGroup[],
  start: number[],
  free: number[],
  criterion: Criterion,
  progress?: Progress,
): number[] {
  const pools = heldOut.map(() => ({
    outputs: new Map<string, number>(),
    derivations: new Map<string, MeasuredOutput>(),
  }));
  const withFree = (point: number[]): number[] =>
    start.map((fixed, feature) => {
      const value = point[free.indexOf(feature)];
      return value === undefined ? fixed : POSITIVE.includes(feature) ? Math.max(LEAST_POSITIVE, value) : value;
    });
  let point = free.map((feature) => start[feature]);
  let lists: MeasuredOutput[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const weights = withFree(point);
    lists = heldOut.map(({ letters, references }, index) => {
      progress?.("tuning", round + index / heldOut.length, ROUNDS);
      const { outputs, derivations } = pools[index];
      for (const { phones, features } of decoder.decode(letters, weights, BEAM)) {
        const text = phones.join(" ");
        const output = outputs.get(text) ?? outputs.size;
        outputs.set(text, output);
        const key = `${output} ${features.map((value) => value.toFixed(FEATURE_DECIMALS))}`;
        if (derivations.has(key)) continue;
        const isRight = references.some((reference) => reference.join(" ") === text);
        derivations.set(key, { output, features, measures: criterion.measure(phones, references), isRight });
      }
      return [...derivations.values()];
    });
    const value = (trial: number[]): number =>
      judge(lists, withFree(trial), criterion) -
      PULL * trial.reduce((sum, own, axis) => sum + (own - start[free[axis]]) ** 2, 0);
    for (const size of SIMPLEX_SIZES) point = maximize(value, point, size, SIMPLEX_STEPS);
  }

  const weights = withFree(point);
  const [scale] = tuneWeights(
    lists.map((list) => ({
      derivations: list.map(({ features }) => ({ features: [weigh(features, weights)] })),
      isRight: list.map(({ isRight }) => isRight),
    })),
    [1],
  );
  return weights.map((weight) => Number((scale * weight).toPrecision(WEIGHT_DIGITS)));
}
