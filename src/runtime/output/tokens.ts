import { isAlphabetic } from "../prepare.js";
import type { Table } from "../table/table.js";
import { countCodePoints } from "../utf8.js";
import { createUnitReader, type Unit } from "../walk/units.js";
import type { Rewriter } from "./options.js";

type TokenKind = "word" | "number" | "punctuation" | "symbol" | "space" | "newline";

/** A stretch of text. Offsets count the UTF-16 units of the source, before any preparation. */
export interface Token {
  kind: TokenKind;
  /** The source from `start` to `end`. */
  text: string;
  start: number;
  end: number;
  units: Unit[];
  /** From 1. */
  line: number;
  /** Where the token starts in its line, from 0: in UTF-16 units, and in code points. */
  inLine: number;
  column: number;
}

/** A longer run is cut into several tokens, which keeps memory constant. */
const MAX_TOKEN_UNITS = 1024;

const ATTACHED = /[\p{M}\p{Cf}]/u;

function kindOfCopy(char: string): TokenKind | undefined {
  if (char === " ") return "space";
  if (char === "\n") return "newline";
  if (ATTACHED.test(char)) return undefined;
  if (isAlphabetic(char)) return "word";
  return /\p{N}/u.test(char) ? "number" : /\p{P}/u.test(char) ? "punctuation" : "symbol";
}

/** Takes a text a code point at a time, then the empty string, and gives its tokens as soon as they are certain. */
export function createTokenReader(
  table: Table,
  take: (token: Token) => void,
  rewrite?: Rewriter,
): (char: string) => void {
  const kinds = new Map<string, TokenKind | undefined>();
  let open: Token | undefined;
  /** The source from `sourceAt`, which is at `column` of its line, to `at`. */
  let source = "";
  let sourceAt = 0;
  let column = 0;
  let at = 0;
  let line = 1;
  let lineAt = 0;
  let replaced: [start: number, end: number][] = [];

  const close = (next: number): void => {
    if (!open) return;
    const token = open;
    open = undefined;
    while (replaced.length > 0 && replaced[0][1] <= token.start) replaced.shift();
    token.end = replaced.length > 0 && replaced[0][0] <= token.start ? Math.max(next, replaced[0][1]) : next;
    token.text = source.slice(0, token.end - sourceAt);
    take(token);
  };

  const add = (unit: Unit): void => {
    if (!unit.phones && !kinds.has(unit.letters) && kinds.size < 4096)
      kinds.set(unit.letters, kindOfCopy(unit.letters));
    const own = unit.phones ? "word" : (kinds.get(unit.letters) ?? kindOfCopy(unit.letters));
    const joins = own === undefined ? open?.kind !== "space" : own === open?.kind && own !== "punctuation";
    if (open && joins && open.units.length < MAX_TOKEN_UNITS) {
      open.units.push(unit);
      return;
    }
    close(unit.at);
    column += countCodePoints(source.slice(0, unit.at - sourceAt));
    source = source.slice(unit.at - sourceAt);
    sourceAt = unit.at;
    const start = unit.at;
    open = { kind: own ?? "symbol", text: "", start, end: start, units: [unit], line, inLine: start - lineAt, column };
    if (own === "newline") {
      line++;
      close(start + 1);
    }
  };

  const reader = createUnitReader(table, add);
  const read = rewrite?.(reader, (start, end) => replaced.push([start, end])) ?? reader;
  return (char) => {
    source += char;
    read(char, at);
    at += char.length;
    if (char === "") {
      close(at);
      at = 0;
      line = 1;
    } else if (char !== "\n" && char !== "\r") return;
    source = "";
    sourceAt = at;
    lineAt = at;
    column = 0;
    replaced = [];
  };
}
