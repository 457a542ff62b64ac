// Tells which characters gave which output. Each pass is walked alone, and its marks say what it has consumed.
import {
  CHARS,
  FIRST_CHAR,
  FIRST_OUTPUT,
  JOIN_ID,
  JOINED,
  MARKED,
  NEXT_ID,
  NO_ROOM,
  ORIGINS,
  PART_KINDS,
  SIGN,
  TAKEN,
  TOKEN_KINDS,
  TRACED,
  WORD,
} from "./layout.js";
import { fill, setWord, wordAt } from "./platform.js";
import { array, strideOf, walk } from "./token-walk.js";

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
  const stride = strideOf(pass);
  const end = walk(pass, index, count);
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
