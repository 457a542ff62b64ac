import { classOfChar, createArcCache } from "./arc-cache.js";
import { DenseTable, MAX_WRITE, RARE } from "./dense.js";
import { type Cursor, runKernel } from "./kernel.js";
import { createPreparer, type Sink } from "./prepare.js";
import { type ByteSink, countLineFeeds, SLICE, type SliceWalker } from "./slices.js";
import { COPY, codeOf, LINE_END, MAX_OUTPUT, OTHER, type Table } from "./table.js";
import { decodeAt, encodeAt, utf8Length } from "./utf8.js";

/** The kernel's worst case for a slice. */
const KERNEL_ROOM = (SLICE + 8) * (MAX_WRITE + 4);
/** One arc's worst case: its failure links and its own output, at four bytes a character. */
const ARC_ROOM = 8 * MAX_OUTPUT + 8;
const STOP = 0xff;

/**
 * The kernel takes runs of plain characters. Where it stops for good (a rare character, the end of a chunk), its last
 * step is undone, because what follows may still change that character, and the preparer takes over until two plain
 * characters meet again.
 */
export function createTableWalker(table: Table): SliceWalker {
  const [machine] = table.machines;
  const dense = new DenseTable(table);
  const arcOf = createArcCache(machine);
  const input = new Uint8Array(SLICE + 16);
  const output = new Uint8Array(KERNEL_ROOM + SLICE + ARC_ROOM);
  const inputView = new DataView(input.buffer);
  const outputView = new DataView(output.buffer);
  const cursor: Cursor = { at: 0, row: 0, written: 0, lastRow: 0, lastWritten: 0 };
  let sink: ByteSink;
  let state = 0;
  /** Characters that wait to be copied. The kernel runs only while there are none. */
  let held: number[] = [];
  let afterPlain = true;

  const drain = (): void => {
    const { written } = cursor;
    cursor.written = 0;
    if (written > 0) sink(output.subarray(0, written));
  };

  const step: Sink = (char) => {
    const symbolClass = classOfChar(machine, char);
    if (symbolClass === OTHER) held.push(codeOf(char));
    const arc = arcOf(state, symbolClass);
    if (cursor.written > SLICE) drain();
    for (const part of arc.text) {
      const code = part === COPY ? held.shift() : codeOf(part);
      if (code !== undefined) cursor.written = encodeAt(output, cursor.written, code);
    }
    if (symbolClass === LINE_END && held.length > 0) held = [];
    state = arc.target;
  };
  const prepare = createPreparer(table.spelling, step);

  /** Walks from `from` as far as the kernel goes, less one character. */
  const runPlain = (from: number, end: number): number => {
    if (cursor.written > SLICE) drain();
    cursor.at = from;
    cursor.row = dense.rowOf(state);
    do runKernel(dense, inputView, outputView, cursor);
    while (cursor.at < end && dense.fill(cursor.row, input, cursor.at, end));
    if (cursor.at > from) {
      do cursor.at--;
      while ((input[cursor.at] & 0xc0) === 0x80);
      state = dense.stateOf(cursor.lastRow);
      cursor.written = cursor.lastWritten;
    }
    return cursor.at;
  };

  const walk = (end: number, to: ByteSink): number => {
    sink = to;
    input[end] = STOP;
    let at = 0;
    let triedAt = -1;
    while (at < end) {
      const code = decodeAt(input, at, end);
      if (code < 0) break;
      const plain = dense.columnOfCode(code) !== RARE;
      if (plain && afterPlain && code !== 32 && at > triedAt) {
        prepare("", 0);
        if (held.length === 0) {
          at = runPlain(at, end);
          // The undone character, and the one that stopped the kernel, both go to the preparer.
          triedAt = at + utf8Length(decodeAt(input, at, end));
          continue;
        }
      }
      prepare(String.fromCodePoint(code), 0);
      afterPlain = plain;
      at += utf8Length(code);
    }
    drain();
    return at;
  };

  return {
    input: () => input,
    countLines: (end) => countLineFeeds(input, end),
    walk,
    finish(to) {
      sink = to;
      prepare("", 0);
      step("\n", 0);
      cursor.written--;
      afterPlain = true;
      drain();
    },
  };
}
