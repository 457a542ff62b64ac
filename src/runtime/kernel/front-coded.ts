// Searches and reads a front-coded text of UTF-16 units where it lies, through an index with a record for each entry.
// Entry 0 is the empty text. The index starts with the count of entries.
import { FIRST_PHONE } from "../table/format.js";
import { WORD } from "./layout.js";
import { setWord, unitAt, wordAt } from "./platform.js";
import { allocate } from "./store.js";

const UNIT = 2;
const LINE_FEED = 10;
/** Where the entry would start if it shared nothing, and how many units it shares with the entry before. */
const BASE = 0;
const SHARED = 4;
/** The last entry before it that shares less, and the first after it that shares no more, or 0. */
const PARENT = 8;
const SIBLING = 12;
const RECORD = 16;

/** @inline */
function fieldOf(index: number, entry: number, field: number): number {
  return index + WORD + RECORD * entry + field;
}

/** An entry's unit at some depth, which is below FIRST_PHONE at its end. */
export function unitOf(index: number, entry: number, depth: number): number {
  let owner = entry < wordAt(index) ? entry : 0;
  while (wordAt(fieldOf(index, owner, SHARED)) > depth) owner = wordAt(fieldOf(index, owner, PARENT));
  return owner === 0 ? 0 : unitAt(wordAt(fieldOf(index, owner, BASE)) + UNIT * depth);
}

/** The text must be followed by a zero. */
export function addIndex(start: number, end: number): number {
  const index = allocate(WORD + RECORD);
  setWord(index, 1);
  setWord(fieldOf(index, 0, SHARED), -1);
  for (let at = start; at < end; at += UNIT) {
    let shared = unitAt(at);
    if (shared >= FIRST_PHONE || shared === LINE_FEED) continue;
    const entry = wordAt(index);
    const base = at + UNIT - UNIT * shared;
    // The text may count fewer units than two entries share.
    while (
      unitAt(base + UNIT * shared) >= FIRST_PHONE &&
      unitAt(base + UNIT * shared) === unitOf(index, entry - 1, shared)
    )
      shared++;
    let parent = entry - 1;
    for (; wordAt(fieldOf(index, parent, SHARED)) >= shared; parent = wordAt(fieldOf(index, parent, PARENT)))
      setWord(fieldOf(index, parent, SIBLING), entry);
    const record = allocate(RECORD);
    setWord(record + BASE, base);
    setWord(record + SHARED, shared);
    setWord(record + PARENT, parent);
    setWord(index, entry + 1);
  }
  return index;
}

/** Given the first entry that starts with some `depth` units, gives the first that goes on with this unit; or 0. */
export function follow(index: number, first: number, depth: number, unit: number): number {
  if (unit < FIRST_PHONE) return 0;
  if (unitOf(index, first, depth) === unit) return first;
  let entry = first + 1 < wordAt(index) ? first + 1 : 0;
  for (; wordAt(fieldOf(index, entry, SHARED)) >= depth; entry = wordAt(fieldOf(index, entry, SIBLING)))
    if (wordAt(fieldOf(index, entry, SHARED)) === depth && unitOf(index, entry, depth) === unit) return entry;
  return 0;
}
