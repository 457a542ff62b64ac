// Rows are a copy of a chain's cells that a walk can read without hashing. A cell in a row is two words: the next row
// times 256 plus the cell's own column, then its output's place in the pool times 256 plus its length.
//
// A step is as fast as the processor's cache, and a text uses only two or three cells of most rows. So rows overlap, and
// a cell's column tells whose it is. A cell whose place is taken is found by a detour through the store.
import {
  CELL_COUNT,
  COLUMN,
  COLUMNS,
  DETOURS,
  EARLIER_CELL,
  FIRST_OWNER,
  FROM,
  ITEM_SIZE,
  ITEMS,
  LAST_OWNER,
  LATEST_CELL,
  NEXT_OWNER,
  NO_COLUMN,
  OUTPUT,
  OWNERS,
  POOL,
  POOL_END,
  POOL_FULL,
  POOLED,
  ROW_OF,
  ROWS,
  ROWS_END,
  ROWS_FULL,
  SIZE,
  TARGET,
  WIDE_COPY,
  WORD,
} from "./layout.js";
import { byteAt, fill, setByte, setWord, wordAt } from "./platform.js";
import { addTo, endOf } from "./store.js";

export const CELL = 8;
/** How far apart new rows start. Nobody knows yet which cells they will need. */
const SPACING = 32;
/** Packing looks for gaps this far before the last row. */
const PACKING_REACH = 512;
/** Packing takes about as long as this many detours for each cell. */
const DETOURS_WORTH_PACKING = 1;

/** @inline */
function ownerField(row: number): number {
  return OWNERS + ((row - ROWS) >> 1);
}

/** @inline */
export function ownerOf(row: number): number {
  return wordAt(ownerField(row));
}

function erase(): void {
  const end = wordAt(ROWS_END);
  if (end > ROWS) {
    fill(ROWS, end + CELL * COLUMNS, 0);
    fill(OWNERS, ownerField(end), 0);
  }
  setWord(ROWS_END, ROWS);
  setWord(DETOURS, 0);
}

export function clearRows(itemSize: number): void {
  erase();
  setWord(ITEM_SIZE, itemSize);
  setWord(POOL_END, POOL);
  setWord(FIRST_OWNER, 0);
  setWord(LAST_OWNER, FIRST_OWNER - NEXT_OWNER);
  setWord(CELL_COUNT, 0);
}

function placeRow(state: number, row: number): void {
  setWord(state + ROW_OF, row);
  setWord(ownerField(row), state);
}

export function rowOf(state: number): number {
  if (wordAt(state + ROW_OF) === 0) {
    placeRow(state, wordAt(ROWS_END));
    addTo(ROWS_END, SPACING);
    setWord(wordAt(LAST_OWNER) + NEXT_OWNER, state);
    setWord(LAST_OWNER, state);
  }
  return wordAt(state + ROW_OF);
}

/** @inline */
function belongsInRow(cell: number): boolean {
  return wordAt(cell + COLUMN) > NO_COLUMN && wordAt(wordAt(cell + OUTPUT) + SIZE) <= WORD * WIDE_COPY;
}

export function countDetour(cell: number): void {
  if (belongsInRow(cell)) addTo(DETOURS, 1);
}

/** Copies an output. Gives where it ends. */
export function copyOutput(output: number, to: number): number {
  let end = to;
  for (let at = output + ITEMS; at < endOf(output); at += WORD) {
    setWord(end, wordAt(at));
    end += wordAt(ITEM_SIZE);
  }
  return end;
}

function placeCell(row: number, cell: number): void {
  const column = wordAt(cell + COLUMN);
  const output = wordAt(cell + OUTPUT);
  if (wordAt(output + POOLED) === 0) {
    const start = wordAt(POOL_END);
    setWord(POOL_END, copyOutput(output, start));
    setWord(output + POOLED, (start << 8) | (wordAt(POOL_END) - start));
  }
  setWord(row + CELL * column, (rowOf(wordAt(cell + TARGET)) << 8) | column);
  setWord(row + CELL * column + WORD, wordAt(output + POOLED));
}

/** Adds a new cell to its state's row, if its place is free; or else to that row after the next packing. */
export function addToRow(cell: number, column: number): void {
  setWord(cell + COLUMN, column);
  rowOf(wordAt(cell + TARGET));
  if (!belongsInRow(cell)) return;
  const state = wordAt(cell + FROM);
  const row = rowOf(state);
  setWord(cell + EARLIER_CELL, wordAt(state + LATEST_CELL));
  setWord(state + LATEST_CELL, cell);
  addTo(CELL_COUNT, 1);
  if (byteAt(row + CELL * column) === 0) placeCell(row, cell);
}

/** @inline */
function fits(state: number, row: number): boolean {
  let cell = wordAt(state + LATEST_CELL);
  while (cell !== 0 && byteAt(row + CELL * wordAt(cell + COLUMN)) === 0) cell = wordAt(cell + EARLIER_CELL);
  return cell === 0 && ownerOf(row) === 0;
}

/**
 * Fits all rows into each other, with a place for each cell. They keep the order of first use, so the states of one rare
 * word stay in one line of the cache. False if there is no room, and then no row can be used.
 */
function pack(): boolean {
  erase();
  for (let state = wordAt(FIRST_OWNER); state !== 0; state = wordAt(state + NEXT_OWNER)) {
    const end = wordAt(ROWS_END);
    let row = end - PACKING_REACH;
    if (row < ROWS) row = ROWS;
    while (!fits(state, row)) row += CELL;
    if (row > ROWS_FULL) return false;
    if (row >= end) setWord(ROWS_END, row + CELL);
    placeRow(state, row);
    for (let cell = wordAt(state + LATEST_CELL); cell !== 0; cell = wordAt(cell + EARLIER_CELL))
      setByte(row + CELL * wordAt(cell + COLUMN), wordAt(cell + COLUMN));
  }
  for (let state = wordAt(FIRST_OWNER); state !== 0; state = wordAt(state + NEXT_OWNER)) {
    for (let cell = wordAt(state + LATEST_CELL); cell !== 0; cell = wordAt(cell + EARLIER_CELL)) {
      if (wordAt(POOL_END) > POOL_FULL) return false;
      placeCell(wordAt(state + ROW_OF), cell);
    }
  }
  return true;
}

export function rowsHaveRoom(): boolean {
  return wordAt(ROWS_END) <= ROWS_FULL && wordAt(POOL_END) <= POOL_FULL;
}

/** Between two slices, while no cursor stands on a row: packs them if that pays. False if another slice might not fit. */
export function tidyRows(): boolean {
  const isDue = wordAt(DETOURS) > DETOURS_WORTH_PACKING * wordAt(CELL_COUNT);
  return (!isDue || pack()) && rowsHaveRoom();
}
