/** Takes output that is valid only during the call. */
export type ByteSink = (bytes: Uint8Array) => void;

export interface SliceWalker {
  /** Where a slice goes: room for SLICE bytes, and for the start of a character that was cut before. */
  input: Uint8Array;
  /** Transcribes the input up to `end`, or to a sequence that is cut or not UTF-8. Gives where it stopped. */
  walk(end: number, sink: ByteSink): number;
  /** The line feeds in the input before `end`. */
  countLines(end: number): number;
  /** Writes what is undecided, and starts a new text. */
  finish(sink: ByteSink): void;
}

export function countLineFeeds(bytes: Uint8Array, end: number): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, end >> 2);
  let count = 0;
  for (let index = 0; index < words.length; index++) {
    // Sets the top bit of each byte that was a line feed, then adds those bits up.
    const word = words[index] ^ 0x0a0a0a0a;
    const found = ~((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080) & 0x80808080;
    count += Math.imul(found >>> 7, 0x01010101) >>> 24;
  }
  for (let at = end & ~3; at < end; at++) if (bytes[at] === 10) count++;
  return count;
}
