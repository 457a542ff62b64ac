import { SLICE } from "../../kernel/layout.js";
import { countLineFeeds, decodeAt, isContinuation, utf8Length } from "../../utf8.js";
import type { ByteSink, SliceWalker } from "../../walk/bytes/filters.js";
import type { LineCutter } from "../lines.js";
import type { Rewriter } from "../rewrite.js";
import type { ByteWriter } from "./byte-writer.js";

const LINE_FEED = 10;

/** Gives a function that decodes bytes up to the first that are cut or not UTF-8, and tells where it stopped. */
export function createPrefixDecoder(bytes: Uint8Array): (start: number, end: number) => [text: string, stop: number] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (start, end) => {
    let stop = end;
    while (stop > start && stop > end - 3 && isContinuation(bytes[stop - 1])) stop--;
    stop = stop > start && decodeAt(bytes, stop - 1, end) < 0 ? stop - 1 : end;
    const text = decoder.decode(bytes.subarray(start, stop));
    if (!text.includes("\ufffd")) return [text, stop];
    for (stop = start; stop < end && decodeAt(bytes, stop, end) >= 0; ) stop += utf8Length(decodeAt(bytes, stop, end));
    return [decoder.decode(bytes.subarray(start, stop)), stop];
  };
}

/** Decodes slices for a reader of lines, which writes to `out`. The lines that `skip` passes over are copied instead. */
export function createTextWalker(
  lines: LineCutter,
  out: ByteWriter,
  skip?: Rewriter["skipPlainLines"],
): SliceWalker & { startAtLine(line: number): void } {
  const input = new Uint8Array(SLICE + 16);
  const decode = createPrefixDecoder(input);
  let atStart = true;
  let atLineStart = false;

  /** What was written before an error still goes out, and the next text starts afresh. */
  const writing = (sink: ByteSink, work: () => void): void => {
    out.sink = sink;
    try {
      work();
    } catch (error) {
      lines.restart();
      atLineStart = false;
      throw error;
    } finally {
      out.flush();
    }
  };

  const copy = (from: number, to: number): number => {
    if (to === from) return to;
    out.makeRoom(to - from);
    out.bytes.set(input.subarray(from, to), out.at);
    out.at += to - from;
    return to;
  };

  const read = (from: number, to: number): number => {
    const [text, stop] = decode(from, to);
    // The mark is no part of the first line, so it must not shift that line's spans.
    lines.push(atStart ? text.replace(/^\ufeff/, "") : text);
    atStart &&= text === "";
    if (stop > from) atLineStart = input[stop - 1] === LINE_FEED;
    return stop;
  };

  return {
    input,
    startAtLine(line) {
      atStart = line === 1;
      atLineStart = false;
      lines.restart(line);
    },
    countLines: (end) => countLineFeeds(input, end),
    walk(end, sink) {
      let at = 0;
      writing(sink, () => {
        for (let to = 0; at === to && at < end; ) {
          if (skip && atLineStart) at = copy(at, skip(input, at, end));
          to = skip ? Math.min(input.indexOf(LINE_FEED, at) + 1 || end, end) : end;
          at = read(at, to);
        }
      });
      return at;
    },
    finish(sink) {
      atStart = true;
      atLineStart = false;
      writing(sink, lines.end);
    },
  };
}
