import { TableError } from "../errors.js";
import type { Numbers } from "./sections.js";

/** The classes that every machine has. Those of the named characters follow. */
export const OTHER = 0;
export const LINE_END = 1;
export const SPACE = 2;
export const FIXED_CLASSES = 3;
/** In a machine over phones: any phone or letter that it does not name. */
export const OTHER_PHONE = 3;

/** The text of unit 0, which copies a symbol that the machine does not name. */
export const COPY = "\0";
/** In place of a unit's count of letters: it consumes none. */
export const INSERTION = 255;

/** Some input characters and what they become. */
export interface Unit {
  /** The characters or phones consumed. 0 marks a copy of one. */
  letters: number;
  /** Phones separated by spaces, or the character copied. */
  text: string;
}

export interface Arc {
  target: number;
  units: Unit[];
}

/** The arcs of one transducer. State 0 is the start. */
export interface Arcs {
  states: number;
  classCount: number;
  /** How many are in the file; failure links stand for the rest. */
  stored: number;
  units: Unit[];
  /** Works an arc out from the failure links. Walkers do this once for each that they meet. */
  arc(state: number, symbolClass: number): Arc;
}

/** Gives the next section, once it has checked that all its numbers are below `limit`, and how many there are. */
export type NextSection = (limit?: number, count?: number) => Numbers;

export function check(holds: unknown): void {
  if (!holds) throw new TableError("damaged", "the table is damaged: copy or compile it again");
}

/**
 * An output is a unit followed by an earlier output; output 0 is empty. Where a state has no arc for a class, it takes
 * that of the earlier state `failState`, with the first `failDrop` units of the output replaced by `failOutput`.
 */
export function readArcs(
  section: NextSection,
  texts: string[],
  classCount: number,
  outputs: number,
  states: number,
): Arcs {
  const unitText = [COPY, ...texts];
  const units = Array.from(section(256, unitText.length), (letters, unit) => ({ letters, text: unitText[unit] }));
  const outputUnit = section(units.length, outputs);
  const outputRest = section(outputs, outputs);
  const failState = section(states, states);
  const failOutput = section(outputs, states);
  const arcCount = section(classCount + 1, states);
  const failDrop = section(256, states);
  const firstArc = new Uint32Array(states + 1);
  for (let state = 0; state < states; state++) firstArc[state + 1] = firstArc[state] + arcCount[state];
  const stored = firstArc[states];
  const arcClass = section(classCount, stored);
  const arcTarget = section(states, stored);
  const arcOutput = section(outputs, stored);

  /** A link that does not point back ends its chain, so that no table can make a walk loop. */
  const follow = (links: Numbers, from: number): number => (links[from] < from ? links[from] : 0);

  const arc = (from: number, symbolClass: number): Arc => {
    const written: Unit[] = [];
    let drop = 0;
    for (let state = from; ; state = follow(failState, state)) {
      const end = firstArc[state + 1];
      let at = firstArc[state];
      while (at < end && arcClass[at] !== symbolClass) at++;
      for (let output = at < end ? arcOutput[at] : failOutput[state]; output; output = follow(outputRest, output)) {
        if (drop) drop--;
        else written.push(units[outputUnit[output]]);
      }
      if (at < end || !state) return { target: at < end ? arcTarget[at] : 0, units: written };
      drop += failDrop[state];
    }
  };
  return { states, classCount, stored, units, arc };
}
