import { withoutTerminalCodes } from "../../text/terminal-codes.js";
import { LexiconError, LIMITS } from "../formats.js";
import type { Line } from "./row.js";

const VISIBLE = /[^\s\p{Cf}]/u;

export const isBlank = (text: string): boolean => !VISIBLE.test(text);

/** Gives one kind of line end, and drops a byte-order mark, terminal codes and the end-of-file mark of DOS. */
export function plainText(source: string): string {
  const text = withoutTerminalCodes(source)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n");
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    const message = "this has a zero byte, so it is not text. Save the lexicon as plain text in UTF-8.";
    throw new LexiconError(message, createLineFinder(text)(zero));
  }
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

/** Gives a function from an offset to its line. Offsets must not decrease from one call to the next. */
export function createLineFinder(text: string): (offset: number) => number {
  let line = 1;
  let end = text.indexOf("\n");
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
    return line;
  };
}

/** The lines that are not blank. */
export function linesOf(source: string): Line[] {
  if (source.length > LIMITS.lines && createLineFinder(source)(source.length - 1) > LIMITS.lines) {
    throw new LexiconError(`more than ${LIMITS.lines} lines. Split the file.`, LIMITS.lines + 1);
  }
  const lines: Line[] = [];
  source.split("\n").forEach((text, index) => {
    if (text.length > LIMITS.rowLength) {
      const message = `this line has more than ${LIMITS.rowLength} characters. Give each entry a line of its own.`;
      throw new LexiconError(message, index + 1);
    }
    if (!isBlank(text)) lines.push({ line: index + 1, text });
  });
  return lines;
}
