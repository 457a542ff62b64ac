import { ESCAPABLE, fromHex } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Line, report, textOf } from "../diagnostics/line.js";
import type { Piece, PieceOf } from "./syntax.js";

/** What preparation removes from text or turns into something else. */
const NEVER_IN_TEXT = /[\n\r\p{Zs}\p{Cf}\p{DI}]/u;

/** The character of an escape. After a problem it is the empty string. */
export function readEscape(line: Line, piece: PieceOf<"escape">): string {
  const char = piece.hex ? fromHex(piece.hex) : piece.char;
  if (NEVER_IN_TEXT.test(char)) report(line, piece, problems.unmatchableCharacter, char);
  else if (piece.hex ? char : ESCAPABLE.test(char)) return char;
  else report(line, piece, problems.badEscape, textOf(line, piece));
  return "";
}

/** The characters of pieces that may only be letters and escapes, or undefined after a problem. */
export function readWord(line: Line, pieces: Piece[]): string | undefined {
  const before = line.diagnostics.length;
  let word = "";
  for (const piece of pieces) {
    if (piece.kind === "letters") word += piece.text;
    else if (piece.kind === "escape") word += readEscape(line, piece);
    else if (piece.kind === "class") report(line, piece, problems.misplacedClass);
    else report(line, piece, problems.straySign, textOf(line, piece));
  }
  return line.diagnostics.length === before ? word : undefined;
}
