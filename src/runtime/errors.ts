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
  /** Where the bad sequence starts, counted from 0 since the start of the stream. */
  offset: number;
  byte: number;

  constructor(offset: number, byte: number) {
    super(`byte 0x${byte.toString(16).toUpperCase()} at offset ${offset} is not UTF-8`);
    this.offset = offset;
    this.byte = byte;
  }
}
