import { checkArgument, checkOptions, FLAG, MODEL } from "../arguments.js";
import type { Model } from "../model.js";
import { configurationOf } from "../output/configure.js";
import { chained, type Filter, fromTheRight, sliced } from "./filters.js";
import type { ByteSink } from "./slices.js";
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

/** It runs on WebAssembly where that is allowed, unless `wasm` is false, and otherwise on JavaScript. */
export function createByteStream(model: Model, options: { wasm?: boolean } = {}): ByteStream {
  checkArgument("the model", model, MODEL);
  checkOptions(options, { wasm: FLAG });
  const { table } = model;
  const { wasm = true } = options;
  const createWriter = configurationOf(model)?.createWriter;
  const [machine, ...later] = table.machines;
  const first = sliced(
    createWriter ? createWriterWalker(createWriter) : createTableWalker(machine, table.spelling, wasm),
  );
  const { pushTo, finish } = (createWriter ? [] : later).reduce<Filter>((before, stage) => {
    const filter = sliced(createTableWalker(stage, undefined, wasm));
    return chained(before, stage.reversed ? fromTheRight(filter) : filter);
  }, first);
  return {
    pushTo,
    push: (chunk) => collect((sink) => pushTo(chunk, sink)),
    end: () => collect(finish),
    lineFeeds: first.lineFeeds,
  };
}
