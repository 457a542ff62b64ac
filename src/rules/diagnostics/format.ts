import { JOINING } from "../../runtime/prepare.js";
import { codePointName, INVISIBLE } from "../characters.js";
import type { Diagnostic, Span } from "../model.js";

/** The most characters of a line that are shown, and how many of them come before the problem. */
const WINDOW = 120;
const LEAD = 40;

const EVERY_INVISIBLE = new RegExp(INVISIBLE.source, "gu");
/** Hangul, kana, Han, full-width forms and emoji take two cells of a terminal. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}\p{EPres}]/u;
const SPACING_MARK = /\p{Mc}/u;

/** Text that cannot move the cursor, turn the line around or hide anything. */
const visible = (text: string): string =>
  text.replace(EVERY_INVISIBLE, (char) => (char === "\t" ? " " : `<${codePointName(char)}>`));

function widthOf(text: string): number {
  let width = 0;
  for (const char of text) {
    if (!JOINING.test(char) || SPACING_MARK.test(char)) width += WIDE.test(char) ? 2 : 1;
  }
  return width;
}

function excerpt({ line, column, length, source }: Span): string[] {
  const chars = [...source];
  const at = column - 1;
  const start = Math.max(0, Math.min(at - LEAD, chars.length - WINDOW));
  const end = start + WINDOW;
  const part = (from: number, to: number): string => visible(chars.slice(from, Math.min(to, end)).join(""));
  const before = (start > 0 ? "…" : "") + part(start, at);
  const carets = "^".repeat(Math.max(1, widthOf(part(at, at + length))));
  const gutter = String(line).padStart(5);
  return [
    `${gutter} | ${before}${part(at, end)}${end < chars.length ? "…" : ""}`,
    `${" ".repeat(gutter.length)} | ${" ".repeat(widthOf(before))}${carets}`,
  ];
}

/** The place and cause, the line with the problem marked, and the remedy. There is no final line end. */
export function formatDiagnostic({ severity, message, remedy, span }: Diagnostic): string {
  const heading = visible(`${span.file}:${span.line}:${span.column}: ${severity}: ${message}`);
  return [heading, ...excerpt(span), ...(remedy ? remedy.split("\n").map(visible) : [])].join("\n");
}
