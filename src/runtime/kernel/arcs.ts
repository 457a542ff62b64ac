// A machine's arcs, worked out from its failure links. docs/table-format.md explains them, with a worked case.
import { FIRST_DISTANCE, MAX_DEPTH, NEW, TAKE_ALL } from "../table/format.js";
import { DRAFT, TOO_LONG, UNITS, WORD } from "./layout.js";
import { addList, allocate, clear, filled, pop, push, pushAll, sizeOf } from "./memory.js";
import { setWord, wordAt } from "./platform.js";

/** A machine starts with a chunk. The host gives the lists and numbers that follow, nine sections of arcs first. */
const EDIT_STEPS = 8;
const EDIT_RESTS = 12;
const LINKS = 16;
const LINK_EDITS = 20;
/** By state: its count of arcs, until `checkMachine` makes that the index after its last. */
const ARC_ENDS = 24;
const COUNTERS = 28;
const ARC_CLASSES = 32;
const ARC_TARGETS = 36;
const ARC_EDITS = 40;
export const UNIT_LETTERS = 44;
export const UNIT_SLOTS = 48;
const CLASS_COUNT = 52;
/** WORD, or -WORD if it is reversed. */
export const STRIDE = 56;
const IS_PACKED = 60;
/** By state: the state and class of its first arc; the units that it holds; and its arcs, if it is another's link. */
const PARENTS = 64;
const FIRST_CLASSES = 68;
const HELD = 72;
const KEPT = 76;

/** @inline */
export function get(machine: number, field: number, index: number): number {
  return wordAt(wordAt(machine + field) + WORD * index);
}

/** @inline */
function set(machine: number, field: number, index: number, value: number): void {
  setWord(wordAt(machine + field) + WORD * index, value);
}

/** The codes 0, 1, 2, 3 and so on stand for 0, -1, 1, -2. @inline */
function distance(code: number): number {
  return (code >> 1) ^ -(code & 1);
}

/** In place, from a byte in each word. A number has seven bits a byte, and all its bytes but the last have the eighth. */
function unpack(list: number): void {
  let end = list;
  for (let at = list, value = 0, last = list + sizeOf(list); at < last; at += WORD) {
    const goesOn = (wordAt(at) << 24) >> 31;
    value = (value << 7) | (wordAt(at) & 127);
    setWord(end, value);
    end += WORD & ~goesOn;
    value &= goesOn;
  }
  setWord(list - WORD, end - list);
}

/** Whether a list has so many numbers, all from 0 up to a limit. */
function holds(list: number, length: number, limit: number): boolean {
  let signs = 0;
  for (let at = list, end = list + sizeOf(list); at < end; at += WORD) signs |= wordAt(at) | (limit - 1 - wordAt(at));
  return signs >= 0 && sizeOf(list) === WORD * length;
}

/** Turns the codes of links and targets into states, with -1 for an inherited target. False if one is no state. */
function decodeStates(machine: number, states: number, arcs: number): boolean {
  const isPacked = wordAt(machine + IS_PACKED) !== 0;
  const counters = wordAt(machine + COUNTERS);
  const latest = addList(machine, counters, counters + sizeOf(counters), 0);
  let end = 0;
  for (let state = 0, arc = 0; state < states && end <= arcs; state++) {
    end += get(machine, ARC_ENDS, state);
    set(machine, ARC_ENDS, state, end);
    if (isPacked) set(machine, LINKS, state, state + distance(get(machine, LINKS, state)));
    for (; isPacked && arc < Math.min(end, arcs); arc++) {
      const code = get(machine, ARC_TARGETS, arc);
      const column = WORD * get(machine, ARC_CLASSES, arc);
      const target =
        code === NEW ? wordAt(counters + column) : wordAt(latest + column) + distance(code - FIRST_DISTANCE);
      set(machine, ARC_TARGETS, arc, code === 0 ? -1 : target);
      if (code === 0) continue;
      if (target < 0 || target >= states) return false;
      setWord(latest + column, target);
      if (code !== NEW) continue;
      setWord(counters + column, target + 1);
      set(machine, PARENTS, target, state);
      set(machine, FIRST_CLASSES, target, column >> 2);
    }
  }
  return end === arcs && holds(wordAt(machine + LINKS), states, states);
}

