// What `grep --color`, `ls` and loggers write for a terminal (ECMA-48). It ends in a letter, as in ESC [ 3 1 m, which
// would join the next word. Every code is bounded and within a line, so a stream need hold back only a little.

export const ESCAPE = "\x1b";

/** Each kind of code, as what it starts with after the escape and what ends it. */
const KINDS = [
  // Colours, and moves of the cursor.
  [String.raw`\[[0-?]{0,64}`, "[@-~]"],
  // Links and titles.
  [String.raw`\][^\0-\x1f]{0,2048}`, String.raw`(?:\x07|\x1b\\)`],
  // The return to ASCII, which `tput sgr0` writes.
  [String.raw`\(`, "B"],
];

export const TERMINAL_CODE = new RegExp(`${ESCAPE}(?:${KINDS.map((kind) => kind.join("")).join("|")})`, "g");

/** The end of a text, if more text could make it a code. */
export const UNFINISHED_CODE = new RegExp(`${ESCAPE}(?:${KINDS.map(([start]) => start).join("|")})?${ESCAPE}?$`);

export const withoutTerminalCodes = (text: string): string =>
  text.includes(ESCAPE) ? text.replace(TERMINAL_CODE, "") : text;
