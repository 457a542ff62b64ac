// Tells which characters gave which output. Each pass is walked alone, and its marks say what it has consumed.
import { addChainCell } from "./chain.js";
import {
  ARENA_END,
  ARRAY_SIZE,
  ARRAYS,
  CHARS,
  COLUMNS,
  FIRST_CHAR,
  FIRST_COLUMN,
  FIRST_OUTPUT,
  FULL_AT,
  JOIN_ID,
  JOINED,
  MARKED,
  NEXT_ID,
  NO_COLUMN,
  NO_ROOM,
  ORIGINS,
  OUTPUT,
  PART_KINDS,
  SIGN,
  SIZE,
  TAKEN,
  TARGET,
  TOKEN_KINDS,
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
function array(which: number): number {
  return wordAt(ARRAYS) + which * wordAt(ARRAY_SIZE);
}

/** @inline */
function kindOf(token: number): number {
  return wordAt(array(TOKEN_KINDS) + WORD * token);
}

/** Starts on the first `count` of CHARS, each of which is its own origin. */
export function startTrace(count: number): void {
  const origins = array(ORIGINS);
  fill(array(JOINED), array(JOINED) + WORD * count, 0);
  for (let char = 0; char <= count; char++) setWord(origins + WORD * char, char);
}

/** `stride` is WORD, or -WORD if the pass is reversed. */
export function addTracedPass(chain: number, start: number, stride: number): number {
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

/** Walks a pass over some tokens and a line end. Gives the end of what it put in MARKED, or NO_ROOM. */
function walk(pass: number, tokens: number, count: number): number {
  const stride = wordAt(pass + STRIDE);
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

/** Puts the token whose origin is at `cursor` in one part with the next. */
function join(cursor: number, charCount: number): void {
  const next = wordAt(cursor + WORD);
  // What an earlier stage inserted before a sign joins the letters in front of it, and the sign stays apart.
  if (next === wordAt(cursor + 2 * WORD) && (next === charCount || kindOf(wordAt(array(CHARS) + WORD * next)) === SIGN))
    setWord(cursor + WORD, wordAt(cursor));
  for (let char = wordAt(cursor) + 1; char <= wordAt(cursor + WORD); char++) setWord(array(JOINED) + WORD * char, 1);
}

/**
 * Takes `count` tokens through a pass that has `index` others before it. It leaves its own in TRACED, each with the
 * character that it came from. Gives how many that is, or NO_ROOM.
 */
export function tracePass(pass: number, index: number, count: number, charCount: number): number {
  const stride = wordAt(pass + STRIDE);
  const end = walk(pass, array(index === 0 ? CHARS : TRACED), count);
  if (end === NO_ROOM) return NO_ROOM;
  // The last two are the line end and its mark.
  const last = end - 3 * WORD;
  const traced = array(TRACED);
  const origins = array(ORIGINS + 1 - (index & 1));
  // Read in the order of the text, a reversed pass has its marks before its tokens. Each array follows a zero.
  let cursor = array(ORIGINS + (index & 1)) - (stride > 0 ? 0 : WORD);
  let done = 0;
  for (let left = last + WORD - array(MARKED), at = stride > 0 ? array(MARKED) : last; left > 0; left -= WORD) {
    const token = wordAt(at);
    if (token === JOIN_ID) join(cursor, charCount);
    // Marks and tokens come in no order that a processor could foresee, so both take the same steps.
    const forMark = (((token ^ NEXT_ID) >> 1) - 1) >> 31;
    setWord(traced + done, token);
    setWord(origins + done, wordAt(cursor));
    done += WORD & ~forMark;
    cursor += WORD & forMark;
    at += stride;
  }
  setWord(origins + done, charCount);
  return done >> 2;
}

/** @inline */
function addPart(part: number, kind: number, char: number, first: number): number {
  setWord(array(PART_KINDS) + WORD * part, kind);
  setWord(array(FIRST_CHAR) + WORD * part, char);
  setWord(array(FIRST_OUTPUT) + WORD * part, first);
  return part + 1;
}

/** After all passes, which left `count` tokens. Gives the number of parts. */
export function cutParts(passes: number, count: number, charCount: number): number {
  const origins = array(ORIGINS + (passes & 1));
  const joined = array(JOINED);
  const traced = array(TRACED);
  let parts = 0;
  let at = 0;
  for (let char = 0, end = 1; char < charCount; char = end++) {
    while (end < charCount && wordAt(joined + WORD * end) !== 0) end++;
    const first = at;
    let copy = -1;
    for (; at < count && wordAt(origins + WORD * at) < end; at++)
      if (kindOf(wordAt(traced + WORD * at)) !== TAKEN) copy = at;
    if (copy < 0) {
      parts = addPart(parts, TAKEN, char, first);
      continue;
    }
    // Phones that were inserted beside a copy are a part without letters.
    if (copy > first) parts = addPart(parts, TAKEN, char, first);
    parts = addPart(parts, kindOf(wordAt(traced + WORD * copy)), char, copy);
    if (copy < at - 1) parts = addPart(parts, TAKEN, end, copy + 1);
  }
  if (at < count) parts = addPart(parts, TAKEN, charCount, at);
  addPart(parts, SIGN, charCount, count);
  return parts;
}
