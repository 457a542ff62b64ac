/** Names an option, and perhaps one of its values, as the reader knows it: `unknown: "drop"`, or `--unknown drop`. */
export type OptionNamer = (option: string, value?: string | number | boolean) => string;

/** A message. One that names options is a function, so that a command can have it name flags instead. */
export type Wording = string | ((name: OptionNamer) => string);

const asOption: OptionNamer = (option, value) =>
  `\`${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``;

export const putInWords = (wording: Wording, name: OptionNamer = asOption): string =>
  typeof wording === "string" ? wording : wording(name);

/** The base of every error that the caller can put right. Any other error is a bug in rulec. */
export class RulecError<Code extends string = string> extends Error {
  declare code: Code;
  /** Only where the message may name options. */
  declare wording?: Wording;

  constructor(code: Code, message: string) {
    super(message);
    this.code = code;
  }

  /** An `OptionError` must descend from `RangeError`, so it names the family that it joins. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method
    return (value as OptionError | undefined)?.family === this || super[Symbol.hasInstance](value);
  }
}

/** A user error whose message may name options. It stands apart so that an app that only loads a table needs none of it. */
export class WordedError<Code extends string> extends RulecError<Code> {
  declare wording: Wording;

  constructor(code: Code, wording: Wording) {
    super(code, putInWords(wording));
    this.wording = wording;
  }
}

/** An argument or option has a wrong name or value. */
export class OptionError extends RangeError implements RulecError<"option"> {
  readonly code = "option";
  wording: Wording;

  get family(): unknown {
    return RulecError;
  }

  constructor(wording: Wording) {
    super(putInWords(wording));
    this.wording = wording;
  }
}

/** The bytes are not a table that this runtime can run. */
export class TableError extends RulecError<"not-a-table" | "version" | "damaged"> {
  override name = "TableError";
}

/** The input of a byte stream is not UTF-8. */
export class EncodingError extends RulecError<"encoding"> {
  override name = "EncodingError";
  byte: number;
  /** Where the bad sequence starts: in the stream, from 0; and its line and its byte in that line, from 1. */
  offset: number;
  line: number;
  column: number;

  constructor(byte: number, offset: number, line: number, column: number) {
    super("encoding", `byte 0x${byte.toString(16).toUpperCase()} at offset ${offset} is not UTF-8`);
    this.byte = byte;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }
}

/** `"Q" (U+0051)` */
export const nameChar = (char: string): string =>
  `"${char}" (U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")})`;

export interface UnknownLetter {
  char: string;
  /** Its index in the source; and its line and its column in code points, from 1. */
  offset: number;
  line: number;
  column: number;
}

/** The text has a letter that no rule takes, and the option `unknown` is "refuse". */
export class UnknownLetterError extends WordedError<"unknown-letter"> {
  override name = "UnknownLetterError";
  letter: UnknownLetter;

  constructor(letter: UnknownLetter) {
    super(
      "unknown-letter",
      (name) =>
        `no rule takes the letter ${nameChar(letter.char)}. Give the word in ${name("lexicon")}, or choose ${name("unknown", "keep")} or drop.`,
    );
    this.letter = letter;
  }
}
