import { mix } from "../support/pairs.js";
import { firstEqual, range } from "../support/partition.js";
import type { Transducer } from "./transducer.js";

/** Gives characters that behave alike in every state one column. The fixed classes keep their own. */
export function mergeClasses(machine: Transducer): Transducer {
  const { stateCount, classCount, targets, outputs } = machine;
  const hashes = new Int32Array(classCount);
  targets.forEach((target, cell) => {
    hashes[cell % classCount] = mix(mix(hashes[cell % classCount], target), outputs[cell]);
  });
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
  const narrow = (cells: Int32Array): Int32Array =>
    new Int32Array(stateCount * kept.length).map(
      (_, cell) => cells[Math.floor(cell / kept.length) * classCount + kept[cell % kept.length]],
    );
  return {
    ...machine,
    classCount: kept.length,
    classes: machine.classes.map((column) => place.get(first[column]) as number),
    targets: narrow(targets),
    outputs: narrow(outputs),
  };
}
