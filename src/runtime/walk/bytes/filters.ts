import { EncodingError, RulecError } from "../../errors.js";
import { SLICE } from "../../kernel/layout.js";
import { decodeAt, INVALID, isContinuation } from "../../utf8.js";

/** Takes output that is valid only during the call. */
export type ByteSink = (bytes: Uint8Array) => void;

export interface SliceWalker {
  /** Where a slice goes: room for SLICE bytes, and for the start of a character that was cut before. */
  input: Uint8Array;
  /** Transcribes the input up to `end`, or to a sequence that is cut or not UTF-8. Gives where it stopped. */
  walk(end: number, sink: ByteSink): number;
  /** The line feeds in the input before `end`. */
  countLines(end: number): number;
  /** Writes what is undecided, and starts a new text. */
  finish(sink: ByteSink): void;
}

export interface Turner {
  /** Reverses the input up to `end`, by characters. */
  turnInput(end: number): void;
  /** Reverses output in place, by bytes: a reversed pass writes each character backwards. */
  turnOutput(bytes: Uint8Array): void;
}

export interface LineCounter {
  /** How many line feeds this text has had. */
  lineFeeds(): number;
}

/** A reversed pass holds a line. To keep memory constant, a longer line is cut at its next space, or at twice this. */
const MAX_REVERSED_LINE = 262_144;

/** A step from bytes to bytes. */
export interface Filter {
  /** With `isPart`, more follows at once, so the filter may wait until it has a whole slice. */
  pushTo(chunk: Uint8Array, sink: ByteSink, isPart?: boolean): void;
  finish(sink: ByteSink): void;
}

/** Cuts chunks into a walker's slices, and keeps the place for errors. */
export function sliced(walker: SliceWalker): Filter & LineCounter {
  const { input } = walker;
  /** How much is in the walker's input: parts that wait, or the start of a character that the last chunk cut. */
  let held = 0;
  /** Where that input starts in the text, and the line that it is in. */
  let offset = 0;
  let line = 1;
  let lineOffset = 0;

  const restart = (sink: ByteSink): void => {
    const error = held > 0 && new EncodingError(input[0], offset, line, offset - lineOffset + 1);
    held = offset = lineOffset = 0;
    line = 1;
    walker.finish(sink);
    if (error) throw error;
  };

  const walkHeld = (sink: ByteSink): void => {
    const end = held;
    held = 0;
    const done = walker.walk(end, sink);
    const lines = walker.countLines(done);
    if (lines > 0) lineOffset = offset + input.lastIndexOf(10, done - 1) + 1;
    line += lines;
    offset += done;
    held = end - done;
    input.copyWithin(0, done, end);
    if (held > 0 && decodeAt(input, 0, held) === INVALID) restart(sink);
  };

  return {
    pushTo(chunk, sink, isPart) {
      for (let start = 0; start < chunk.length; ) {
        const part = chunk.subarray(start, start + SLICE - held);
        input.set(part, held);
        start += part.length;
        held += part.length;
        if (held === SLICE) walkHeld(sink);
      }
      if (held > 0 && !isPart) walkHeld(sink);
    },
    finish(sink) {
      if (held > 0) walkHeld(sink);
      restart(sink);
    },
    lineFeeds: () => line - 1,
  };
}

/** The second filter reads what the first writes. An error in the first ends the text for both. */
export function chained(first: Filter, second: Filter): Filter {
  return {
    pushTo(chunk, sink, isPart) {
      try {
        first.pushTo(chunk, (bytes) => second.pushTo(bytes, sink, true), isPart);
        if (!isPart) second.pushTo(chunk.subarray(0, 0), sink);
      } catch (error) {
        if (error instanceof RulecError) second.finish(sink);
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

/** Gives a walker whole lines backwards, and turns its output round again. */
export function fromTheRight(walker: SliceWalker & Turner): Filter {
  let held = new Uint8Array(2 * SLICE);
  let heldLength = 0;
  /** How much of that is whole lines. */
  let inLines = 0;
  /** Filled from its end. */
  let output = new Uint8Array(2 * SLICE);
  let outputLength = 0;

  const prepend: ByteSink = (bytes) => {
    walker.turnOutput(bytes);
    if (outputLength + bytes.length > output.length) {
      const larger = new Uint8Array(2 * (output.length + bytes.length));
      larger.set(output, larger.length - output.length);
      output = larger;
    }
    outputLength += bytes.length;
    output.set(bytes, output.length - outputLength);
  };

  const release = (length: number, sink: ByteSink): void => {
    if (length === 0) return;
    outputLength = inLines = 0;
    for (let end = length, start = end; end > 0; end = start) {
      start = Math.max(0, end - SLICE);
      while (isContinuation(held[start])) start++;
      walker.input.set(held.subarray(start, end));
      walker.turnInput(end - start);
      walker.walk(end - start, prepend);
    }
    walker.finish(prepend);
    held.copyWithin(0, length, heldLength);
    heldLength -= length;
    sink(output.subarray(output.length - outputLength));
  };

  const hold = (bytes: Uint8Array): void => {
    if (heldLength + bytes.length > held.length) {
      const larger = new Uint8Array(2 * held.length);
      larger.set(held);
      held = larger;
    }
    held.set(bytes, heldLength);
    heldLength += bytes.length;
  };

  /** Where the line at the start of what is held must be cut, by the rule of MAX_REVERSED_LINE; or 0. */
  const forcedCut = (): number => {
    for (let at = 0, chars = 0; at < heldLength && held[at] !== 10; at++) {
      if (isContinuation(held[at])) continue;
      if (chars++ >= (held[at] === 32 ? 1 : 2) * MAX_REVERSED_LINE) return at;
    }
    return 0;
  };

  return {
    pushTo(chunk, sink, isPart) {
      for (let start = 0; start < chunk.length; start += SLICE) {
        const slice = chunk.subarray(start, start + SLICE);
        const lineFeed = slice.lastIndexOf(10);
        if (inLines > 0 && heldLength + slice.length > SLICE) release(inLines, sink);
        hold(slice);
        if (heldLength > MAX_REVERSED_LINE) release(forcedCut(), sink);
        if (lineFeed >= 0) inLines = heldLength - slice.length + lineFeed + 1;
      }
      if (!isPart) release(inLines, sink);
    },
    finish: (sink) => release(heldLength, sink),
  };
}
