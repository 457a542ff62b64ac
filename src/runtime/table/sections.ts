/**
 * The container of tables and statistical models. All numbers are little-endian.
 *
 *     header    magic, version, length of the file, checksum of all after the header: four 32-bit words
 *     section   a word `count * 4 + log2(width)`, then `count` numbers of that width, padded to a whole word
 */
export const HEADER_BYTES = 16;

export type Numbers = Uint8Array | Uint16Array | Uint32Array;

/**
 * Each step can be undone, so a change to any one word changes the sum. It takes a word a step because a loader runs
 * cold, where the four steps of a CRC would be most of its time.
 */
export function checksum(words: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < words.length; at++) sum = Math.imul(((sum << 13) | (sum >>> 19)) ^ words[at], -1640531535);
  return sum;
}

/** `sections` is absent when the file is cut short or altered. The sections are views of a copy of the bytes. */
export function readSections(source: Uint8Array | ArrayBuffer): {
  magic: number;
  version: number;
  sections?: Numbers[];
} {
  const size = source.byteLength;
  const words = new Int32Array(Math.max(HEADER_BYTES, size + 3) / 4);
  new Uint8Array(words.buffer).set(new Uint8Array(source));
  const [magic, version, length, sum] = words;
  const sections: Numbers[] = [];
  let at = HEADER_BYTES;
  while (at < size) {
    const head = words[at / 4];
    const type = [Uint8Array, Uint16Array, Uint32Array][head & 3];
    const end = at + 4 + Math.ceil(((head >>> 2) * 2 ** (head & 3)) / 4) * 4;
    if (!type || end > size) break;
    sections.push(new type(words.buffer, at + 4, head >>> 2));
    at = end;
  }
  const isWhole = at === size && length === size && sum === checksum(words.subarray(HEADER_BYTES / 4));
  return { magic, version, sections: isWhole ? sections : undefined };
}
