import { memo } from "../memo.js";
import { COPY, FIRST_DISTANCE, MAX_DEPTH, MAX_UNITS, NEW } from "./format.js";
import type { Numbers } from "./sections.js";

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

/** A stored arc comes with the one that it replaces, less the units that its edit used. */
interface Replacing extends Arc {
  rest?: Arc;
}

/** Seven bits a byte, highest first. All bytes of a number but the last have their top bit set. */
function unpack(bytes: Numbers): Numbers {
  const numbers = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0, value = 0; at < bytes.length; at++) {
    value = (value << 7) | (bytes[at] & 127);
    if (bytes[at] < 128) {
      numbers[count++] = value;
      value = 0;
    }
  }
  return numbers.slice(0, count);
}

/** The codes 0, 1, 2, 3 and so on stand for 0, -1, 1, -2. */
const distance = (code: number): number => (code >> 1) ^ -(code & 1);

/**
 * A state inherits the arcs of its failure link, and stores those that differ. Both a link and a stored arc have an
 * edit, which makes their units from the inherited ones: a step, followed by an earlier edit. docs/table-format.md
 * has a worked case.
 *
 * Format 1 is not `packed`. Its links and targets are plain numbers, its edits only write, and in place of a counter
 * for each class it has, for each link, how many inherited units to drop.
 */
export function readArcs(section: () => Numbers, texts: string[], classCount: number, packed: boolean): Arcs {
  const units = [...section()].map((letters, unit) => ({ letters, text: texts[unit - 1] ?? COPY }));
  const [editStep, editRest, links, linkEdits, arcCount, counters, arcClass, arcTarget, arcEdit] = [...Array(9)].map(
    () => (packed ? unpack(section()) : section()),
  );
  const states = links.length;
  const stored = arcClass.length;
  const firstArc = [0];
  /** By state: the arc that first reaches it, as `class * states + state`. */
  const reaching = links.slice();
  /** By class: the last target that was not inherited. */
  const latest = counters.slice();
  for (let state = 0, at = 0; state < states; firstArc[++state] = at) {
    for (let left = arcCount[state]; left-- && at < stored; at++) {
      const code = arcTarget[at];
      const symbolClass = arcClass[at];
      if (!packed) continue;
      if (code === NEW) {
        latest[symbolClass] = counters[symbolClass]++;
        reaching[latest[symbolClass]] = symbolClass * states + state;
      } else if (code) latest[symbolClass] += distance(code - FIRST_DISTANCE);
      // A target that is no state stands for the inherited one.
      arcTarget[at] = code ? latest[symbolClass] : states;
    }
  }

  /** Leaves in `inherited` what it neither takes nor skips. */
  const edit = (at: number, inherited: Unit[]): Unit[] => {
    const written: Unit[] = [];
    for (; at; at = editRest[at] < at ? editRest[at] : 0) {
      const command = editStep[at] - units.length;
      if (command < 0) written.push(units[editStep[at]]);
      else if (command) written.push(...inherited.splice(0, command));
      else inherited.shift();
    }
    return written;
  };

  let depth = 0;
  const resolve = (cell: number): Replacing => {
    const state = cell % states;
    const rest: Arc = { target: 0, units: [] };
    if (state && depth < MAX_DEPTH) {
      depth++;
      const target = packed ? state + distance(links[state]) : links[state];
      // A link to the state itself is implied: it is what is left of the arc that the first way here replaced.
      const link = target === state ? (arcAt(reaching[state]).rest ?? rest) : { target, units: [] as Unit[] };
      const inherited = arcAt(cell - state + link.target);
      const units = link.units.concat(inherited.units);
      units.splice(0, packed ? 0 : counters[state], ...edit(linkEdits[state], units));
      rest.target = inherited.target;
      rest.units = units.length > MAX_UNITS ? units.slice(0, MAX_UNITS) : units;
      depth--;
    }
    for (let at = firstArc[state]; at < firstArc[state + 1]; at++) {
      if (arcClass[at] * states !== cell - state) continue;
      return {
        target: arcTarget[at] < states ? arcTarget[at] : rest.target,
        units: edit(arcEdit[at], rest.units),
        rest,
      };
    }
    return rest;
  };
  // Many states inherit from the same few.
  const arcAt = memo(resolve);
  return { states, classCount, stored, units, arc: (state, symbolClass) => resolve(symbolClass * states + state) };
}
