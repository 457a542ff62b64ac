/** The most characters that a machine may leave undecided. The runtime's ring of held characters is longer. */
export const MAX_LOOKAHEAD = 128;

/** Dense rows take eight bytes a cell while compiling. */
const MAX_CELLS = 120_000_000;
/** Work on subsets and slots is allowed in proportion to the states. */
const WORK_PER_STATE = 60;

/** Enough for literal rules of any number, yet spent within seconds by a pattern that multiplies states. */
export const defaultMaxStates = (ruleCount: number): number => 200_000 + 30 * ruleCount;

/** Thrown inside the determinizer, which finds the rule to blame. */
export class OverBudget extends Error {}

export class Budget {
  readonly maxStates: number;
  private work: number;

  constructor(maxStates: number, symbols: number) {
    this.maxStates = Math.min(maxStates, Math.floor(MAX_CELLS / symbols));
    this.work = WORK_PER_STATE * Math.max(this.maxStates, 10_000);
  }

  readonly spend = (work: number): void => {
    this.work -= work;
    if (this.work < 0) throw new OverBudget();
  };
}
