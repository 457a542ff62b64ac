import type { UnknownLetter } from "./words.js";

/** The bytes are not a table that this runtime can run. */
export class TableError extends Error {
  override name = "TableError";
  code: "not-a-table" | "version" | "damaged";

  constructor(code: TableError["code"], message: string) {
    super(message);
    this.code = code;
  }
}

/** The input of a byte stream is not UTF-8. */
export class EncodingError extends Error {
  override name = "EncodingError";
  byte: number;
  /** Where the bad sequence starts: in the stream, from 0; and its line and its byte in that line, from 1. */
  offset: number;
  line: number;
  column: number;

  constructor(byte: number, offset: number, line: number, column: number) {
    super(`byte 0x${byte.toString(16).toUpperCase()} at offset ${offset} is not UTF-8`);
    this.byte = byte;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }
}

/** `"Q" (U+0051)` */
export const nameChar = (char: string): string =>
  `"${char}" (U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`;

/** The text has a letter that no rule takes, and the option `unknown` is "refuse". */
export class UnknownLetterError extends Error {
  override name = "UnknownLetterError";
  letter: UnknownLetter;

  constructor(letter: UnknownLetter) {
    super(`no rule takes the letter ${nameChar(letter.char)}`);
    this.letter = letter;
  }
}
