import { type Arc, resolveArc } from "./arcs.js";
import { codeOf, type Machine, OTHER } from "./table.js";

/** The class of a character of prepared text. */
export function classOfChar({ classOf }: Machine, char: string): number {
  const code = codeOf(char);
  return code < classOf.length ? classOf[code] : OTHER;
}

/** Gives the arc of a state and a class, and remembers it. For the paths that go a character at a time. */
export function createArcCache(machine: Machine): (state: number, symbolClass: number) => Arc {
  const rows: Arc[][] = Array(machine.failState.length);
  return (state, symbolClass) => {
    rows[state] ??= Array(machine.classCount);
    const row = rows[state];
    row[symbolClass] ??= resolveArc(machine, state, symbolClass);
    return row[symbolClass];
  };
}
