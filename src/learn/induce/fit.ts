import { LearningError } from "../input.js";

/** What rules of one least gain cost, and what they get right. */
export interface SizeStep {
  minGain: number;
  rules: number;
  /** Listed words. */
  listed: number;
  /** The size of the table. */
  bytes: number;
  /** How many of the lexicon's aligned words the rules get wrong, listed or not. */
  wrong: number;
}

export const BYTES_PER_KB = 1000;
/** The search comes down from a gain this many times the lowest, since small tables are quick to make. */
const FIRST_FACTOR = 64;
const STEP = 4;
/** No rule but a default has a gain this high. */
const HIGHEST_GAIN = 1e7;
const REFINEMENTS = 3;
/** A table that takes this share of the room is large enough. */
const FULL = 0.95;

/**
 * Finds the lowest gain from `lowest` up whose table fits. Size falls about as a power of the gain, so each refinement
 * interpolates on logarithms. Listed words make it rise again at high gains, so a table that is too large does not end
 * the search until one has fitted.
 */
export function fitSize<Draft extends { step: SizeStep }>(
  maxSize: number,
  lowest: number,
  draftAt: (minGain: number) => Draft,
): { best: Draft; steps: SizeStep[] } {
  const room = maxSize * BYTES_PER_KB;
  const steps: SizeStep[] = [];
  let best: Draft | undefined;
  let over: SizeStep | undefined;
  const attempt = (minGain: number): void => {
    const draft = draftAt(Number(minGain.toPrecision(3)));
    steps.push(draft.step);
    if (draft.step.bytes <= room) best = draft;
    else if (best || !over || draft.step.bytes < over.bytes || minGain > over.minGain) over = draft.step;
  };
  const isRising = (): boolean => steps.length > 1 && steps[steps.length - 1].bytes > steps[steps.length - 2].bytes;

  for (let factor = FIRST_FACTOR; factor >= 1; factor /= STEP) {
    attempt(lowest * factor);
    if (steps[steps.length - 1].bytes > room && (best || isRising())) break;
  }
  if (!best) over = steps[0];
  for (let gain = lowest * FIRST_FACTOR * STEP; !best && gain < HIGHEST_GAIN; gain *= STEP ** 2) attempt(gain);
  if (!best) {
    const least = Math.ceil(Math.min(...steps.map(({ bytes }) => bytes)) / BYTES_PER_KB);
    throw new LearningError(
      (name) =>
        `the smallest table takes ${least} KB${steps[0].listed > 0 ? `, with the words of ${name("frequencies")}` : ""}. ` +
        `Raise ${name("maxSize")} to that`,
      [],
      "too-large",
    );
  }

  for (let round = 0; round < REFINEMENTS && over && over.minGain < best.step.minGain; round++) {
    const { bytes, minGain } = best.step;
    if (bytes >= FULL * room) break;
    const share = Math.log((((1 + FULL) / 2) * room) / bytes) / Math.log(over.bytes / bytes);
    attempt(minGain * (over.minGain / minGain) ** share);
  }
  return { best, steps: steps.sort((a, b) => b.minGain - a.minGain) };
}
