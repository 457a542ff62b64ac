import { mix } from "../support/pairs.js";
import { firstEqual, range } from "../support/partition.js";
import type { Transducer } from "./transducer.js";

/** For each of `states`, the first of them with the same row of outputs. */
function splitByOutputs({ classCount, outputs }: Transducer, states: Int32Array): Int32Array {
  return firstEqual(
    states,
    (state) => {
      let hash = 0;
      for (let cell = state * classCount, end = cell + classCount; cell < end; cell++) hash = mix(hash, outputs[cell]);
      return hash;
    },
    (a, b) => {
      let column = 0;
      while (column < classCount && outputs[a * classCount + column] === outputs[b * classCount + column]) column++;
      return column === classCount;
    },
  );
}

/** For each of `states`, the first of them that is in its block and leads to the same blocks. */
function splitByTargets({ classCount, targets }: Transducer, states: Int32Array, block: Int32Array): Int32Array {
  return firstEqual(
    states,
    (state) => {
      let hash = block[state];
      for (let cell = state * classCount, end = cell + classCount; cell < end; cell++) {
        hash = mix(hash, block[targets[cell]]);
      }
      return hash;
    },
    (a, b) => {
      for (let column = 0; column < classCount; column++) {
        if (block[targets[a * classCount + column]] !== block[targets[b * classCount + column]]) return false;
      }
      return block[a] === block[b];
    },
  );
}

/** Moore's refinement. Gives for each state the first state that no input tells from it. */
function equivalentStates(machine: Transducer): Int32Array {
  let open = range(machine.stateCount);
  const block = splitByOutputs(machine, open);
  for (let changed = true; changed; ) {
    // A state alone in its block is settled, and most soon are.
    const sizes = new Int32Array(machine.stateCount);
    for (let index = 0; index < open.length; index++) sizes[block[open[index]]]++;
    open = open.filter((state) => sizes[block[state]] > 1);
    const refined = splitByTargets(machine, open, block);
    changed = false;
    for (let index = 0; index < open.length; index++) {
      changed ||= block[open[index]] !== refined[index];
      block[open[index]] = refined[index];
    }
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
