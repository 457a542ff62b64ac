import { memo } from "../memo.js";
import type { Unit } from "../table/machine.js";
import type { Machine } from "../table/table.js";
import { flagsOf, GIVEN, NEWLINE, type Pass } from "./pass.js";
import { machinePass } from "./table-passes.js";

/** All of a state of `machinePass` but the machine's own, and what a token or a unit does to it. */
interface Queue {
  id: number;
  text: string;
  moves: Map<string | Unit, Move>;
}

interface Move {
  next: Queue;
  output: string[];
}

/** A smaller machine has too few cells to repay the asking. */
const WORTH_REMEMBERING = 20_000;
/** A number is written as two UTF-16 units. */
const HALF = 16;

/**
 * Does what `machinePass` does, in about half the time, which counts while a large table's rows are being filled. A
 * machine has many states but few queues, so what a token or a unit does to a queue is asked of `machinePass` once,
 * and remembered. `load` does without this to stay small.
 */
export function quickMachinePass(machine: Machine): Pass {
  const plain = machinePass(machine);
  if (machine.states < WORTH_REMEMBERING) return plain;
  /** The same pass, but the machine writes `given` whatever it reads, and notes in `asked` what that was. */
  let given: Unit[] = [];
  let asked: number[] = [];
  const probe = machinePass({
    ...machine,
    arc(_, symbolClass) {
      asked.push(symbolClass);
      return { target: 0, units: given };
    },
  });

  const queues: Queue[] = [];
  const queueOf = memo((text): Queue => {
    queues.push({ id: queues.length, text, moves: new Map() });
    return queues[queues.length - 1];
  }, Infinity);
  const queueIn = (state: string): Queue => queueOf(state.slice(state.indexOf("\n")));
  const empty = queueOf("\n0\n");

  const ask = ({ text }: Queue, token: string, units: Unit[]): Move => {
    const output: string[] = [];
    given = units;
    asked = [];
    return { next: queueIn(probe.step(`0${text}`, token, (item) => output.push(item))), output };
  };

  /** The classes that the machine reads for a token: none for the phone of an entry, and several for a long phone. */
  const classesOf = memo((token) => {
    ask(empty, token, []);
    return asked;
  });

  /** What a unit does is what it adds to the token and the units before it. */
  const learn = (start: Queue, token: string, units: Unit[], index: number): Move => {
    const { next, output } = ask(start, token, units.slice(0, index + 1));
    return { next, output: index < 0 ? output : output.slice(ask(start, token, units.slice(0, index)).output.length) };
  };

  const step: Pass["step"] = (from, token, write) => {
    let state = (from.charCodeAt(0) << HALF) | from.charCodeAt(1);
    const start = queues[(from.charCodeAt(2) << HALF) | from.charCodeAt(3)];
    let queue = start;
    const classes = token === NEWLINE ? undefined : classesOf(token);
    if (!classes || classes.length > 1) {
      const next = plain.step(state + start.text, token, write);
      if (!next) return next;
      state = Number.parseInt(next, 10);
      queue = queueIn(next);
    } else {
      const { target, units } = flagsOf(token) & GIVEN ? { target: state, units: [] } : machine.arc(state, classes[0]);
      for (let index = -1; index < units.length; index++) {
        const cause = index < 0 ? token : units[index];
        let move = queue.moves.get(cause);
        if (!move) {
          move = learn(start, token, units, index);
          queue.moves.set(cause, move);
        }
        for (const item of move.output) write(item);
        queue = move.next;
      }
      state = target;
    }
    return String.fromCharCode(state >> HALF, state, queue.id >> HALF, queue.id);
  };
  return { ...plain, step };
}
