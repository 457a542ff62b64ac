import { checkArgument, checkOptions, FLAG, MODEL } from "./arguments.js";
import { EncodingError } from "./errors.js";
import { type ByteSink, ByteWriter } from "./formats/byte-writer.js";
import { type LineWriter, writerFor } from "./formats/formats.js";
import type { Model } from "./model.js";
import { pipelineOf } from "./options/pipeline.js";
import { BLOCK } from "./run/transcriber.js";
import { decodePrefix, LINE_FEED } from "./utf8.js";

/**
 * UTF-8 in, UTF-8 out, in constant memory. The result does not depend on where chunks are cut, and a line's output is
 * complete as soon as its line end is in. Bytes that are not UTF-8 throw an `EncodingError` and start a new text.
 */
export interface ByteStream {
  /** Gives the output that the chunk decides, in a new array. */
  push(chunk: Uint8Array): Uint8Array;
  /** Like `push`, without joining the pieces of the output. */
  pushTo(chunk: Uint8Array, sink: ByteSink): void;
  /** Gives the rest of the output. The stream is then ready for another text. */
  end(): Uint8Array;
  /** How many line feeds this text has had. */
  lineFeeds(): number;
  /** Before a text that is a piece of a longer one: the number that the format `jsonl` gives its first line. */
  startAtLine(line: number): void;
}

function joined(pieces: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  for (let [index, at] = [0, 0]; index < pieces.length; at += pieces[index++].length) all.set(pieces[index], at);
  return all;
}

function collect(produce: (sink: ByteSink) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  produce((bytes) => pieces.push(bytes.slice()));
  return pieces.length === 1 ? pieces[0] : joined(pieces);
}

/** Hands the lines of UTF-8 to a writer that writes to `out`, and keeps the place for errors. */
export function streamOf(writer: LineWriter, out: ByteWriter): ByteStream {
  /** The bytes and line feeds so far, where the last line starts, and the start of a character that a chunk cut. */
  let [offset, lineFeeds, lineOffset, held] = [0, 0, 0, new Uint8Array(0)];
  let isFirstLine = true;

  const advance = (bytes: Uint8Array, length: number, lines: number): Uint8Array => {
    if (lines > 0) lineOffset = offset + bytes.lastIndexOf(LINE_FEED, length - 1) + 1;
    [offset, lineFeeds] = [offset + length, lineFeeds + lines];
    return bytes.subarray(length);
  };

  /** Takes all but a character that is cut or not UTF-8, and gives the rest. */
  function push(bytes: Uint8Array): Uint8Array {
    for (let rest = bytes; ; ) {
      const end = offset === lineOffset ? rest.lastIndexOf(LINE_FEED, BLOCK - 1) + 1 : 0;
      const plain = end > 0 && writer.pushPlain?.(rest.subarray(0, end));
      if (plain) rest = advance(rest, ...plain);
      if (plain && plain[0] === end) continue;
      const block = rest.subarray(0, BLOCK);
      const [text, length] = decodePrefix(
        block.subarray(0, (writer.pushPlain && block.indexOf(LINE_FEED) + 1) || BLOCK),
      );
      if (length === 0) return rest;
      // The mark is no part of the first line, so it must not shift that line's spans.
      writer.push(isFirstLine && offset === 0 ? text.replace(/^\ufeff/, "") : text);
      writer.flush?.();
      rest = advance(rest, length, text.split("\n").length - 1);
    }
  }

  /** What was written before an error still goes out, and the next text starts afresh. */
  function write(chunk: Uint8Array, sink: ByteSink, ends: boolean): void {
    let goesOn = false;
    out.sink = sink;
    try {
      held = Uint8Array.from(push(held.length > 0 ? joined([held, chunk]) : chunk).subarray(0, 4));
      // A decoder that expects more says nothing about a character that is merely cut.
      const isWrong = held.length > 0 && new TextDecoder().decode(held, { stream: !ends }) !== "";
      if (ends || isWrong) writer.end();
      if (isWrong) throw new EncodingError(held[0], offset, lineFeeds + 1, offset - lineOffset + 1);
      goesOn = !ends;
    } finally {
      if (!goesOn) [offset, lineFeeds, lineOffset, held, isFirstLine] = [0, 0, 0, new Uint8Array(0), true];
      if (!goesOn) writer.restart();
      out.flush();
    }
  }

  return {
    pushTo: (chunk, sink) => write(chunk, sink, false),
    push(chunk) {
      checkArgument("a chunk", chunk, { what: "a Uint8Array", test: ArrayBuffer.isView });
      return collect((sink) => write(chunk, sink, false));
    },
    end: () => collect((sink) => write(new Uint8Array(0), sink, true)),
    lineFeeds: () => lineFeeds,
    startAtLine(line) {
      isFirstLine = line === 1;
      writer.restart(line);
    },
  };
}

/** It runs on WebAssembly where that is allowed, unless `wasm` is false, and otherwise on JavaScript. */
export function createByteStream(model: Model, options: { wasm?: boolean } = {}): ByteStream {
  checkArgument("the model", model, MODEL);
  checkOptions(options, { wasm: FLAG });
  const [pipeline, out] = [pipelineOf(model), new ByteWriter()];
  return streamOf(writerFor(options.wasm === false ? { ...pipeline, wasm: null } : pipeline, out), out);
}

/** A byte stream for `pipeThrough`: UTF-8 in, UTF-8 out. */
export function createTransformStream(
  model: Model,
  options?: { wasm?: boolean },
): TransformStream<Uint8Array, Uint8Array> {
  const stream = createByteStream(model, options);
  const nonEmpty = (bytes: Uint8Array): Uint8Array[] => (bytes.length > 0 ? [bytes] : []);
  return new TransformStream({
    transform: (chunk, controller) => nonEmpty(stream.push(chunk)).forEach(controller.enqueue, controller),
    flush: (controller) => nonEmpty(stream.end()).forEach(controller.enqueue, controller),
  });
}
