import type * as Pako from "pako";
import { FileFailure } from "../failure.js";

/** Fills the start of a buffer with what has arrived, and gives the length, which is 0 at the end. */
export type Read = (buffer: Uint8Array) => number;

export const GZIP_MAGIC = [0x1f, 0x8b];
export const isGzip = (start: Uint8Array): boolean => GZIP_MAGIC.every((byte, at) => start[at] === byte);

/** zlib's way to ask for a gzip header (16) and the largest window (15). */
const GZIP_WINDOW_BITS = 16 + 15;
const PACKED_CHUNK = 1 << 16;

/**
 * Unpacks a file of which `start` has been read. No more is unpacked than the caller's buffer holds, so a small file
 * that unpacks to a huge one meets the caller's limits. Like gzip, it reads joined files as one and allows zeros after.
 */
export function unpacking(name: string, start: Uint8Array, readPacked: Read): Read {
  // Node's own zlib cannot stream without the event loop. This one is loaded only now, to keep the start quick.
  const zlib: typeof Pako = require("pako");
  const stream = new zlib.ZStream();
  zlib.zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  const packed = new Uint8Array(Math.max(PACKED_CHUNK, start.length));
  packed.set(start);
  Object.assign(stream, { input: packed, next_in: 0, avail_in: start.length });
  let isBetweenMembers = false;
  const broken = (state: string): FileFailure =>
    new FileFailure(name, `this gzip file is ${state}. Download or pack it again.`);

  const inflateInto = (buffer: Uint8Array): number => {
    for (; isBetweenMembers && stream.avail_in > 0 && packed[stream.next_in] === 0; stream.avail_in--) stream.next_in++;
    if (isBetweenMembers && stream.avail_in === 0) return 0;
    if (isBetweenMembers) zlib.zlibInflateReset(stream);
    Object.assign(stream, { output: buffer, next_out: 0, avail_out: buffer.length });
    const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
    isBetweenMembers = status === zlib.Z_STREAM_END;
    if (!isBetweenMembers && status !== zlib.Z_OK && status !== zlib.Z_BUF_ERROR)
      throw broken(`damaged (${stream.msg})`);
    return stream.next_out;
  };

  return (buffer) => {
    for (;;) {
      const length = inflateInto(buffer);
      if (length > 0) return length;
      if (stream.avail_in > 0) continue;
      Object.assign(stream, { next_in: 0, avail_in: readPacked(packed) });
      if (stream.avail_in > 0) continue;
      if (isBetweenMembers) return 0;
      throw broken("cut short");
    }
  };
}
