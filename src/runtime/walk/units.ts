import { createPreparer, type Sink } from "../prepare.js";
import { classOfChar, createArcCache } from "../table/arc-cache.js";
import { LINE_END, type Machine, type Table } from "../table/table.js";
import { createStageJoiner } from "./stage-units.js";

/** Some characters of prepared text and what became of them. */
export interface Unit {
  letters: string;
  /** Absent when the character was copied. The array is shared: do not change it. */
  phones?: readonly string[];
  /** Where the first character stood in the source. */
  at: number;
}

/** Longer than any machine looks ahead. */
const RING = 256;

function createMachineReader(machine: Machine, take: (unit: Unit) => void): Sink {
  const arcOf = createArcCache(machine);
  const phonesOf = machine.unitText.map((text, unit) => {
    if (!machine.unitLetters[unit]) return undefined;
    return text ? text.split(" ") : [];
  });
  const chars: string[] = [];
  const places: number[] = [];
  let read = 0;
  let done = 0;
  let state = 0;
  return (char, at) => {
    const symbolClass = char ? classOfChar(machine, char) : LINE_END;
    if (symbolClass !== LINE_END) {
      chars[read % RING] = char;
      places[read++ % RING] = at;
    }
    const arc = arcOf(state, symbolClass);
    state = arc.target;
    for (const unit of arc.units) {
      const start = done < read ? places[done % RING] : at;
      let letters = "";
      for (let count = machine.unitLetters[unit] || 1; count > 0 && done < read; count--)
        letters += chars[done++ % RING];
      take({ letters, phones: phonesOf[unit], at: start });
    }
    if (char === "\n") take({ letters: char, phones: undefined, at });
  };
}

/** The general walker: slower than the others, but it tells which letters gave which phones, and where they stood. */
export function createUnitReader(table: Table, take: (unit: Unit) => void): Sink {
  // Each later stage takes the units of the one before, and is told with nothing when the text ends.
  const [first, ...later] = table.machines;
  const pass = later.reduceRight<(unit?: Unit) => void>(
    (next, machine) => createStageJoiner((own) => createMachineReader(machine, own), machine.reversed, next),
    (unit) => unit && take(unit),
  );
  const read = createMachineReader(first, pass);
  const prepare = createPreparer(table.spelling, read);
  return (char, at) => {
    prepare(char, at);
    if (char) return;
    read("", at);
    pass();
  };
}

/** Gives a function from a whole text to its units. */
export function createUnitLister(table: Table): (text: string) => Unit[] {
  let units: Unit[] = [];
  const read = createUnitReader(table, (unit) => units.push(unit));
  return (text) => {
    units = [];
    let at = 0;
    for (const char of text) {
      read(char, at);
      at += char.length;
    }
    read("", at);
    return units;
  };
}
