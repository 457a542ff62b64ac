import { SLICE } from "../../kernel/layout.js";
import { countLineFeeds } from "../../utf8.js";
import type { SliceWalker } from "../../walk/bytes/filters.js";
import { createLineCutter } from "../lines.js";
import type { Pipeline } from "../pipeline.js";
import { createRowWriter } from "../readers.js";
import { ByteWriter } from "./byte-writer.js";
import { createPrefixDecoder } from "./text-walker.js";

const BUCKET_BITS = 17;
const STORE_BYTES = 8_000_000;
/** Longer chunks, and chunks with longer rows, are not kept. */
const MAX_KEPT = 1024;
/** An entry is the lengths of its chunk and of its rows, the entry before it in its bucket, then the chunk and the rows. */
const EARLIER = 4;
const ENTRY_HEAD = 8;
/** The most entries of a bucket that are tried. */
const MAX_TRIES = 8;

/**
 * Walks slices in the format `lexicon`. There each word is read alone, so the rows for a chunk of text between two
 * spaces never change, and are kept by the chunk's bytes.
 */
export function createRowCache(pipeline: Pipeline): SliceWalker {
  const { endLine } = pipeline.options;
  const input = new Uint8Array(SLICE + 16);
  const source = new DataView(input.buffer);
  const decode = createPrefixDecoder(input);
  const out = new ByteWriter();
  const storeBytes = new Uint8Array(STORE_BYTES + 8 * MAX_KEPT);
  const store = new DataView(storeBytes.buffer);
  const buckets = new Int32Array(1 << BUCKET_BITS);
  const encoder = new TextEncoder();
  let stored = ENTRY_HEAD;
  let rows = "";
  const chunks = createLineCutter(
    createRowWriter({ ...pipeline, options: { ...pipeline.options, endLine: undefined } }, (row) => {
      rows += row;
    }),
  );
  /** The start of a chunk is in `chunks`, since the last slice ended in it. */
  let isCut = false;
  /** What ended the last chunk: a space if its line goes on. */
  let last = 10;

  const writeRows = (): void => {
    out.write(rows);
    rows = "";
  };

  const keep = (start: number, end: number, bucket: number): void => {
    if (end - start > MAX_KEPT || rows.length > MAX_KEPT) return;
    if (stored > STORE_BYTES) {
      buckets.fill(0);
      stored = ENTRY_HEAD;
    }
    const rowsAt = stored + ENTRY_HEAD + end - start;
    storeBytes.set(input.subarray(start, end), stored + ENTRY_HEAD);
    const { written } = encoder.encodeInto(rows, storeBytes.subarray(rowsAt));
    store.setInt32(stored, (end - start) | (written << 16), true);
    store.setInt32(stored + EARLIER, buckets[bucket], true);
    buckets[bucket] = stored;
    stored = rowsAt + written;
  };

  /** Gives where it stopped: at `end`, unless the bytes are not UTF-8. */
  const readAfresh = (start: number, end: number, isWhole: boolean, bucket: number): number => {
    const [text, stop] = decode(start, end);
    chunks.push(text);
    const ends = isWhole && stop === end;
    if (ends) chunks.end();
    if (ends && !isCut) keep(start, end, bucket);
    isCut = !ends;
    writeRows();
    return stop;
  };

  const copyKept = (entry: number, start: number, length: number): boolean => {
    const lengths = store.getInt32(entry, true);
    if ((lengths & 0xffff) !== length) return false;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      if (store.getInt32(entry + ENTRY_HEAD + at, true) !== source.getInt32(start + at, true)) return false;
    }
    const differing = store.getInt32(entry + ENTRY_HEAD + at, true) ^ source.getInt32(start + at, true);
    if (differing & ((1 << (8 * (length - at))) - 1)) return false;
    const count = lengths >> 16;
    out.makeRoom(count + 8);
    const { view, at: to } = out;
    const from = entry + ENTRY_HEAD + length;
    for (at = 0; at < count; at += 4) view.setInt32(to + at, store.getInt32(from + at, true), true);
    out.at = to + count;
    return true;
  };

  const copyIfKept = (bucket: number, start: number, length: number): boolean => {
    for (let entry = buckets[bucket], left = MAX_TRIES; entry !== 0 && left > 0; left--) {
      if (copyKept(entry, start, length)) return true;
      entry = store.getInt32(entry + EARLIER, true);
    }
    return false;
  };

  const walkChunks = (end: number): number => {
    input[end] = 32;
    for (let start = 0, at = 0; start < end; start = ++at) {
      let hash = 0;
      let byte = input[at];
      for (; byte > 32 || (byte !== 32 && byte !== 10 && byte !== 13); byte = input[++at])
        hash = (hash * 31 + byte) | 0;
      const bucket = Math.imul(hash, 0x9e3779b1) >>> (32 - BUCKET_BITS);
      if (at === end || isCut || !copyIfKept(bucket, start, at - start)) {
        const stop = readAfresh(start, at, at < end, bucket);
        if (stop < at || at === end) {
          last = 32;
          return stop;
        }
      }
      if (endLine !== undefined && byte !== 32 && (byte === 13 || last !== 13 || at > start)) out.write(`${endLine}\n`);
      last = byte;
    }
    return end;
  };

  return {
    input,
    countLines: (end) => countLineFeeds(input, end),
    walk(end, sink) {
      out.sink = sink;
      const stop = walkChunks(end);
      out.flush();
      return stop;
    },
    finish(sink) {
      out.sink = sink;
      chunks.end();
      if (endLine !== undefined && last === 32) rows += `${endLine}\n`;
      writeRows();
      out.flush();
      isCut = false;
      last = 10;
    },
  };
}
