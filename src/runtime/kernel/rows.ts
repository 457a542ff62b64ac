// A row has a cell for each column, filled when a text first needs it. A cell is the next row, and one of two outputs.
//
// - The slots of the tokens that the arc decides. With `ch -> k` and `a -> a`, the arc that reads the a of "cha" may
//   decide all three: the unit k, SILENT and CONTINUED, the unit a. A column is a class, and all models share the rows.
// - Where nobody needs the slots: what they stand for, which saves a pass. A row then also knows the tokens that wait,
//   since it may copy them. So a column is a token, and the rows belong to one step.
import { INSERTION, LINE_END } from "../table/format.js";
import { arcOf, get, STRIDE, UNIT_LETTERS, UNIT_SLOTS } from "./arcs.js";
import {
  CLASS,
  COLUMN,
  CONTINUED,
  DRAFT,
  ROOM,
  SEVERAL,
  SILENT,
  SPARE,
  TOO_LONG,
  UNITS,
  USES,
  WORD,
} from "./layout.js";
import { clear, filled, intern, pop, push, sizeOf } from "./memory.js";
import { setWord, wordAt } from "./platform.js";
import { appendSlot } from "./write.js";

/** The rows start with two sets, of themselves and of their outputs. The host gives the next three fields. */
const LISTS = 20;
const MACHINE = 40;
const ROW_SIZE = 44;
/** The step's outputs, or 0 for slots. */
const OUTPUTS = 48;
const LAST_COLUMN = 52;

/** A row's key: a state, an insertion that waits for a token, and the tokens that lack a slot. Column 0 points to it. */
const WAITING = 4;
const PENDING = 8;
/** The compiler stays below this many bytes of them. */
const MAX_PENDING = 1020;

/** A token gets a column once it has been met so often. So the common ones have one, in few lines of the cache. */
const USES_FOR_COLUMN = 24;
/** The most that the long outputs of one cell may take. */
const CELL_ROOM = 0x28000;

export function strideOf(rows: number): number {
  return wordAt(wordAt(rows + MACHINE) + STRIDE);
}

function pairIn(set: number, first: number, second: number, room: number): number {
  setWord(SPARE, first);
  setWord(SPARE + WORD, second);
  return intern(set, SPARE, SPARE + 2 * WORD, room);
}

/** The row for the key between two addresses. */
function rowOf(rows: number, start: number, end: number): number {
  const key = intern(rows, start, end, wordAt(rows + ROW_SIZE));
  setWord(key + end - start + WORD, key);
  return key + end - start;
}

/** Its key is zeros, which the memory starts with. */
export function startRow(rows: number): number {
  return rowOf(rows, 0, PENDING);
}

/**
 * Turns the units in UNITS into slots in DRAFT, for some of `pending` tokens, and gives the insertion that then waits.
 * Whatever the table says, a unit takes no more tokens than there are, and those that cannot wait are copied.
 */
function draftSlots(rows: number, waiting: number, pending: number, endsLine: boolean): number {
  const isForward = strideOf(rows) > 0;
  for (clear(DRAFT); filled(UNITS) > 0 || WORD * pending > (endsLine ? 0 : MAX_PENDING); ) {
    const most = endsLine && filled(UNITS) > 0 ? pending - 1 : pending;
    const unit = pop(UNITS);
    const letters = get(wordAt(rows + MACHINE), UNIT_LETTERS, unit);
    const count = letters === INSERTION ? 0 : Math.min(letters, most);
    let slot = get(wordAt(rows + MACHINE), UNIT_SLOTS, unit);
    if (letters === INSERTION) waiting = slot;
    for (let index = 0; index < count; index++, pending--, slot = SILENT, waiting = 0) {
      if (waiting !== 0)
        slot = pairIn(rows + LISTS, isForward ? waiting : slot, isForward ? slot : waiting, 0) | SEVERAL;
      push(DRAFT, index === (isForward ? 0 : count - 1) ? slot : slot | CONTINUED);
    }
  }
  return waiting;
}

/** The slots in DRAFT as an output, or what they stand for, given their tokens in UNITS. */
function draftedOutput(rows: number): number {
  const isForward = strideOf(rows) > 0;
  const room = wordAt(ROOM);
  let end = SPARE + WORD;
  setWord(ROOM, CELL_ROOM);
  for (let done = WORD; done <= filled(DRAFT); done += WORD) {
    const offset = isForward ? done : filled(DRAFT) + WORD - done;
    setWord(end, wordAt(DRAFT + offset));
    if (wordAt(rows + OUTPUTS) === 0) end += WORD;
    else end = appendSlot(wordAt(rows + OUTPUTS), wordAt(UNITS + offset), wordAt(DRAFT + offset), end);
  }
  // A cell that outgrew its room gets a size for which no walk has room.
  setWord(SPARE, wordAt(ROOM) < 0 ? TOO_LONG : end - SPARE - WORD);
  setWord(end, 0);
  setWord(ROOM, room);
  return intern(rows + LISTS, SPARE, (end + WORD - 1) & -WORD, 0);
}

function fill(rows: number, key: number, token: number, cell: number): void {
  const endsLine = wordAt(token + CLASS) === LINE_END;
  const target = arcOf(wordAt(rows + MACHINE), wordAt(key), wordAt(token + CLASS), 0);
  const waiting = draftSlots(rows, wordAt(key + WAITING), ((sizeOf(key) - PENDING) >> 2) + 1, endsLine);
  for (let at = key + PENDING; at < key + sizeOf(key); at += WORD) push(UNITS, wordAt(at));
  push(UNITS, wordAt(rows + OUTPUTS) === 0 ? 0 : token);
  setWord(cell + WORD, draftedOutput(rows));
  // The next row's key is what is left of the tokens, with its first two fields in front.
  const next = UNITS + WORD + filled(DRAFT) - PENDING;
  const end = wordAt(UNITS);
  setWord(next, endsLine ? 0 : target);
  setWord(next + WAITING, waiting);
  setWord(cell, rowOf(rows, next, end));
}

/** Finds any cell, and fills it if it is new. That of a token without a column is kept among the outputs. */
export function cellOf(rows: number, row: number, token: number): number {
  let cell = row + wordAt(token + COLUMN);
  if (cell === row) {
    const column = wordAt(rows + LAST_COLUMN) + 2 * WORD;
    setWord(token + USES, wordAt(token + USES) + 1);
    if (wordAt(token + USES) === USES_FOR_COLUMN && column < wordAt(rows + ROW_SIZE)) {
      setWord(rows + LAST_COLUMN, column);
      setWord(token + COLUMN, column);
    }
    // No other list starts with so low a number.
    cell = pairIn(rows + LISTS, row | (1 << 31), token, 2 * WORD) + 2 * WORD;
  }
  if (wordAt(cell) === 0) fill(rows, wordAt(row + WORD), token, cell);
  return cell;
}
