export const INVALID = -1;
const INCOMPLETE = -2;

export const utf8Length = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The code point at `at`; INVALID for a stray, overlong or surrogate sequence; INCOMPLETE when `end` cuts it. */
export function decodeAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  if (lead < 0xc2 || lead > 0xf4) return INVALID;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> length);
  for (let index = at + 1; index < at + length; index++) {
    if (index >= end) return INCOMPLETE;
    if (!isContinuation(bytes[index])) return INVALID;
    code = (code << 6) | (bytes[index] & 0x3f);
  }
  return utf8Length(code) !== length || code > 0x10ffff || (code & ~0x7ff) === 0xd800 ? INVALID : code;
}

/** Writes a code point and gives the place after it. */
export function encodeAt(bytes: number[], at: number, code: number): number {
  const length = utf8Length(code);
  if (length === 1) bytes[at] = code;
  else {
    bytes[at] = ((0xf00 >> length) & 0xff) | (code >> (6 * (length - 1)));
    for (let index = 1; index < length; index++) bytes[at + index] = 0x80 | ((code >> (6 * (length - 1 - index))) & 63);
  }
  return at + length;
}

export const codeOf = (char: string): number => char.codePointAt(0) as number;

export const reverse = (text: string): string => [...text].reverse().join("");

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) count--;
  return count;
}

/** `bytes` must start at a multiple of four. */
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
