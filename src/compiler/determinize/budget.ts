import type { Pattern, Rule } from "../../rules/model.js";
import type { Alphabet } from "../alphabet.js";

/** The most characters that a machine may leave undecided. A row of the kernel has room for that many tokens. */
export const MAX_LOOKAHEAD = 128;

/** Dense rows take eight bytes a cell while compiling. */
const MAX_CELLS = 120_000_000;
/** Work on subsets and slots is allowed in proportion to the states. */
const WORK_PER_STATE = 60;
/** A small budget of states still gets the work of this many, since one state can need much. */
const LEAST_STATES_WORKED = 10_000;
const BASE_STATES = 200_000;
const STATES_PER_RULE = 30;

/** Enough for literal rules of any number, yet spent within seconds by a pattern that multiplies states. */
export const defaultMaxStates = (ruleCount: number): number => BASE_STATES + STATES_PER_RULE * ruleCount;

/** A smaller machine does no harm, however it came about. */
export const MANY_STATES = 2000;

/** Whether a machine has more states than rules that only add theirs would give it. */
export const isOutsized = (states: number, ruleCount: number): boolean =>
  states >= MANY_STATES && states > STATES_PER_RULE * ruleCount;

/** Thrown inside the determinizer, which finds the rule to blame. */
export class OverBudget extends Error {}

export class Budget {
  readonly maxStates: number;
  private readonly maxWork: number;
  private work = 0;

  constructor(maxStates: number, symbols: number) {
    this.maxStates = Math.min(maxStates, Math.floor(MAX_CELLS / symbols));
    this.maxWork = WORK_PER_STATE * Math.max(this.maxStates, LEAST_STATES_WORKED);
  }

  readonly spend = (work: number): void => {
    this.work += work;
    if (this.work > this.maxWork) throw new OverBudget();
  };

  /** The least budget that allows the work so far, and this many states. */
  leastFor(states: number): number {
    const worked = Math.ceil(this.work / WORK_PER_STATE);
    return Math.max(states, worked > LEAST_STATES_WORKED ? worked : 0);
  }
}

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

/** Keeps one factor of zero from clearing a rule. */
const LEAST_GUILT = 0.1;

/** By rule, how likely it is to have multiplied the states: more so if it matches much, and is alive in many of them. */
export function guiltOf(rules: Rule[], aliveByState: number[][], alphabet: Alphabet): number[] {
  const alive = rules.map(() => 0);
  for (const state of aliveByState) for (const rule of new Set(state)) alive[rule]++;
  return rules.map(({ left, target, right }, index) => {
    const width = breadth({ kind: "sequence", items: [left, target, right] }, alphabet);
    return (alive[index] + LEAST_GUILT) * (width + LEAST_GUILT) ** 2;
  });
}

export function blame(rules: Rule[], aliveByState: number[][], alphabet: Alphabet): Rule {
  const guilt = guiltOf(rules, aliveByState, alphabet);
  return rules[guilt.reduce((worst, value, index) => (value > guilt[worst] ? index : worst), 0)];
}
