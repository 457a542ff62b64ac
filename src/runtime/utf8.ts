export const LINE_FEED = 10;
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

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Decodes bytes up to the first that are cut or not UTF-8, and tells how many those are. */
export function decodePrefix(bytes: Uint8Array): [text: string, length: number] {
  const last = bytes.findLastIndex((byte) => !isContinuation(byte));
  let length = last >= 0 && decodeAt(bytes, last, bytes.length) < 0 ? last : bytes.length;
  const text = decoder.decode(bytes.subarray(0, length));
  if (!text.includes("\ufffd")) return [text, length];
  for (length = 0; length < bytes.length && decodeAt(bytes, length, bytes.length) >= 0; )
    length += utf8Length(decodeAt(bytes, length, bytes.length));
  return [decoder.decode(bytes.subarray(0, length)), length];
}

export const codeOf = (char: string): number => char.codePointAt(0) as number;

export const reverse = (text: string): string => [...text].reverse().join("");

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) count--;
  return count;
}
