import type { Pattern, Rule } from "../../rules/model.js";
import type { Alphabet } from "../alphabet.js";

/** Roughly, the logarithm of the number of strings that a pattern matches. */
function breadth(pattern: Pattern, alphabet: Alphabet): number {
  switch (pattern.kind) {
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + breadth(item, alphabet), 0);
    case "choice":
      return pattern.options.reduce((most, option) => Math.max(most, breadth(option, alphabet)), 0) + 1;
    case "repeat":
      return (pattern.max === Infinity ? pattern.min + 1 : pattern.max) * breadth(pattern.item, alphabet);
    case "class":
      return Math.log2(Math.max(1, pattern.members.length));
    default:
      return Math.log2(Math.max(1, alphabet.symbolsOf(pattern).length));
  }
}

/** The rule most likely to have multiplied the states: one that matches much, and is alive in many of the newest. */
export function blame(rules: Rule[], aliveByState: number[][], alphabet: Alphabet): Rule {
  const alive = rules.map(() => 0);
  for (const state of aliveByState) for (const rule of new Set(state)) alive[rule]++;
  const guilt = rules.map(({ left, target, right }, index) => {
    const width = breadth({ kind: "sequence", items: [left, target, right] }, alphabet);
    return (alive[index] + 0.1) * (width + 0.1) ** 2;
  });
  return rules[guilt.reduce((worst, value, index) => (value > guilt[worst] ? index : worst), 0)];
}
