// The arcs of a machine in table format 2, worked out from its failure links. table/machine.ts does the same in few
// bytes, for apps that only load a table; docs/table-format.md explains both.
import { FIRST_DISTANCE, MAX_DEPTH, MAX_UNITS, NEW } from "../table/format.js";
import { ITEMS, LINK_DEPTH, OUTPUT, SCRATCH_END, TARGET, WORD } from "./layout.js";
import { byteAt, setWord, wordAt } from "./platform.js";
import { addCell, addStore, addTo, allocate, endOf, find, popList, push, pushAll } from "./store.js";

/** The fields of a machine, after its store. All but the last point to an array, which starts with its length. */
const EDIT_STEPS = 40;
const EDIT_RESTS = 44;
const LINKS = 48;
const LINK_EDITS = 52;
const ARC_COUNTS = 56;
const COUNTERS = 60;
const ARC_CLASSES = 64;
const ARC_TARGETS = 68;
const ARC_EDITS = 72;
const REACHING = 76;
const LATEST = 80;
const UNIT_COUNT = 84;
/** In place of a class: the cell of a state's failure link. */
const FAILURE = -1;

/** @inline */
function lengthOf(machine: number, field: number): number {
  return wordAt(wordAt(machine + field));
}

/** A damaged table may ask for any index. @inline */
function get(machine: number, field: number, index: number): number {
  const array = wordAt(machine + field);
  return index >= 0 && index < wordAt(array) ? wordAt(array + WORD + WORD * index) : 0;
}

/** @inline */
function set(machine: number, field: number, index: number, value: number): void {
  const array = wordAt(machine + field);
  if (index >= 0 && index < wordAt(array)) setWord(array + WORD + WORD * index, value);
}

function addArray(machine: number, field: number, length: number): number {
  const array = allocate(WORD + WORD * length);
  setWord(array, length);
  setWord(machine + field, array);
  return array;
}

/** @inline */
function distance(code: number): number {
  return (code >> 1) ^ -(code & 1);
}

export function addMachine(unitCount: number): number {
  const machine = addStore(UNIT_COUNT + WORD);
  setWord(machine + UNIT_COUNT, unitCount);
  return machine;
}

/** Reads one of the nine sections of variable-length numbers. */
export function addSection(machine: number, section: number, start: number, end: number): void {
  const array = addArray(machine, EDIT_STEPS + WORD * section, end - start);
  let count = 0;
  let value = 0;
  for (let at = start; at < end; at++) {
    value = (value << 7) | (byteAt(at) & 127);
    setWord(array + WORD + WORD * count, value);
    const isLast = 1 - (byteAt(at) >> 7);
    count += isLast;
    value &= isLast - 1;
  }
  setWord(array, count);
}

/** Turns the codes of targets into states, and each state's count of arcs into the index after its last. */
export function decodeTargets(machine: number): void {
  const states = lengthOf(machine, LINKS);
  const stored = lengthOf(machine, ARC_CLASSES);
  const classes = lengthOf(machine, COUNTERS);
  addArray(machine, REACHING, states);
  addArray(machine, LATEST, classes);
  for (let index = 0; index < classes; index++) set(machine, LATEST, index, get(machine, COUNTERS, index));
  let arc = 0;
  for (let state = 0; state < states; state++) {
    for (let left = get(machine, ARC_COUNTS, state); left > 0 && arc < stored; left--) {
      const code = get(machine, ARC_TARGETS, arc);
      const symbolClass = get(machine, ARC_CLASSES, arc);
      let target = get(machine, LATEST, symbolClass);
      if (code === NEW) {
        target = get(machine, COUNTERS, symbolClass);
        set(machine, COUNTERS, symbolClass, target + 1);
        set(machine, REACHING, target, symbolClass * states + state);
      } else if (code !== 0) target += distance(code - FIRST_DISTANCE);
      set(machine, LATEST, symbolClass, target);
      // A target that is no state stands for the inherited one.
      set(machine, ARC_TARGETS, arc++, code === 0 ? states : target);
    }
    set(machine, ARC_COUNTS, state, arc);
  }
}

