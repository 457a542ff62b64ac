import { EncodingError } from "../errors.js";
import type { Model } from "../model.js";
import { decodeAt, INVALID } from "../utf8.js";
import { SLICE } from "./layout.js";
import type { ByteSink, SliceWalker } from "./slices.js";
import { createTableWalker } from "./table-walker.js";
import { createWriterWalker } from "./writer-walker.js";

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
  /** How many line feeds this text has had. */
  lineFeeds(): number;
}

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

function streamOver(walker: SliceWalker): ByteStream {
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

  return {
    pushTo,
    push: (chunk) => collect((sink) => pushTo(chunk, sink)),
    end: () => collect(finish),
    lineFeeds: () => line - 1,
  };
}

/** It runs on WebAssembly where that is allowed, unless `wasm` is false, and otherwise on JavaScript. */
export function createByteStream(
  { table, configuration }: Model,
  { wasm = true }: { wasm?: boolean } = {},
): ByteStream {
  const createWriter = configuration?.createWriter;
  return streamOver(createWriter ? createWriterWalker(createWriter) : createTableWalker(table, wasm));
}
