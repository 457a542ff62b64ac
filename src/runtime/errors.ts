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
  constructor(
    public code: Code,
    public wording: Wording,
  ) {
    super(putInWords(wording));
  }

  /** An `OptionError` must descend from `RangeError`, so it names the family that it joins. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method
    return (value as OptionError | undefined)?.family === this || super[Symbol.hasInstance](value);
  }
}

/** An argument or option has a wrong name or value. */
export class OptionError extends RangeError implements RulecError<"option"> {
  readonly code = "option";

  constructor(public wording: Wording) {
    super(putInWords(wording));
  }

  get family(): unknown {
    return RulecError;
  }
}

/** The bytes are not a table that this runtime can run. */
export class TableError extends RulecError<"not-a-table" | "version" | "damaged"> {
  override name = "TableError";
}

/** The input of a byte stream is not UTF-8. */
export class EncodingError extends RulecError<"encoding"> {
  override name = "EncodingError";

  /** Where the bad sequence starts: in the stream, from 0; and its line and its byte in that line, from 1. */
  constructor(
    public byte: number,
    public offset: number,
    public line: number,
    public column: number,
  ) {
    super("encoding", `byte 0x${byte.toString(16).toUpperCase()} at offset ${offset} is not UTF-8`);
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
export class UnknownLetterError extends RulecError<"unknown-letter"> {
  override name = "UnknownLetterError";

  constructor(public letter: UnknownLetter) {
    const problem = `no rule takes the letter ${nameChar(letter.char)}.`;
    super(
      "unknown-letter",
      (name) => `${problem} Give the word in ${name("lexicon")}, or choose ${name("unknown", "keep")} or drop.`,
    );
  }
}
