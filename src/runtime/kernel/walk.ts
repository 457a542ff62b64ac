// Walks one machine over an array of tokens, and appends the output of each cell that it meets. Each step waits for the
// loads of the one before, so many lines are cut into four lanes, which are walked at once.
import { LINE_END } from "../table/format.js";
import { CLASS, COLUMN, LANES, ROOM, TOO_LONG, WIDE, WORD } from "./layout.js";
import { copyWide, move, setWord, wordAt } from "./platform.js";
import { cellOf, startRow, strideOf } from "./rows.js";
import { append, extend } from "./write.js";

/** The fields of a lane: its row, where its output ends and starts, its next token, and its end. */
const ROW = 0;
const TO = 4;
const OUTPUT = 8;
const AT = 12;
const END = 16;
const LANE = 20;
/** Fewer bytes of tokens are not worth the search for a line end. */
const WORTH_A_LANE = 2048;

/** Takes a cell that is filled and short. It has no call, which would cost its loop the registers. @inline */
function stepQuickly(lane: number, stride: number, shift: number): boolean {
  const at = wordAt(lane + AT);
  const cell = wordAt(lane + ROW) + wordAt(wordAt(at) + COLUMN);
  const row = wordAt(cell);
  if (row <= 0) return false;
  const output = wordAt(cell + WORD);
  const to = wordAt(lane + TO);
  setWord(lane + TO, to + wordAt(output));
  setWord(lane + AT, at + stride);
  setWord(lane + ROW, row);
  copyWide(to + shift, output + WORD, wordAt(output));
  return true;
}

/** Takes so many steps in each of some lanes. Gives the lane that it stopped in, or 0. */
function runQuickly(steps: number, first: number, end: number, stride: number): number {
  for (const shift = stride > 0 ? 0 : -WIDE; steps > 0; steps--)
    for (let lane = first; lane < end; lane += LANE) if (!stepQuickly(lane, stride, shift)) return lane;
  return 0;
}

/** Walks some lanes until one ends. */
function run(rows: number, first: number, end: number, stride: number): void {
  for (;;) {
    let left = TOO_LONG;
    for (let lane = first; lane < end; lane += LANE)
      left = Math.min(left, Math.abs(wordAt(lane + END) - wordAt(lane + AT)));
    const lane = runQuickly(left >> 2, first, end, stride);
    if (lane === 0) return;
    const cell = cellOf(rows, wordAt(lane + ROW), wordAt(wordAt(lane + AT)));
    setWord(lane + ROW, Math.abs(wordAt(cell)));
    setWord(lane + TO, append(wordAt(cell + WORD), wordAt(lane + TO), stride > 0 ? 0 : -WIDE));
    setWord(lane + AT, wordAt(lane + AT) + stride);
  }
}

/**
 * Reads the tokens between two addresses in the machine's direction, and gives the
 * size of the output. At `to` there must be space for WIDE bytes a token and four times the ROOM.
 */
export function walk(rows: number, start: number, end: number, to: number): number {
  const stride = strideOf(rows);
  const last = stride > 0 ? end : start - WORD;
  let output = stride > 0 ? to : to + (WIDE >> 2) * (end - start) + 4 * wordAt(ROOM);
  for (let lanes = 4, lane = LANES, at = stride > 0 ? start : end - WORD; lanes > 0; lanes--, lane += LANE) {
    let next = Math.abs(last - at) < WORTH_A_LANE ? last : at + stride * ((Math.abs(last - at) / (WORD * lanes)) | 0);
    while (next !== last && wordAt(wordAt(next - stride) + CLASS) !== LINE_END) next += stride;
    setWord(lane + ROW, startRow(rows));
    setWord(lane + TO, output);
    setWord(lane + OUTPUT, output);
    setWord(lane + AT, at);
    setWord(lane + END, next);
    output += (WIDE >> 2) * (next - at) + (stride >> 2) * wordAt(ROOM);
    at = next;
  }
  run(rows, LANES, LANES + 4 * LANE, stride);
  output = wordAt(LANES + OUTPUT);
  for (let lane = LANES; lane < LANES + 4 * LANE; lane += LANE) {
    run(rows, lane, lane + LANE, stride);
    const advance = wordAt(lane + TO) - wordAt(lane + OUTPUT);
    output = extend(output, wordAt(lane + OUTPUT) + Math.min(advance, 0), advance);
  }
  if (stride < 0) move(to, output, wordAt(LANES + OUTPUT) - output);
  return Math.abs(output - wordAt(LANES + OUTPUT));
}
