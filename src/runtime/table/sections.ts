/**
 * The container of tables and statistical models. All numbers are little-endian.
 *
 *     header    magic, version, length of the file, checksum of all after the header: four 32-bit words
 *     section   a word `count * 4 + log2(width)`, then `count` numbers of that width, padded to a whole word
 */
export const HEADER_BYTES = 16;
const HEADER_WORDS = 4;

export type Numbers = Uint8Array | Uint16Array | Uint32Array;

/**
 * Each step can be undone, so a change to any one word after the header changes the sum. It takes a word a step because a loader runs
 * cold, where the four steps of a CRC would be most of its time.
 */
export function checksum(words: Int32Array): number {
  let sum = 0;
  for (let at = HEADER_WORDS; at < words.length; at++)
    sum = Math.imul(((sum << 13) | (sum >>> 19)) ^ words[at], -1640531535);
  return sum;
}

/** There are no sections when the file is cut short or altered. The sections are views of a copy of the bytes. */
export function readSections(source: Uint8Array | ArrayBuffer): [magic: number, version: number, sections: Numbers[]] {
  const bytes = new Uint8Array(source);
  const words = new Int32Array((bytes.length + 3) / 4);
  new Uint8Array(words.buffer).set(bytes);
  const [magic, version, length, sum] = words;
  const sections: Numbers[] = [];
  let at = HEADER_WORDS;
  while (at < words.length) {
    const head = words[at++];
    const type = [Uint8Array, Uint16Array][head & 3] ?? Uint32Array;
    sections.push(new type(words.buffer, at * 4).subarray(0, head >>> 2));
    at += (((head >>> 2) << (head & 3)) + 3) >>> 2;
  }
  return [magic, version, at * 4 === length && length === bytes.length && sum === checksum(words) ? sections : []];
}
