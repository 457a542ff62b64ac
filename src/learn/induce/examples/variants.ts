import { estimateNgrams, joinSequences, NgramScorer } from "../../models/ngram.js";
import type { Examples } from "./examples.js";

/** Of each round. The n-grams are short, so that no word can vouch for itself. */
const ORDERS = [2, 2, 3];

/**
 * Puts first the variant of each word that is most like the other words, so that rules need not learn several ways of
 * writing one thing. Each round counts only what the last one chose, and so the choices come to agree.
 */
export function chooseVariants({ graphones, examples }: Examples): void {
  const varied = examples.filter(({ variants }) => variants.length > 1);
  if (varied.length === 0) return;
  for (const [round, order] of ORDERS.entries()) {
    const counted = examples.flatMap(({ variants }) => (round === 0 ? variants : [variants[0]]));
    const scorer = new NgramScorer(estimateNgrams(joinSequences(counted), graphones.size, order));
    for (const { variants } of varied) {
      const scores = variants.map((variant) => scorer.scoreAll(variant));
      variants.unshift(...variants.splice(scores.indexOf(Math.max(...scores)), 1));
    }
  }
}
