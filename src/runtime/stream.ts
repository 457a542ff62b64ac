import { checkArgument, checkOptions, FLAG, MODEL } from "./arguments.js";
import type { Model } from "./model.js";
import { ByteWriter } from "./output/bytes/byte-writer.js";
import { createRowCache } from "./output/bytes/row-cache.js";
import { createTextWalker } from "./output/bytes/text-walker.js";
import { createJsonWriter } from "./output/jsonl.js";
import { createLineCutter, type StretchReader } from "./output/lines.js";
import { type Pipeline, pipelineOf } from "./output/pipeline.js";
import { createRowWriter, createTextChecker, createWordWriter, reportsUnknown } from "./output/readers.js";
import { layoutPasses } from "./output/render.js";
import type { Rewriter } from "./output/rewrite.js";
import { type ByteSink, chained, type Filter, type LineCounter, sliced } from "./walk/bytes/filters.js";
import { createByteWalker } from "./walk/bytes/walkers.js";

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
  /** Before a text that is a piece of a longer one: the number that the format `jsonl` gives its first line. */
  startAtLine(line: number): void;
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

type TextFilter = Filter & LineCounter & Partial<Pick<ByteStream, "startAtLine">>;

function readingLines(create: (out: ByteWriter) => StretchReader, skip?: Rewriter["skipPlainLines"]): TextFilter {
  const out = new ByteWriter();
  const walker = createTextWalker(createLineCutter(create(out)), out, skip);
  return { ...sliced(walker), startAtLine: walker.startAtLine };
}

function filterFor(pipeline: Pipeline): TextFilter {
  const { format } = pipeline.options;
  const checksText = pipeline.rewrite || reportsUnknown(pipeline);
  if (format === "jsonl") return readingLines((out) => createJsonWriter(pipeline, out));
  if (format === "words") return readingLines((out) => createWordWriter(pipeline, out.write));
  if (format === "lexicon") {
    return checksText ? readingLines((out) => createRowWriter(pipeline, out.write)) : sliced(createRowCache(pipeline));
  }
  const kernels = createByteWalker(
    pipeline.intake,
    [...pipeline.passes, ...layoutPasses(pipeline)],
    pipeline.wasm ?? true,
  );
  if (!checksText) return kernels;
  const skip = reportsUnknown(pipeline) ? undefined : pipeline.rewrite?.skipPlainLines;
  const checker = readingLines((out) => createTextChecker(pipeline, out.write), skip);
  return { ...checker, ...chained(checker, kernels) };
}

/** It runs on WebAssembly where that is allowed, unless `wasm` is false, and otherwise on JavaScript. */
export function createByteStream(model: Model, options: { wasm?: boolean } = {}): ByteStream {
  checkArgument("the model", model, MODEL);
  checkOptions(options, { wasm: FLAG });
  const { pushTo, finish, lineFeeds, startAtLine = () => {} } = filterFor({ ...pipelineOf(model), wasm: options.wasm });
  return {
    pushTo: (chunk, sink) => pushTo(chunk, sink),
    push(chunk) {
      checkArgument("a chunk", chunk, { what: "a Uint8Array", test: ArrayBuffer.isView });
      return collect((sink) => pushTo(chunk, sink));
    },
    end: () => collect(finish),
    lineFeeds,
    startAtLine,
  };
}

/** A byte stream for `pipeThrough`: UTF-8 in, UTF-8 out. */
export function createTransformStream(
  model: Model,
  options?: { wasm?: boolean },
): TransformStream<Uint8Array, Uint8Array> {
  const stream = createByteStream(model, options);
  const pass = (bytes: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void => {
    if (bytes.length > 0) controller.enqueue(bytes);
  };
  return new TransformStream({
    transform: (chunk, controller) => pass(stream.push(chunk), controller),
    flush: (controller) => pass(stream.end(), controller),
  });
}
