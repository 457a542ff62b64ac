import { INSERTION, LINE_END } from "../runtime/table/format.js";
import type { Transducer } from "./transducer.js";

/**
 * Moves output towards the start: what a state will write whatever comes next is written on the way in. States with
 * the same future then have the same rows, which the minimiser needs. The rows are most of the compiler's memory, so
 * they are changed in place.
 */
export function pushOutputs(machine: Transducer): Transducer {
  const { stateCount, classCount, targets, outputs, lists } = machine;
  // By state, what is certain: so many units from the front of a list. A line end is one of the futures, so its output
  // bounds them. An insertion stays behind the character that follows it, which tells a walker where it stands.
  const atLineEnd = new Int32Array(stateCount).map((_, state) => outputs[state * classCount + LINE_END]);
  const counts = atLineEnd.map((list) => {
    let count = 0;
    for (let rest = list; rest !== 0 && machine.unitLetters[lists.head(rest)] !== INSERTION; count++) {
      rest = lists.tail(rest);
    }
    return count;
  });

  /** How many of the first `most` units of the list are sure to be written on the arc `cell` or after it. */
  const shared = (list: number, most: number, cell: number): number => {
    let count = 0;
    let rest = list;
    for (let own = outputs[cell]; own !== 0; own = lists.tail(own), rest = lists.tail(rest), count++) {
      if (count === most || lists.head(own) !== lists.head(rest)) return count;
    }
    const limit = Math.min(most, count + counts[targets[cell]]);
    for (let next = atLineEnd[targets[cell]]; count < limit && lists.head(next) === lists.head(rest); count++) {
      next = lists.tail(next);
      rest = lists.tail(rest);
    }
    return count;
  };

  for (let changed = true; changed; ) {
    changed = false;
    for (let state = stateCount - 1; state >= 0; state--) {
      let count = counts[state];
      for (let cell = state * classCount; count > 0 && cell < (state + 1) * classCount; cell++) {
        count = shared(atLineEnd[state], count, cell);
      }
      changed ||= count !== counts[state];
      counts[state] = count;
    }
  }

  const certain = counts.map((count, state) => count && lists.from(lists.toArray(atLineEnd[state]).slice(0, count)));
  for (let state = 0, cell = 0; state < stateCount; state++) {
    for (const end = cell + classCount; cell < end; cell++) {
      const ahead = certain[targets[cell]];
      if (ahead === 0 && counts[state] === 0) continue;
      const left = lists.after(certain[state], outputs[cell]);
      outputs[cell] =
        left >= 0 ? lists.concat(left, ahead) : lists.after(lists.after(outputs[cell], certain[state]), ahead);
    }
  }
  return machine;
}
