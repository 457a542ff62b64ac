import { decodeAt, utf8Length } from "../runtime/utf8.js";

/** The bytes of a file are not text in the encoding tried. */
export class DecodeError extends Error {
  override name = "DecodeError";
  line: number;
  column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

/** UTF-8, with or without a byte-order mark, or UTF-16 with one. */
export function decodeText(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff)
    return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    let at = 0;
    while (at < bytes.length && decodeAt(bytes, at, bytes.length) >= 0)
      at += utf8Length(decodeAt(bytes, at, bytes.length));
    const lines = new TextDecoder().decode(bytes.subarray(0, at)).split(/\r\n?|\n/);
    const message = `byte 0x${bytes[at].toString(16).toUpperCase()} is not UTF-8. Save the file as UTF-8.`;
    throw new DecodeError(message, lines.length, [...(lines.at(-1) as string)].length + 1);
  }
}
