import { mix } from "../support/pairs.js";
import { firstEqual, range } from "../support/partition.js";
import type { Transducer } from "./transducer.js";

/** Gives characters that behave alike in every state one column. The fixed classes keep their own. */
export function mergeClasses(machine: Transducer): Transducer {
  const { stateCount, classCount, targets, outputs } = machine;
  const hashes = new Int32Array(classCount);
  for (let row = 0; row < targets.length; row += classCount) {
    for (let column = 0; column < classCount; column++) {
      hashes[column] = mix(mix(hashes[column], targets[row + column]), outputs[row + column]);
    }
  }
  const alike = (a: number, b: number): boolean => {
    for (let row = 0; row < targets.length; row += classCount) {
      if (targets[row + a] !== targets[row + b] || outputs[row + a] !== outputs[row + b]) return false;
    }
    return Math.min(a, b) >= machine.fixedClasses;
  };
  const first = firstEqual(range(classCount), (column) => hashes[column], alike);
  const kept = range(classCount).filter((column) => first[column] === column);
  if (kept.length === classCount) return machine;
  const place = new Map([...kept].map((column, index) => [column, index]));
  const narrow = (cells: Int32Array): Int32Array => {
    const narrowed = new Int32Array(stateCount * kept.length);
    for (let row = 0, at = 0; row < cells.length; row += classCount) {
      for (let index = 0; index < kept.length; index++) narrowed[at++] = cells[row + kept[index]];
    }
    return narrowed;
  };
  return {
    ...machine,
    classCount: kept.length,
    classes: machine.classes.map((column) => place.get(first[column]) as number),
    targets: narrow(targets),
    outputs: narrow(outputs),
  };
}
