import { editDistance } from "../../src/support/edit-distance.js";

/** One line in words, as it is written and as it was heard from each front end. */
export interface Trial {
  /** The text, and any other readings that are right. */
  references: string[][];
  ours: string[];
  peer: string[];
}

const RESAMPLES = 2000;

const errorsOf = ({ references }: Trial, heard: string[]): number =>
  Math.min(...references.map((words) => editDistance(words, heard)));
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Word error rates in per cent, and the 95 % interval of ours less the peer's, from resampling the lines in pairs. */
export function score(trials: Trial[]): { words: number; ours: number; peer: number; interval: number[] } {
  const sizes = trials.map(({ references }) => references[0].length);
  const [ours, peer] = (["ours", "peer"] as const).map((side) => trials.map((trial) => errorsOf(trial, trial[side])));
  let seed = 1;
  const draw = (): number => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % trials.length;
  };
  const differences = Array.from({ length: RESAMPLES }, () => {
    const lines = trials.map(draw);
    return (100 * sum(lines.map((line) => ours[line] - peer[line]))) / sum(lines.map((line) => sizes[line]));
  }).sort((a, b) => a - b);
  const words = sum(sizes);
  const interval = [0.025, 0.975].map((share) => differences[Math.floor(share * RESAMPLES)]);
  return { words, ours: (100 * sum(ours)) / words, peer: (100 * sum(peer)) / words, interval };
}

/** The words of the reference nearest to us that were heard more often from the peer than from us. */
export function lostWords({ references, ours, peer }: Trial): string[] {
  const [words] = references.toSorted((a, b) => editDistance(a, ours) - editDistance(b, ours));
  const count = (all: string[], word: string): number => all.filter((other) => other === word).length;
  return [...new Set(words)].filter((word) => count(ours, word) < Math.min(count(peer, word), count(words, word)));
}
