import { range } from "../../support/partition.js";
import type { Transducer } from "../transducer.js";

/** The tree of shortest inputs, and the order in which the table has the states. */
export interface StateOrder {
  /** By state: the cell that first reaches it. */
  reachedBy: Int32Array;
  /** The states in the table's order, and by state its place there. */
  states: Int32Array;
  places: Int32Array;
}

/**
 * Sorts the states by their shortest inputs, read backwards, as the Burrows-Wheeler transform sorts contexts. States
 * that have just read the same letters have like arcs, so gzip finds them side by side. And the states that one class
 * reaches come in the order of their parents, so a counter for each class gives their numbers.
 *
 * The machine's own numbering must be breadth first, as `minimize` leaves it.
 */
export function orderStates({ stateCount, classCount, targets }: Transducer): StateOrder {
  const reachedBy = new Int32Array(stateCount);
  for (let cell = 0, reached = 1; reached < stateCount; cell++) {
    if (targets[cell] === reached) reachedBy[reached++] = cell;
  }
  const parents = reachedBy.map((cell) => cell / classCount);
  const lastClasses = reachedBy.map((cell, state) => (state === 0 ? -1 : cell % classCount));
  const states = range(stateCount).sort((first, second) => {
    let a = first;
    let b = second;
    while (a !== b && lastClasses[a] === lastClasses[b]) {
      a = parents[a];
      b = parents[b];
    }
    return lastClasses[a] - lastClasses[b];
  });
  const places = new Int32Array(stateCount);
  for (let place = 0; place < stateCount; place++) places[states[place]] = place;
  return { reachedBy, states, places };
}
