import { checksum, HEADER_BYTES } from "../runtime/table/sections.js";

export type Section = ArrayLike<number> | string;

function encodeSection(section: Section): Uint8Array {
  const numbers = new Uint32Array(typeof section === "string" ? new TextEncoder().encode(section) : section);
  const largest = numbers.reduce((most, value) => Math.max(most, value), 0);
  const widthLog = largest < 1 << 8 ? 0 : largest < 1 << 16 ? 1 : 2;
  const words = new Uint32Array(1 + Math.ceil((numbers.length << widthLog) / 4));
  words[0] = numbers.length * 4 + widthLog;
  new [Uint8Array, Uint16Array, Uint32Array][widthLog](words.buffer, 4).set(numbers);
  return new Uint8Array(words.buffer);
}

/** A file of sections, each as narrow as its numbers allow, under a header with its length and checksum. */
export function sealSections(magic: number, version: number, sections: Section[]): Uint8Array {
  const encoded = sections.map(encodeSection);
  const bytes = new Uint8Array(encoded.reduce((size, section) => size + section.length, HEADER_BYTES));
  let at = HEADER_BYTES;
  for (const section of encoded) {
    bytes.set(section, at);
    at += section.length;
  }
  const words = new Int32Array(bytes.buffer);
  words.set([magic, version, bytes.length, checksum(words)]);
  return bytes;
}