/** Decodes a machine, and checks every number that serves as an index. False if it is damaged. */
export function checkMachine(machine: number): boolean {
  const isPacked = wordAt(machine + IS_PACKED) !== 0;
  for (let field = EDIT_STEPS; isPacked && field <= ARC_EDITS; field += WORD) unpack(wordAt(machine + field));
  const edits = sizeOf(wordAt(machine + EDIT_RESTS)) >> 2;
  const states = sizeOf(wordAt(machine + LINKS)) >> 2;
  const arcs = sizeOf(wordAt(machine + ARC_CLASSES)) >> 2;
  const classes = wordAt(machine + CLASS_COUNT);
  for (let field = PARENTS; field <= KEPT; field += WORD) setWord(machine + field, allocate(WORD * states));
  for (let edit = 1; edit < edits; edit++) if (get(machine, EDIT_RESTS, edit) >= edit) return false;
  return (
    states > 0 &&
    holds(wordAt(machine + EDIT_STEPS), edits, (sizeOf(wordAt(machine + UNIT_LETTERS)) >> 2) + TAKE_ALL + 1) &&
    holds(wordAt(machine + LINK_EDITS), states, edits) &&
    holds(wordAt(machine + ARC_ENDS), states, classes + 1) &&
    holds(wordAt(machine + COUNTERS), isPacked ? classes : states, TOO_LONG) &&
    holds(wordAt(machine + ARC_CLASSES), arcs, classes) &&
    holds(wordAt(machine + ARC_TARGETS), arcs, isPacked ? TOO_LONG : states) &&
    holds(wordAt(machine + ARC_EDITS), arcs, edits) &&
    decodeStates(machine, states, arcs)
  );
}

/** Runs an edit on UNITS. What it writes goes to DRAFT, and what it neither takes nor skips stays. */
function runEdit(machine: number, edit: number): void {
  const unitCount = sizeOf(wordAt(machine + UNIT_LETTERS)) >> 2;
  clear(DRAFT);
  for (; edit > 0; edit = get(machine, EDIT_RESTS, edit)) {
    let command = get(machine, EDIT_STEPS, edit) - unitCount;
    if (command < 0) push(DRAFT, command + unitCount);
    if (command === 0) pop(UNITS);
    for (; command > 0 && filled(UNITS) > 0; command--) push(DRAFT, pop(UNITS));
  }
}

/** The index of the arc that a state stores for a class, or -1. */
function storedArc(machine: number, state: number, symbolClass: number): number {
  for (let arc = state > 0 ? get(machine, ARC_ENDS, state - 1) : 0; arc < get(machine, ARC_ENDS, state); arc++)
    if (get(machine, ARC_CLASSES, arc) === symbolClass) return arc;
  return -1;
}

/** Like `arcOf`. Many states inherit from the same few, so the arcs of those are kept, with the target on top. */
function linkedArc(machine: number, state: number, symbolClass: number, depth: number): number {
  if (get(machine, KEPT, state) === 0) set(machine, KEPT, state, allocate(WORD * wordAt(machine + CLASS_COUNT)));
  const kept = get(machine, KEPT, state) + WORD * symbolClass;
  if (wordAt(kept) === 0) {
    push(UNITS, arcOf(machine, state, symbolClass, depth));
    setWord(kept, addList(machine, UNITS + WORD, wordAt(UNITS), 0));
  }
  clear(UNITS);
  pushAll(UNITS, wordAt(kept));
  return pop(UNITS);
}

/** Leaves in UNITS what a state inherits for a class, and gives that arc's target. */
function inherit(machine: number, state: number, symbolClass: number, depth: number): number {
  clear(UNITS);
  if (state === 0 || depth > MAX_DEPTH) return 0;
  // A link to the state itself is implied: it is what is left of the arc that the state's first arc replaced.
  if (get(machine, LINKS, state) === state && get(machine, HELD, state) === 0) {
    const parent = get(machine, PARENTS, state);
    const first = storedArc(machine, parent, get(machine, FIRST_CLASSES, state));
    set(machine, LINKS, state, inherit(machine, parent, get(machine, FIRST_CLASSES, state), depth + 1));
    runEdit(machine, first < 0 ? 0 : get(machine, ARC_EDITS, first));
    set(machine, HELD, state, addList(machine, UNITS + WORD, wordAt(UNITS), 0));
  }
  const target = linkedArc(machine, get(machine, LINKS, state), symbolClass, depth + 1);
  if (get(machine, HELD, state) !== 0) pushAll(UNITS, get(machine, HELD, state));
  // In place of the counters, format 1 has how many units each link drops.
  const dropped = wordAt(machine + IS_PACKED) === 0 ? WORD * get(machine, COUNTERS, state) : 0;
  setWord(UNITS, wordAt(UNITS) - Math.min(dropped, filled(UNITS)));
  runEdit(machine, get(machine, LINK_EDITS, state));
  while (filled(DRAFT) > 0) push(UNITS, pop(DRAFT));
  return target;
}

/** Gives an arc's target, and leaves its units in UNITS, the first on top. */
export function arcOf(machine: number, state: number, symbolClass: number, depth: number): number {
  const inherited = inherit(machine, state, symbolClass, depth);
  const arc = storedArc(machine, state, symbolClass);
  if (arc < 0) return inherited;
  runEdit(machine, get(machine, ARC_EDITS, arc));
  for (clear(UNITS); filled(DRAFT) > 0; ) push(UNITS, pop(DRAFT));
  return get(machine, ARC_TARGETS, arc) < 0 ? inherited : get(machine, ARC_TARGETS, arc);
}
