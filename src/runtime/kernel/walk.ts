// Walks UTF-8 through the rows of a chain. A quick step loads a column and a cell, and makes one wide copy.
import { addChainCell } from "./chain.js";
import {
  ARENA,
  ARENA_END,
  AT,
  CHAIN,
  COLUMN,
  COLUMN_STEP,
  CR_LF,
  CURSORS,
  FROM,
  FULL_AT,
  LAST_CELL,
  MAX_WRITE,
  NOT_PLAIN,
  OUTPUT,
  PAIRS,
  ROW,
  SECOND,
  SIZE,
  STOP,
  TARGET,
  THIRD,
  TWO_SPACES,
  WORD,
  WRITTEN,
} from "./layout.js";
import { byteAt, copyWide, setByte, setWord, unitAt, wordAt } from "./platform.js";
import { addToRow, CELL, copyOutput, countDetour, ownerOf, rowOf } from "./rows.js";
import { addTo, find, hostedCell } from "./store.js";

/** A step through the store, which makes the cell if it is new. False if only the host can take it. */
function detour(cursor: number): boolean {
  const at = wordAt(cursor + AT);
  const lead = byteAt(at);
  if (lead === STOP) return false;
  const pair = unitAt(at);
  const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : 3;
  const key = pair === TWO_SPACES || pair === CR_LF ? pair : wordAt(at) & ((1 << (8 * length)) - 1);
  const state = ownerOf(wordAt(cursor + ROW));
  let cell = find(wordAt(CHAIN), state, key);
  if (cell === 0) {
    const column = wordAt(hostedCell(wordAt(COLUMN_STEP), 0, key) + TARGET);
    if (column === NOT_PLAIN || wordAt(ARENA_END) > wordAt(FULL_AT)) return false;
    cell = addChainCell(wordAt(CHAIN), state, key);
    addToRow(cell, column);
  } else countDetour(cell);
  setByte(PAIRS + pair, wordAt(cell + COLUMN));
  if (wordAt(wordAt(cell + OUTPUT) + SIZE) > WORD * MAX_WRITE) return false;
  setWord(cursor + AT, at + length);
  setWord(cursor + ROW, rowOf(wordAt(cell + TARGET)));
  setWord(cursor + WRITTEN, copyOutput(wordAt(cell + OUTPUT), wordAt(cursor + WRITTEN)));
  setWord(cursor + LAST_CELL, cell);
  return true;
}

/** Between two chains a byte is its own column, only single bytes have one, and no step is ever undone. @inline */
function columnAt(at: number, inText: boolean): number {
  return inText ? byteAt(PAIRS + unitAt(at)) : byteAt(at);
}

/** One byte, or two where the first has its top bit set: no branch on the character. @inline */
function after(at: number, inText: boolean): number {
  return inText ? at + 1 + (byteAt(at) >> 7) : at + 1;
}

/** Gives where the output ends. The next step overwrites what was copied too much. @inline */
function write(cursor: number, cell: number, written: number, inText: boolean): number {
  const output = wordAt(cell + WORD);
  if (inText) setWord(cursor + LAST_CELL, cell);
  copyWide(written, output >>> 8, output & 0xff);
  return written + (output & 0xff);
}

/** @inline */
function save(cursor: number, at: number, row: number, written: number): void {
  setWord(cursor + AT, at);
  setWord(cursor + ROW, row);
  setWord(cursor + WRITTEN, written);
}

function stepQuickly(cursor: number, inText: boolean): void {
  let at = wordAt(cursor + AT);
  let row = wordAt(cursor + ROW);
  let written = wordAt(cursor + WRITTEN);
  for (let column = columnAt(at, inText); byteAt(row + CELL * column) === column; column = columnAt(at, inText)) {
    const cell = row + CELL * column;
    row = wordAt(cell) >>> 8;
    at = after(at, inText);
    written = write(cursor, cell, written, inText);
  }
  save(cursor, at, row, written);
}

/** The same in all lanes at once, so that one's loads wait while another's are done. Gives the cursor that stopped. @inline */
function stepAllQuickly(inText: boolean): number {
  let at1 = wordAt(CURSORS + AT);
  let at2 = wordAt(SECOND + AT);
  let at3 = wordAt(THIRD + AT);
  let row1 = wordAt(CURSORS + ROW);
  let row2 = wordAt(SECOND + ROW);
  let row3 = wordAt(THIRD + ROW);
  let written1 = wordAt(CURSORS + WRITTEN);
  let written2 = wordAt(SECOND + WRITTEN);
  let written3 = wordAt(THIRD + WRITTEN);
  while (true) {
    let cell = row1 + CELL * columnAt(at1, inText);
    if (byteAt(cell) !== columnAt(at1, inText)) break;
    row1 = wordAt(cell) >>> 8;
    at1 = after(at1, inText);
    written1 = write(CURSORS, cell, written1, inText);

    cell = row2 + CELL * columnAt(at2, inText);
    if (byteAt(cell) !== columnAt(at2, inText)) break;
    row2 = wordAt(cell) >>> 8;
    at2 = after(at2, inText);
    written2 = write(SECOND, cell, written2, inText);

    cell = row3 + CELL * columnAt(at3, inText);
    if (byteAt(cell) !== columnAt(at3, inText)) break;
    row3 = wordAt(cell) >>> 8;
    at3 = after(at3, inText);
    written3 = write(THIRD, cell, written3, inText);
  }
  save(CURSORS, at1, row1, written1);
  save(SECOND, at2, row2, written2);
  save(THIRD, at3, row3, written3);
  if (byteAt(row1 + CELL * columnAt(at1, inText)) !== columnAt(at1, inText)) return CURSORS;
  return byteAt(row2 + CELL * columnAt(at2, inText)) !== columnAt(at2, inText) ? SECOND : THIRD;
}

// Each has a copy of the loop, without the tests of `inText`.
function stepAllInText(): number {
  return stepAllQuickly(true);
}

function stepAllInLink(): number {
  return stepAllQuickly(false);
}

/** Walks until the host is needed. */
export function walkOne(cursor: number, inText: boolean): void {
  do stepQuickly(cursor, inText);
  while (detour(cursor));
}

/** Walks all lanes until one needs the host, and gives its cursor. */
export function walkAll(inText: boolean): number {
  let cursor = 0;
  do cursor = inText ? stepAllInText() : stepAllInLink();
  while (detour(cursor));
  return cursor;
}

/** Takes back the output of a cursor's last step, and gives the state before it. */
export function undo(cursor: number): number {
  const cell = wordAt(cursor + LAST_CELL);
  const wasDetour = cell >= ARENA;
  addTo(cursor + WRITTEN, -(wasDetour ? wordAt(wordAt(cell + OUTPUT) + SIZE) >> 2 : byteAt(cell + WORD)));
  return wasDetour ? wordAt(cell + FROM) : ownerOf(cell - CELL * byteAt(cell));
}
