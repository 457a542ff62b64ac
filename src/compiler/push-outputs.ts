import { INSERTION, LINE_END } from "../runtime/table/machine.js";
import type { Transducer } from "./transducer.js";

/**
 * Moves output towards the start: what a state will write whatever comes next is written on the way in. States with
 * the same future then have the same rows, which the minimiser needs.
 */
export function pushOutputs(machine: Transducer): Transducer {
  const { stateCount, classCount, targets, lists } = machine;
  // An insertion stays behind the character that follows it, which tells a walker where it stands.
  const movable = (list: number): number =>
    list === 0 || machine.unitLetters[lists.head(list)] === INSERTION
      ? 0
      : lists.cons(lists.head(list), movable(lists.tail(list)));
  // A line end is one of the futures, so its output bounds what is certain.
  const certain = Int32Array.from({ length: stateCount }, (_, state) =>
    movable(machine.outputs[state * classCount + LINE_END]),
  );

  const shared = (a: number, b: number): number =>
    a === 0 || b === 0 || lists.head(a) !== lists.head(b)
      ? 0
      : lists.cons(lists.head(a), shared(lists.tail(a), lists.tail(b)));
  const ahead = (cell: number): number => lists.concat(machine.outputs[cell], certain[targets[cell]]);

  for (let changed = true; changed; ) {
    changed = false;
    for (let state = stateCount - 1; state >= 0; state--) {
      let prefix = certain[state];
      for (let cell = state * classCount; prefix !== 0 && cell < (state + 1) * classCount; cell++) {
        prefix = shared(prefix, ahead(cell));
      }
      changed ||= prefix !== certain[state];
      certain[state] = prefix;
    }
  }
  const outputs = machine.outputs.slice();
  for (let state = 0, cell = 0; state < stateCount; state++) {
    for (const end = cell + classCount; cell < end; cell++) {
      if (certain[state] !== 0 || certain[targets[cell]] !== 0)
        outputs[cell] = lists.after(certain[state], ahead(cell));
    }
  }
  return { ...machine, outputs };
}
