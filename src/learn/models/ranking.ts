import type { Pronunciation } from "../../lexicon/pronouncer.js";

/** One way in which a log-linear model arrives at some phones. */
export interface Derivation extends Omit<Pronunciation, "probability"> {
  features: number[];
}

export const weigh = (features: number[], weights: number[]): number =>
  features.reduce((sum, value, index) => sum + value * weights[index], 0);

/** The share of each in all of them. */
export function shares(derivations: Pick<Derivation, "features">[], weights: number[]): number[] {
  const scores = derivations.map(({ features }) => weigh(features, weights));
  const best = scores.reduce((most, score) => Math.max(most, score), -Infinity);
  const masses = scores.map((score) => Math.exp(score - best));
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  return masses.map((mass) => mass / total);
}

/** The distinct pronunciations, the likeliest first, each with the sum over the ways to it. */
export function rank(derivations: Derivation[], weights: number[]): Pronunciation[] {
  const distinct = new Map<string, Pronunciation>();
  shares(derivations, weights).forEach((probability, index) => {
    const { phones, wordStarts } = derivations[index];
    const key = derivations.length > 1 ? phones.join(" ") : "";
    const known = distinct.get(key);
    if (known) known.probability += probability;
    else distinct.set(key, { phones, wordStarts, probability });
  });
  return [...distinct.values()].sort((a, b) => b.probability - a.probability);
}

/** How many paths go on from each letter, and how far below the best they may be. */
export interface Beam {
  width: number;
  margin: number;
}

/** Keeps the best paths in order. */
export function admit<Path extends { score: number }>(paths: Path[], path: Path, width: number): void {
  let at = paths.length < width ? paths.length : width - 1;
  for (; at > 0 && paths[at - 1].score < path.score; at--) paths[at] = paths[at - 1];
  paths[at] = path;
}
