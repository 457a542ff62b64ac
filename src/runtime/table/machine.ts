import { memo, remember, type Step } from "../memo.js";
import { FIRST_DISTANCE, MAX_DEPTH, MAX_UNITS, NEW } from "./format.js";
import type { Numbers } from "./sections.js";

/**
 * Some input and what it becomes: the count of characters or phones consumed, where 0 marks a copy of one; and phones
 * separated by spaces, or the character copied.
 */
export type Unit = [letters: number, text: string];

/** The arcs of one transducer. State 0 is the start. */
export interface Arcs {
  stateCount: number;
  /** How many are in the file; failure links stand for the rest. */
  stored: number;
  /**
   * Works an arc out from the failure links, given a state, a class and an empty stack. It gives the target, and leaves
   * the numbers of the units on the stack, the first on top. Walkers do this once for each arc that they meet.
   */
  arc: Step;
}

/** Seven bits a byte, highest first. All bytes of a number but the last have their top bit set. */
function unpack(bytes: Numbers): Numbers {
  const numbers = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0, value = 0; at < bytes.length; ) {
    const byte = bytes[at++];
    value = (value << 7) | (byte & 127);
    if (byte < 128) {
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
export function readArcs(sections: Numbers[], unitCount: number, packed: boolean): Arcs {
  const [editStep, editRest, links, linkEdits, arcCount, counters, arcClass, arcTarget, arcEdit] = packed
    ? sections.map(unpack)
    : sections;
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
      } else if (code > FIRST_DISTANCE) latest[symbolClass] += distance(code - FIRST_DISTANCE);
      // A target that is no state stands for the inherited one.
      arcTarget[at] = code ? latest[symbolClass] : states;
    }
  }

  /** Puts what an edit writes on top of what it neither takes nor skips. Gives how many of those are left. */
  const edit = (at: number, stack: number[]): number => {
    const written: number[] = [];
    for (; at; at = editRest[at] < at ? editRest[at] : 0) {
      let command = editStep[at] - unitCount;
      if (command < 0) written.push(editStep[at]);
      if (!command) stack.pop();
      while (command-- > 0 && stack.length) written.push(stack.pop() as number);
    }
    const left = stack.length;
    while (written.length) stack.push(written.pop() as number);
    while (stack.length > MAX_UNITS) stack.pop();
    return left;
  };

  /** A state's link, and the units that it holds in front of all that it inherits. */
  const linkOf = memo((state: number): [link: number, held: number[]] => {
    const held: number[] = [];
    const link = packed ? state + distance(links[state]) : links[state];
    // A link to the state itself is implied: it is what is left of the arc that the first way here replaced.
    return [link === state ? arc(reaching[state] % states, (reaching[state] / states) | 0, held, true) : link, held];
  });
  let depth = 0;
  /** With `replaced`, gives the arc that a stored one replaces, less the units that its edit used. */
  const arc = (state: number, symbolClass: number, stack: number[], replaced?: boolean): number => {
    let target = 0;
    if (state && depth < MAX_DEPTH) {
      depth++;
      const link = linkOf(state);
      target = inherit(link[0], symbolClass, stack);
      for (const unit of link[1]) stack.push(unit);
      if (!packed) stack.splice(-counters[state], counters[state]);
      edit(linkEdits[state], stack);
      depth--;
    }
    for (let at = firstArc[state]; at < firstArc[state + 1]; at++) {
      if (arcClass[at] !== symbolClass) continue;
      const left = edit(arcEdit[at], stack);
      if (replaced) stack.splice(left);
      else if (left) stack.splice(0, left);
      return !replaced && arcTarget[at] < states ? arcTarget[at] : target;
    }
    return target;
  };
  // Many states inherit from the same few.
  const inherit = remember([0], arc);
  return { stateCount: states, stored, arc };
}
