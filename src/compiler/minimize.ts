import { mix } from "../support/pairs.js";
import { firstEqual, range } from "../support/partition.js";
import type { Transducer } from "./transducer.js";

/** Moore's refinement. Gives for each state the first state that no input tells from it. */
function equivalentStates({ stateCount, classCount, targets, outputs }: Transducer): Int32Array {
  const split = (states: Int32Array, own: Int32Array, value: (cell: number) => number): Int32Array =>
    firstEqual(
      states,
      (state) => {
        let hash = own[state];
        for (let column = 0; column < classCount; column++) hash = mix(hash, value(state * classCount + column));
        return hash;
      },
      (a, b) => {
        let column = 0;
        while (column < classCount && value(a * classCount + column) === value(b * classCount + column)) column++;
        return column === classCount && own[a] === own[b];
      },
    );

  let open = range(stateCount);
  const block = split(open, new Int32Array(stateCount), (cell) => outputs[cell]);
  for (let changed = true; changed; ) {
    // A state alone in its block is settled, and most soon are.
    const sizes = new Int32Array(stateCount);
    for (const state of open) sizes[block[state]]++;
    open = open.filter((state) => sizes[block[state]] > 1);
    const refined = split(open, block, (cell) => block[targets[cell]]);
    changed = open.some((state, index) => block[state] !== refined[index]);
    open.forEach((state, index) => {
      block[state] = refined[index];
    });
  }
  return block;
}

/** Merges equivalent states, and numbers the rest breadth first. */
export function minimize(machine: Transducer): Transducer {
  const { classCount } = machine;
  const block = equivalentStates(machine);
  const stateCount = block.reduce((count, first, state) => count + Number(first === state), 0);
  const targets = new Int32Array(stateCount * classCount);
  const outputs = new Int32Array(stateCount * classCount);
  const renumbered = new Int32Array(machine.stateCount).fill(-1);
  const queue = [0];
  renumbered[0] = 0;
  for (let state = 0; state < queue.length; state++) {
    for (let column = 0; column < classCount; column++) {
      const cell = queue[state] * classCount + column;
      const target = block[machine.targets[cell]];
      if (renumbered[target] < 0) renumbered[target] = queue.push(target) - 1;
      targets[state * classCount + column] = renumbered[target];
      outputs[state * classCount + column] = machine.outputs[cell];
    }
  }
  return { ...machine, stateCount, targets, outputs };
}
