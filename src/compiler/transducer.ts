import type { Lists } from "../support/pairs.js";

/**
 * A complete deterministic transducer with dense rows: the arc of state s and class c is cell `s * classCount + c`.
 * State 0 is the start, to which every line end leads; the line end's output is what the state has left undecided.
 */
export interface Transducer {
  stateCount: number;
  classCount: number;
  /** How many of the first classes stand for what is not named. */
  fixedClasses: number;
  /** The class of each character of the alphabet. */
  classes: number[];
  targets: Int32Array;
  /** Lists of units, which are as the table has them. Unit 0 copies a character outside the alphabet. */
  outputs: Int32Array;
  lists: Lists;
  /** By unit, the two fields of a `Unit`. */
  unitText: string[];
  unitLetters: ArrayLike<number>;
}
