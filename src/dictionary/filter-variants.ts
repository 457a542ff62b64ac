import type { Variant } from "./guess.js";

/** A pronunciation that a forced aligner chose. */
export interface Attestation {
  word: string;
  phones: string[];
  /** How often; once by default. Repeats add up. */
  count?: number;
}

/** The variants that were heard, the commonest first, each with its share of their count as its probability. */
export function heardVariants(variants: Variant[], attested: Attestation[]): Variant[] {
  const counts = new Map<string, number>();
  for (const { phones, count = 1 } of attested) {
    const key = phones.join(" ");
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const heard = variants
    .map(({ phones }) => ({ phones, count: counts.get(phones.join(" ")) ?? 0 }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const total = heard.reduce((sum, { count }) => sum + count, 0);
  return heard.map(({ phones, count }) => ({ phones, probability: count / total }));
}
