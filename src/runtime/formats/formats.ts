// Chooses what writes a format as bytes: the kernel itself for `text` and `phones`, and a reader of lines for the others.
import { LINES_END, LINES_READ, WORD } from "../kernel/layout.js";
import { readUtf8 as inJavaScript } from "../kernel/utf8.js";
import { withLayout } from "../options/layout.js";
import type { Pipeline } from "../options/pipeline.js";
import { createLineCutter, type LineCutter } from "../run/lines.js";
import type { Reader } from "../run/reader.js";
import type { Runner } from "../run/runner.js";
import { textOf } from "../run/tokens.js";
import { BLOCK, createBlockWriter } from "../run/transcriber.js";
import { decodePrefix, LINE_FEED } from "../utf8.js";
import type { ByteWriter } from "./byte-writer.js";
import { createJsonWriter } from "./jsonl.js";
import { createRowWriter, createTextChecker, createWordWriter } from "./readers.js";
import { reportsUnknown } from "./words.js";

export interface LineWriter extends LineCutter {
  /** Writes all that whole lines decide. */
  flush?(): void;
  /** Takes up to a block of whole lines as they are, up to one that is not UTF-8. Gives how many bytes and line feeds. */
  pushPlain?(lines: Uint8Array): [length: number, lineFeeds: number];
}

/** The kernel reads the lines. One in which it stops, at a character that is rare or new, is decoded for the reader. */
function readBytes(reader: Reader, lines: Uint8Array): [length: number, lineFeeds: number] {
  const [{ runner }, { kernel }] = [reader, reader.runner];
  const input = kernel.shared(readBytes, () => kernel.calls.allocate(BLOCK + WORD));
  new Uint8Array(kernel.words.buffer).set(lines, input);
  runner.count = kernel.words[LINES_READ / WORD] = 0;
  reader.add(reader.newline, -1);
  for (let at = 0, decoded = 0; ; decoded++) {
    runner.reserve(runner.count + lines.length - at);
    const { readUtf8 = inJavaScript } = kernel.calls as Partial<{ readUtf8: typeof inJavaScript }>;
    const end = readUtf8(reader.plain, input + at, input + lines.length, runner.tokens + WORD * runner.count);
    [runner.count, at] = [(end - runner.tokens) / WORD, kernel.words[LINES_END / WORD] - input];
    const [text, length] = decodePrefix(lines.subarray(at, lines.indexOf(LINE_FEED, at) + 1));
    if (!text.endsWith("\n")) return [at, decoded + kernel.words[LINES_READ / WORD]];
    reader.append(text);
    at += length;
  }
}

export function writerFor(pipeline: Pipeline, out: ByteWriter): LineWriter {
  const { format } = pipeline.options;
  if (format === "jsonl") return createLineCutter(createJsonWriter(pipeline, out));
  if (format === "lexicon") return createLineCutter(createRowWriter(pipeline, out.write));
  if (format === "words") return createLineCutter(createWordWriter(pipeline, out.write));
  const encoder = new TextEncoder();
  const utf8 = { width: 1, encode: (token: string): number[] => [...encoder.encode(textOf(token))] };
  const emit = ({ kernel, next }: Runner, start: number, end: number): void =>
    out.reserve(Math.max(0, end - start)).set(new Uint8Array(kernel.words.buffer).subarray(next + start, next + end));
  const blocks = createBlockWriter(withLayout(pipeline), utf8, emit);
  const pushPlain: LineWriter["pushPlain"] = (lines) => {
    const reader = blocks.readerOf();
    const read = readBytes(reader, lines);
    emit(reader.runner, 1, reader.runner.run());
    return read;
  };
  if (!pipeline.rewrite && !reportsUnknown(pipeline)) return { ...blocks, pushPlain };
  const checker = createLineCutter(createTextChecker(pipeline, blocks.push));
  // A text always ends so. What the checker has handed on is written, even before a letter that it refused.
  const restart = (line?: number): void => {
    checker.restart(line);
    blocks.end();
  };
  return { push: checker.push, flush: blocks.flush, end: checker.end, restart };
}
