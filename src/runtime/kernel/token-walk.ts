// Walks an array of token numbers through the rows of a chain. Here a "pass" is a chain with its start and direction.
import { addChainCell } from "./chain.js";
import {
  ARENA_END,
  ARRAY_SIZE,
  ARRAYS,
  CHARS,
  COLUMNS,
  FIRST_COLUMN,
  FULL_AT,
  MARKED,
  NO_COLUMN,
  NO_ROOM,
  OUTPUT,
  SIZE,
  TARGET,
  TRACED,
  WIDE_COPY,
  WORD,
} from "./layout.js";
import { byteAt, copyWide, fill, setByte, setWord, wordAt } from "./platform.js";
import { addToRow, CELL, copyOutput, countDetour, ownerOf, rowOf, rowsHaveRoom } from "./rows.js";
import { addTo, allocate, find } from "./store.js";

const NEWLINE_ID = 0;
/** The fields of a pass. The last is a byte for each of the first tokens. */
const PASS_CHAIN = 0;
const START = 4;
const STRIDE = 8;
const NEXT_COLUMN = 12;
const COLUMN_OF = 16;
const TOKENS_WITH_COLUMNS = 2048;

/** @inline */
export function array(which: number): number {
  return wordAt(ARRAYS) + which * wordAt(ARRAY_SIZE);
}

/** @inline */
export function strideOf(pass: number): number {
  return wordAt(pass + STRIDE);
}

/** `stride` is WORD, or -WORD if the pass is reversed. */
export function addTokenWalk(chain: number, start: number, stride: number): number {
  const pass = allocate(COLUMN_OF + TOKENS_WITH_COLUMNS);
  setWord(pass + PASS_CHAIN, chain);
  setWord(pass + START, start);
  setWord(pass + STRIDE, stride);
  setWord(pass + NEXT_COLUMN, FIRST_COLUMN);
  fill(pass + COLUMN_OF, pass + COLUMN_OF + TOKENS_WITH_COLUMNS, NO_COLUMN);
  return pass;
}

/** @inline */
function columnOf(pass: number, token: number): number {
  return token < TOKENS_WITH_COLUMNS ? byteAt(pass + COLUMN_OF + token) : NO_COLUMN;
}

/** The cell in the store, for one that is not in its row; or NO_ROOM. */
function detour(pass: number, state: number, token: number): number {
  const known = find(wordAt(pass + PASS_CHAIN), state, token);
  if (known !== 0) {
    countDetour(known);
    return known;
  }
  if (wordAt(ARENA_END) > wordAt(FULL_AT) || !rowsHaveRoom()) return NO_ROOM;
  if (token < TOKENS_WITH_COLUMNS && columnOf(pass, token) === NO_COLUMN && wordAt(pass + NEXT_COLUMN) < COLUMNS) {
    setByte(pass + COLUMN_OF + token, wordAt(pass + NEXT_COLUMN));
    addTo(pass + NEXT_COLUMN, 1);
  }
  const cell = addChainCell(wordAt(pass + PASS_CHAIN), state, token);
  addToRow(cell, columnOf(pass, token));
  return cell;
}

/** Walks over `count` tokens and a line end, after `index` other walks. Gives the end of what it put in MARKED, or NO_ROOM. */
export function walk(pass: number, index: number, count: number): number {
  const tokens = array(index === 0 ? CHARS : TRACED);
  const stride = strideOf(pass);
  const limit = array(MARKED + 1) - 2 * WORD * WIDE_COPY;
  let written = array(MARKED);
  let row = rowOf(wordAt(pass + START));
  for (let left = count, at = stride > 0 ? tokens : tokens + WORD * (count - 1); left >= 0; left--) {
    const token = left > 0 ? wordAt(at) : NEWLINE_ID;
    const column = columnOf(pass, token);
    const inRow = row + CELL * column;
    at += stride;
    if (byteAt(inRow) === column && written < limit) {
      const from = wordAt(inRow + WORD) >>> 8;
      const size = byteAt(inRow + WORD);
      row = wordAt(inRow) >>> 8;
      copyWide(written, from, WIDE_COPY);
      for (let done = WIDE_COPY; done < size; done += WIDE_COPY) copyWide(written + done, from + done, WIDE_COPY);
      written += size;
      continue;
    }
    const cell = detour(pass, ownerOf(row), token);
    if (cell === NO_ROOM || written + wordAt(wordAt(cell + OUTPUT) + SIZE) >= limit) return NO_ROOM;
    row = rowOf(wordAt(cell + TARGET));
    written = copyOutput(wordAt(cell + OUTPUT), written);
  }
  return written;
}

/** For a chain without marks: leaves its output in TRACED, in the order of the text. Gives its length, or NO_ROOM. */
export function walkTokens(pass: number, index: number, count: number): number {
  const end = walk(pass, index, count);
  if (end === NO_ROOM) return NO_ROOM;
  // The last is the line end.
  const size = end - WORD - array(MARKED);
  const stride = strideOf(pass);
  const traced = array(TRACED);
  for (let done = 0, at = array(MARKED) + (stride > 0 ? 0 : size - WORD); done < size; done += WORD) {
    setWord(traced + done, wordAt(at));
    at += stride;
  }
  return size >> 2;
}
