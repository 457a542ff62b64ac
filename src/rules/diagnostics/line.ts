import { INVISIBLE, JOINERS } from "../characters.js";
import type { Diagnostic, Span } from "../model.js";

/** A stretch of a line's `text`, in UTF-16 units. */
export interface Extent {
  from: number;
  to: number;
}

/** A line of a rule file. Each pass leaves its problems on the line, so they come out in reading order. */
export interface Line {
  file: string;
  number: number;
  /** As written, in NFC. */
  source: string;
  /** What the grammar reads: `source` with every space as U+0020 and without invisible characters. */
  text: string;
  /** The code point index in `source` of each unit of `text`. Absent where the two are the same. */
  columns?: number[];
  /** The characters left out of `text`, with the place there before which each stood. */
  invisible: { char: string; at: number; span: Span }[];
  diagnostics: Diagnostic[];
}

const SPACES = /[\t\p{Zs}]/gu;
/** What makes `text` and its indexes differ from `source` and its columns. */
const IRREGULAR = new RegExp(`${INVISIBLE.source}|[\\u{10000}-\\u{10ffff}]`, "u");

/** After a letter of a script that joiners shape, a joiner is spelling. Anywhere else it came in by accident. */
const SHAPED_END = /(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zyyy}]|[\u0300-\u036f])[\p{L}\p{M}]$/u;

export function createLine(file: string, number: number, written: string): Line {
  const source = written.normalize();
  const spaced = source.replace(SPACES, " ");
  const line: Line = { file, number, source, text: spaced, invisible: [], diagnostics: [] };
  if (!IRREGULAR.test(spaced)) return line;

  line.text = "";
  line.columns = [];
  for (const [index, char] of [...spaced].entries()) {
    if (INVISIBLE.test(char) && !(JOINERS.test(char) && SHAPED_END.test(line.text.slice(-2)))) {
      const span = { file, line: number, column: index + 1, length: 1, source };
      line.invisible.push({ char, at: line.text.length, span });
    } else {
      line.text += char;
      while (line.columns.length < line.text.length) line.columns.push(index);
    }
  }
  return line;
}

export function spanOf({ file, number, source, columns }: Line, { from, to }: Extent): Span {
  const start = columns ? (columns[from] ?? (columns.at(-1) ?? -1) + 1) : from;
  const end = columns && to > from ? columns[to - 1] + 1 : start + to - from;
  return { file, line: number, column: start + 1, length: Math.max(1, end - start), source };
}

export const textOf = (line: Line, { from, to }: Extent): string => line.text.slice(from, to);

type Problem<Details extends unknown[]> = (span: Span, ...details: Details) => Diagnostic;

/** Notes a problem from the catalogue at a stretch of the line. */
export function report<Details extends unknown[]>(
  line: Line,
  extent: Extent,
  problem: Problem<Details>,
  ...details: Details
): void {
  line.diagnostics.push(problem(spanOf(line, extent), ...details));
}

export const hasErrors = (line: Line): boolean => line.diagnostics.some(({ severity }) => severity === "error");

/** The line's problems from left to right, with one that repeats given once. */
export function diagnosticsOf({ diagnostics }: Line): Diagnostic[] {
  if (diagnostics.length < 2) return diagnostics;
  const seen = new Set<string>();
  return diagnostics
    .toSorted((a, b) => a.span.column - b.span.column)
    .filter(({ message, span }) => !seen.has(`${span.line} ${message}`) && seen.add(`${span.line} ${message}`));
}
