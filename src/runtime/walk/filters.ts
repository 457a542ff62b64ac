import { EncodingError } from "../errors.js";
import { decodeAt, INVALID, isContinuation } from "../utf8.js";
import { SLICE } from "./layout.js";
import type { ByteSink, SliceWalker } from "./slices.js";
import { MAX_REVERSED_LINE } from "./stage-units.js";

/** A step from bytes to bytes. */
export interface Filter {
  pushTo(chunk: Uint8Array, sink: ByteSink): void;
  finish(sink: ByteSink): void;
}

/** Cuts chunks into a walker's slices, and keeps the place for errors. */
export function sliced(walker: SliceWalker): Filter & { lineFeeds(): number } {
  const { input } = walker;
  /** The start of a character that the last chunk cut, kept at the start of the walker's input. */
  let carried = 0;
  /** Where that input starts in the text, and the line that it is in. */
  let offset = 0;
  let line = 1;
  let lineOffset = 0;

  const finish = (sink: ByteSink): void => {
    const error = carried > 0 && new EncodingError(input[0], offset, line, offset - lineOffset + 1);
    carried = offset = lineOffset = 0;
    line = 1;
    walker.finish(sink);
    if (error) throw error;
  };

  const pushTo = (chunk: Uint8Array, sink: ByteSink): void => {
    for (let start = 0; start < chunk.length; start += SLICE) {
      const slice = chunk.subarray(start, start + SLICE);
      const end = carried + slice.length;
      input.set(slice, carried);
      const done = walker.walk(end, sink);
      const lines = walker.countLines(done);
      if (lines > 0) lineOffset = offset + input.lastIndexOf(10, done - 1) + 1;
      line += lines;
      offset += done;
      carried = end - done;
      input.copyWithin(0, done, end);
      if (carried > 0 && decodeAt(input, 0, carried) === INVALID) finish(sink);
    }
  };

  return { pushTo, finish, lineFeeds: () => line - 1 };
}

/** The second filter reads what the first writes. An error in the first ends the text for both. */
export function chained(first: Filter, second: Filter): Filter {
  return {
    pushTo(chunk, sink) {
      try {
        first.pushTo(chunk, (bytes) => second.pushTo(bytes, sink));
      } catch (error) {
        if (error instanceof EncodingError) second.finish(sink);
        throw error;
      }
    },
    finish(sink) {
      try {
        first.finish((bytes) => second.pushTo(bytes, sink));
      } finally {
        second.finish(sink);
      }
    },
  };
}

/** Bytes that gather at the end of an array that grows. */
class Gathered {
  bytes = new Uint8Array(SLICE);
  length = 0;

  readonly add: ByteSink = (more) => {
    if (this.length + more.length > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + more.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(more, this.length);
    this.length += more.length;
  };
}

/** Reverses UTF-8 in place, by characters. */
function turnRound(bytes: Uint8Array): Uint8Array {
  bytes.reverse();
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    let low = at;
    while (isContinuation(bytes[at])) at++;
    for (let high = at; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return bytes;
}

/** Gives a filter whole lines backwards, and turns its output round again. */
export function fromTheRight(filter: Filter): Filter {
  const held = new Gathered();
  const output = new Gathered();

  const release = (end: number, sink: ByteSink): void => {
    if (end === 0) return;
    output.length = 0;
    filter.pushTo(turnRound(held.bytes.subarray(0, end)), output.add);
    filter.finish(output.add);
    held.bytes.copyWithin(0, end, held.length);
    held.length -= end;
    sink(turnRound(output.bytes.subarray(0, output.length)));
  };

  /** Where the line at the start of what is held must be cut, by the rule of MAX_REVERSED_LINE; or 0. */
  const forcedCut = (): number => {
    for (let at = 0, chars = 0; at < held.length && held.bytes[at] !== 10; at++) {
      if (isContinuation(held.bytes[at])) continue;
      if (chars++ >= (held.bytes[at] === 32 ? 1 : 2) * MAX_REVERSED_LINE) return at;
    }
    return 0;
  };

  return {
    pushTo(chunk, sink) {
      for (let start = 0; start < chunk.length; start += SLICE) {
        const slice = chunk.subarray(start, start + SLICE);
        held.add(slice);
        if (held.length > MAX_REVERSED_LINE) release(forcedCut(), sink);
        const lineFeed = slice.lastIndexOf(10);
        if (lineFeed >= 0) release(held.length - slice.length + lineFeed + 1, sink);
      }
    },
    finish: (sink) => release(held.length, sink),
  };
}
