import { type Allowed, checkArgument, MODEL } from "../runtime/arguments.js";
import { WordedError, type Wording } from "../runtime/errors.js";
import type { Model } from "../runtime/model.js";
import { plainForm } from "../runtime/prepare.js";
import { COPY, LINE_END, OTHER } from "../runtime/table/machine.js";
import type { Table } from "../runtime/table/table.js";
import { classOfChar, resolveArc } from "./arcs.js";

/** The table cannot be written in the form asked for. */
export class ExportError extends WordedError<"export"> {
  override name = "ExportError";

  constructor(wording: Wording) {
    super("export", wording);
  }
}

export const MACHINE: Allowed = { what: "a whole number", test: Number.isInteger };

/** The index of the machine that the option `machine` names. It also checks the model, which both exports take. */
export function chooseMachine(model: Model, machine?: number): number {
  checkArgument("the model", model, MODEL);
  const { machines } = model.table;
  const { length } = machines;
  if (machine ? machines[machine - 1] : machine !== 0 && length === 1) return (machine ?? 1) - 1;
  const has = length === 1 ? "one machine" : `${length} machines, each reading the output of the one before`;
  throw new ExportError(
    (name) => `the table has ${has}. Choose with ${name("machine", 1)}${length > 1 ? ` to ${length}` : ""}.`,
  );
}

/** On both sides of an arc: any character that no other arc of the network names. */
export const ANY = COPY;

/** A transducer as other toolkits have them: an arc reads at most one character and writes at most one. */
interface Network {
  /** State 0 is the start, and state 1 the only final one. */
  arcs: [from: number, to: number, input: string, output: string][];
  /** Every character on an arc. */
  symbols: string[];
}

const FINAL = 1;
const MAX_ARCS = 30_000_000;
const COMMON = [...Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)), ..."«»“”„‘’…–—·¿¡"];

/** The characters that get arcs of their own, each with the one that the machine reads for it. */
function inputsOf({ spelling, machines }: Table, index: number): Map<string, string> {
  const own = [...spelling.named.keys(), ...spelling.folds.keys()].filter(Boolean);
  const written = machines.flatMap(({ units }) => units.slice(1).flatMap(({ text }) => [...text]));
  const chars = [" ", ...own, ...own.map((char) => char.toUpperCase()), ...written, ...COMMON];
  const single = chars.filter((char) => [...char].length === 1);
  return new Map(single.map((char) => [char, (index === 0 && plainForm(spelling, char)) || char]));
}

/** One machine of a table, reading from the left whichever way it was built. */
export function toNetwork(table: Table, index: number): Network {
  const machine = table.machines[index];
  const inputs = inputsOf(table, index);
  const copied = [...inputs].flatMap(([char, read]) => (classOfChar(machine, read) === OTHER ? char : []));
  const arcs: Network["arcs"] = [];
  const ids = new Map<string, number>();
  /** States of the machine with the characters that wait to be copied, which a network must keep in its states. */
  const queue: [id: number, state: number, held: string[]][] = [];

  const named = (key: string, build: (id: number) => void): number => {
    let id = ids.get(key);
    if (id === undefined) {
      id = ids.size === 0 ? 0 : ids.size + 1;
      ids.set(key, id);
      build(id);
    }
    return id;
  };
  const stateOf = (state: number, held: string[]): number =>
    named(`${state} ${held.join("")}`, (id) => queue.push([id, state, held]));
  const connect = (from: number, input: string, [first = "", ...rest]: string[], to: number): void => {
    arcs.push([from, writing(rest, to), input, first]);
  };
  const writing = (chars: string[], to: number): number =>
    chars.length === 0 ? to : named(`w${to} ${chars.join("")}`, (id) => connect(id, "", chars, to));
  const copying = (to: number): number =>
    named(`c${to}`, (id) => {
      for (const char of [...copied, ANY]) arcs.push([id, to, char, char]);
    });

  stateOf(0, []);
  for (const [id, state, held] of queue) {
    const resolved = Array.from({ length: machine.classCount }, (_, symbolClass) =>
      resolveArc(machine, state, symbolClass),
    );
    const take = (text: string, waiting: string[]): string[] =>
      [...text].flatMap((char) => (char === COPY ? (waiting.shift() ?? []) : char));
    connect(id, "", take(resolved[LINE_END].text.slice(0, -1), [...held]), FINAL);

    // Where a character is copied at once, all such share one path: what comes before, the copy, what comes after.
    const waiting = [...held, ANY];
    const output = take(resolved[OTHER].text, waiting);
    const place = output.indexOf(ANY);
    if (place >= 0)
      connect(
        id,
        "",
        output.slice(0, place),
        copying(writing(output.slice(place + 1), stateOf(resolved[OTHER].target, []))),
      );
    for (const [char, read] of inputs) {
      const symbolClass = classOfChar(machine, read);
      if (symbolClass === OTHER && place >= 0) continue;
      const left = symbolClass === OTHER ? [...held, char] : [...held];
      const written = take(resolved[symbolClass].text, left);
      connect(id, char, written, stateOf(resolved[symbolClass].target, left));
    }
    if (arcs.length > MAX_ARCS)
      throw new ExportError(
        `written out, this machine has more than ${MAX_ARCS} arcs. Use fewer rules, or export it as JavaScript.`,
      );
  }

  const swap = (state: number): number => (state > FINAL ? state : FINAL - state);
  const forward: Network["arcs"] = machine.reversed
    ? arcs.map(([from, to, input, output]) => [swap(to), swap(from), input, output])
    : arcs;
  return { arcs: forward.sort((a, b) => a[0] - b[0]), symbols: [...inputs.keys()].sort() };
}
