import { classOfChar, createArcCache } from "./arc-cache.js";
import { DenseTable, MAX_WRITE, RARE } from "./dense.js";
import { EncodingError } from "./errors.js";
import { type Cursor, runKernel } from "./kernel.js";
import type { Model } from "./model.js";
import { createPreparer, type Sink } from "./prepare.js";
import { COPY, codeOf, LINE_END, MAX_OUTPUT, OTHER } from "./table.js";
import { decodeAt, encodeAt, INCOMPLETE, utf8Length } from "./utf8.js";

/** Takes output that is valid only during the call. */
export type ByteSink = (bytes: Uint8Array) => void;

/**
 * UTF-8 in, UTF-8 out, in constant memory. The result does not depend on where chunks are cut, and a line's output is
 * complete as soon as its line end is in. Bytes that are not UTF-8 throw an `EncodingError` and start a new text.
 */
export interface ByteStream {
  /** Gives the output that the chunk decides, in a new array. */
  push(chunk: Uint8Array): Uint8Array;
  /** Like `push`, without allocating or copying the output. */
  pushTo(chunk: Uint8Array, sink: ByteSink): void;
  /** Gives the rest of the output. The stream is then ready for another text. */
  end(): Uint8Array;
}

const SLICE = 1 << 16;
/** The kernel's worst case for a slice. */
const KERNEL_ROOM = (SLICE + 8) * (MAX_WRITE + 4);
/** One arc's worst case: its failure links and its own output, at four bytes a character. */
const ARC_ROOM = 8 * MAX_OUTPUT + 8;
const STOP = 0xff;

function collect(produce: (sink: ByteSink) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  produce((bytes) => pieces.push(bytes.slice()));
  if (pieces.length === 1) return pieces[0];
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/**
 * The kernel takes runs of plain characters. Where it stops for good (a rare character, the end of a chunk), its last
 * step is undone, because what follows may still change that character, and the preparer takes over until two plain
 * characters meet again.
 */
export function createByteStream({ table }: Model): ByteStream {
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
  /** The start of a character that the last chunk cut, kept at the start of `input`. */
  let carried = 0;
  let offset = 0;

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

  const finish = (): void => {
    prepare("", 0);
    step("\n", 0);
    cursor.written--;
    afterPlain = true;
    carried = 0;
    offset = 0;
  };

  const refuse = (at: number): never => {
    const error = new EncodingError(offset + at, input[at]);
    finish();
    drain();
    throw error;
  };

  const walk = (end: number): void => {
    input[end] = STOP;
    let at = 0;
    let triedAt = -1;
    while (at < end) {
      const code = decodeAt(input, at, end);
      if (code === INCOMPLETE) break;
      if (code < 0) refuse(at);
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
    input.copyWithin(0, at, end);
    carried = end - at;
    offset += at;
  };

  const pushTo = (chunk: Uint8Array, to: ByteSink): void => {
    sink = to;
    for (let start = 0; start < chunk.length; start += SLICE) {
      const slice = chunk.subarray(start, start + SLICE);
      input.set(slice, carried);
      walk(carried + slice.length);
      drain();
    }
  };

  return {
    pushTo,
    push: (chunk) => collect((to) => pushTo(chunk, to)),
    end: () =>
      collect((to) => {
        sink = to;
        if (carried > 0) refuse(0);
        finish();
        drain();
      }),
  };
}
