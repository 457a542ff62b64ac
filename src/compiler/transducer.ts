import type { Lists } from "../support/pairs.js";

/** Some input characters and what they become. */
export interface Unit {
  /** The characters consumed. 0 marks a copy of one character. */
  letters: number;
  /** Phones parted by spaces, or the character copied. */
  text: string;
}

/**
 * A complete deterministic transducer with dense rows: the arc of state s and class c is cell `s * classCount + c`.
 * State 0 is the start, to which every line end leads; the line end's output is what the state has left undecided.
 */
export interface Transducer {
  stateCount: number;
  classCount: number;
  /** The class of each character of the alphabet. */
  classes: number[];
  targets: Int32Array;
  /** Lists of units. */
  outputs: Int32Array;
  lists: Lists;
  /** Unit 0 copies a character outside the alphabet. */
  units: Unit[];
}