/** Pushes what an edit makes of the units on the stack from `start` on. Gives the first that it neither takes nor skips. */
function pushEdited(machine: number, edit: number, start: number): number {
  const end = wordAt(SCRATCH_END);
  let rest = start;
  for (let at = edit; at > 0 && wordAt(SCRATCH_END) - end < WORD * MAX_UNITS; ) {
    const step = get(machine, EDIT_STEPS, at);
    let command = step - wordAt(machine + UNIT_COUNT);
    if (command < 0 && step >= 0) push(step);
    if (command === 0 && rest < end) rest += WORD;
    for (; command > 0 && rest < end; rest += WORD) {
      push(wordAt(rest));
      command--;
    }
    at = get(machine, EDIT_RESTS, at) < at ? get(machine, EDIT_RESTS, at) : 0;
  }
  return rest;
}

/** Of the stack above `bottom`, keeps only the units between two addresses. */
function keep(bottom: number, start: number, end: number): void {
  setWord(SCRATCH_END, bottom);
  pushAll(start, end - start > WORD * MAX_UNITS ? start + WORD * MAX_UNITS : end);
}

/** Pushes a state's units in front of all that it inherits, and gives its link. */
function pushFailure(machine: number, state: number): number {
  const link = state + distance(get(machine, LINKS, state));
  if (link !== state) return link;
  // Such a link is implied: it is what is left of the arc that the first way here replaced.
  const reaching = get(machine, REACHING, state);
  const states = lengthOf(machine, LINKS);
  return pushArc(machine, reaching % states, (reaching / states) | 0, true);
}

/** Pushes an arc's units and gives its target. With `isReplaced`, it is the arc that a stored one replaces. */
function pushArc(machine: number, state: number, symbolClass: number, isReplaced: boolean): number {
  const start = wordAt(SCRATCH_END);
  let target = 0;
  if (state !== 0 && wordAt(LINK_DEPTH) < MAX_DEPTH) {
    addTo(LINK_DEPTH, 1);
    const failure = arcCell(machine, state, FAILURE);
    const inherited = arcCell(machine, wordAt(failure + TARGET), symbolClass);
    addTo(LINK_DEPTH, -1);
    target = wordAt(inherited + TARGET);
    pushAll(wordAt(failure + OUTPUT) + ITEMS, endOf(wordAt(failure + OUTPUT)));
    pushAll(wordAt(inherited + OUTPUT) + ITEMS, endOf(wordAt(inherited + OUTPUT)));
    const end = wordAt(SCRATCH_END);
    pushAll(pushEdited(machine, get(machine, LINK_EDITS, state), start), end);
    keep(start, end, wordAt(SCRATCH_END));
  }
  const last = get(machine, ARC_COUNTS, state);
  for (let arc = get(machine, ARC_COUNTS, state - 1); arc < last; arc++) {
    if (get(machine, ARC_CLASSES, arc) !== symbolClass) continue;
    const end = wordAt(SCRATCH_END);
    const rest = pushEdited(machine, get(machine, ARC_EDITS, arc), start);
    keep(start, isReplaced ? rest : end, isReplaced ? end : wordAt(SCRATCH_END));
    const own = get(machine, ARC_TARGETS, arc);
    return !isReplaced && own >= 0 && own < lengthOf(machine, LINKS) ? own : target;
  }
  return target;
}

/** The cell of a state and a class. Its output is the numbers of its units. */
export function arcCell(machine: number, state: number, symbolClass: number): number {
  const known = find(machine, state, symbolClass);
  if (known !== 0) return known;
  const start = wordAt(SCRATCH_END);
  const target = symbolClass === FAILURE ? pushFailure(machine, state) : pushArc(machine, state, symbolClass, false);
  return addCell(machine, state, symbolClass, target, popList(machine, start), 0);
}
