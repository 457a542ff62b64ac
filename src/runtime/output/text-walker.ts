import { countLineFeeds, decodeAt, isContinuation, utf8Length } from "../utf8.js";
import type { ByteSink, SliceWalker } from "../walk/filters.js";
import { SLICE } from "../walk/kernel/layout.js";
import type { ByteWriter } from "./byte-writer.js";
import type { LineCutter } from "./lines.js";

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

/** Decodes slices for a reader of lines, which writes to `out`. */
export function createTextWalker(
  lines: LineCutter,
  out: ByteWriter,
): SliceWalker & { startAtLine(line: number): void } {
  const input = new Uint8Array(SLICE + 16);
  const decode = createPrefixDecoder(input);
  let atStart = true;

  /** What was written before an error still goes out, and the next text starts afresh. */
  const writing = (sink: ByteSink, work: () => void): void => {
    out.sink = sink;
    try {
      work();
    } catch (error) {
      lines.restart();
      throw error;
    } finally {
      out.flush();
    }
  };

  return {
    input,
    startAtLine(line) {
      atStart = line === 1;
      lines.restart(line);
    },
    countLines: (end) => countLineFeeds(input, end),
    walk(end, sink) {
      const [text, stop] = decode(0, end);
      // The mark is no part of the first line, so it must not shift that line's spans.
      writing(sink, () => lines.push(atStart ? text.replace(/^\ufeff/, "") : text));
      atStart &&= text === "";
      return stop;
    },
    finish(sink) {
      atStart = true;
      writing(sink, lines.end);
    },
  };
}
