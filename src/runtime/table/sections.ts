import { Kernel } from "../host.js";
import { BUFFER_SIZE, UNITS, WORD } from "../kernel/layout.js";

/**
 * The container of tables and statistical models. All numbers are little-endian.
 *
 *     header    magic, version, length of the file, checksum of all after the header: four 32-bit words
 *     section   a word `count * 4 + log2(width)`, then `count` numbers of that width, padded to a whole word
 */
export const HEADER_BYTES = 16;
const HEADER_WORDS = 4;

export type Numbers = Uint8Array | Uint16Array | Uint32Array;

/** The kernel sums the words, a buffer at a time, because a loader runs before JavaScript is warm. */
export function checksum(words: Int32Array, kernel = new Kernel()): number {
  let sum = 0;
  for (let at = HEADER_WORDS; at < words.length; at += BUFFER_SIZE / WORD) {
    const part = words.subarray(at, at + BUFFER_SIZE / WORD);
    kernel.words.set(part, UNITS / WORD);
    sum = kernel.calls.checksum(UNITS, UNITS + part.byteLength, sum);
  }
  return sum;
}

/** There are no sections when the file is cut short or altered. The sections are views of a copy of the bytes. */
export function readSections(
  source: Uint8Array | ArrayBuffer,
  kernel?: Kernel,
): [magic: number, version: number, sections: Numbers[]] {
  const bytes = source instanceof Uint8Array ? source : new Uint8Array(source);
  const words = new Int32Array((bytes.length + 3) / 4);
  new Uint8Array(words.buffer).set(bytes);
  const [magic, version, length, sum] = words;
  const sections: Numbers[] = [];
  let at = HEADER_WORDS;
  while (at < words.length) {
    const head = words[at++];
    const type = [Uint8Array, Uint16Array][head & 3] ?? Uint32Array;
    sections.push(new type(words.buffer, at * 4).subarray(0, head >>> 2));
    at += Math.ceil(((head >>> 2) * type.BYTES_PER_ELEMENT) / 4);
  }
  const isWhole = at * 4 === length && length === bytes.length && sum === checksum(words, kernel);
  return [magic, version, isWhole ? sections : []];
}
