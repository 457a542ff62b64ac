import type { Configuration } from "../output/configure.js";
import { decodeAt, utf8Length } from "../utf8.js";
import { SLICE } from "./layout.js";
import { type ByteSink, countLineFeeds, type SliceWalker } from "./slices.js";

const BYTE_ORDER_MARK = 0xfeff;

/** Walks bytes a character at a time, for output that needs more than the table. */
export function createWriterWalker(createWriter: NonNullable<Configuration["createWriter"]>): SliceWalker {
  const input = new Uint8Array(SLICE + 16);
  const encoder = new TextEncoder();
  let text = "";
  let atStart = true;
  const begin = (): ((char: string) => void) =>
    createWriter((piece) => {
      text += piece;
    });
  let push = begin();

  /** What was written before an error still goes out, and the next text starts afresh. */
  const writing = (sink: ByteSink, work: () => void): void => {
    try {
      work();
    } catch (error) {
      push = begin();
      throw error;
    } finally {
      const bytes = encoder.encode(text);
      text = "";
      if (bytes.length > 0) sink(bytes);
    }
  };

  return {
    input,
    countLines: (end) => countLineFeeds(input, end),
    walk(end, sink) {
      let at = 0;
      writing(sink, () => {
        for (let code = 0; at < end; at += utf8Length(code)) {
          code = decodeAt(input, at, end);
          if (code < 0) break;
          // The mark is no part of the first line, so it must not shift that line's spans.
          if (!atStart || code !== BYTE_ORDER_MARK) push(String.fromCodePoint(code));
          atStart = false;
        }
      });
      return at;
    },
    finish(sink) {
      atStart = true;
      writing(sink, () => push(""));
    },
  };
}
