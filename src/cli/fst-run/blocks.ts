import type { ByteStream } from "../../runtime/stream.js";
import { asFailure, errorCode } from "../failure.js";
import { createReadBuffer, readInto, writeError, writeOut } from "../io/descriptors.js";
import { createCodeFilter, placeError } from "../io/text-input.js";
import { createOutputBuffer } from "./output-buffer.js";
import { Stopped, type Turns } from "./turns.js";

export const BLOCK = 1 << 19;
/** The format `jsonl` writes some fifty times what it reads, and a block's output waits for its turn. */
const JSON_BLOCK = 1 << 15;
const OUTPUT_BYTES = 8 * BLOCK;
const RETURN = 13;
const LINE_FEED = 10;

export interface Source {
  descriptor: number;
  name: string;
  /** The output holds line numbers, so a thread must know them before it starts on a block. Its model skips terminal codes. */
  numbersLines: boolean;
}

/** Gives a function that counts LF, CR LF and CR in the pieces of a text. */
export function createLineEndCounter(): (bytes: Uint8Array) => number {
  let last = 0;
  return (bytes) => {
    let count = 0;
    for (let at = 0; at < bytes.length; last = bytes[at++]) {
      if (bytes[at] === RETURN || (bytes[at] === LINE_FEED && last !== RETURN)) count++;
    }
    return count;
  };
}

/** One thread's part: reads a block of whole lines, transcribes it and writes it, until the input ends. */
function takeTurns(turns: Turns, stream: ByteStream, { descriptor, name, numbersLines }: Source): void {
  const block = createReadBuffer(2 * BLOCK);
  const size = numbersLines ? JSON_BLOCK : BLOCK;
  const countLineEnds = createLineEndCounter();
  const counted = (end: number): Uint8Array => {
    if (numbersLines) turns.linesRead += countLineEnds(block.subarray(0, end));
    return block.subarray(0, end);
  };
  const { filter } = createCodeFilter();
  const push = (bytes: Uint8Array, isLast: boolean): void =>
    stream.pushTo(numbersLines ? bytes : filter(bytes, isLast), keep);
  let ticket = 0;
  /** Known once it is this ticket's turn to write. */
  let linesBefore: number | undefined;

  const write = (bytes: Uint8Array): void => {
    linesBefore ??= turns.startWriting(ticket);
    writeOut(bytes);
    if (bytes.length > 0) turns.lineIsOpen = bytes[bytes.length - 1] !== LINE_FEED;
  };
  const { keep, flush } = createOutputBuffer(OUTPUT_BYTES, write);

  for (let atEnd = false; !atEnd; ) {
    ticket = turns.startReading();
    linesBefore = undefined;
    let lines = 0;
    try {
      stream.startAtLine(turns.linesRead + 1);
      let length = turns.takeCarry(block);
      let cut = 0;
      // A line longer than a block stays with this thread, and so does the turn to read.
      while (!atEnd && cut === 0) {
        push(counted(length >= size ? length : 0), false);
        if (length >= size) length = 0;
        const read = turns.atEnd ? 0 : readInto(descriptor, name, block.subarray(length, length + size));
        const lineFeed = block.subarray(length, length + read).lastIndexOf(LINE_FEED);
        atEnd = read === 0;
        cut = atEnd ? length : lineFeed < 0 ? 0 : length + lineFeed + 1;
        length += read;
      }
      const whole = counted(cut);
      turns.endReading(ticket, block.subarray(cut, length), atEnd);
      push(whole, true);
      lines = stream.lineFeeds();
      keep(stream.end());
    } catch (error) {
      if (error instanceof Stopped || errorCode(error) === "EPIPE") throw error;
      flush();
      throw placeError(error, name, linesBefore);
    }
    flush();
    turns.endWriting(ticket, lines);
  }
}

/** Whichever thread fails says why, at once, and stops the others. Gives whether all went well. */
export function transcribeBlocks(turns: Turns, stream: ByteStream, source: Source): boolean {
  try {
    takeTurns(turns, stream, source);
    return true;
  } catch (error) {
    if (error instanceof Stopped) return false;
    const isQuiet = errorCode(error) === "EPIPE";
    try {
      if (!isQuiet) writeError(`${asFailure(error).message}\n`);
    } finally {
      turns.stop(isQuiet ? 0 : 1);
    }
    return false;
  }
}
