// A generated file has tens of thousands of lines in two simple forms, and Ohm takes many times as long as a
// regular expression. These shortcuts give exactly what the grammar would, and leave any other line to it.

import type { ContextSyntax, Match, Piece, Pieces, Syntax, Token } from "./syntax.js";

/** No context, quotes or comment. */
const PLAIN_WORD = /^word ([^ =/>→]+) = ([^"/]*)$/;

/** What the grammar's `letters` takes, but for the hyphen, which may start an arrow. */
const LETTERS = "[!\"$-',.0-;@-Z^`-z\\u0080-\\u2191\\u2193-\\u2204\\u2206-\\uffff]+";
const PIECE = `<${LETTERS}>|[#~?*+]|${LETTERS}`;
/** Anything but a space, a slash and an underscore, which `readPieces` then takes or refuses. */
const PATTERN = "[^ /_]+";
/** The target is one word, and even a keyword is a target before an arrow. */
const PLAIN_RULE = new RegExp(
  `^(${PATTERN}) -> ([!#-.0-\\uffff]+(?: [!#-.0-\\uffff]+)*)(?: / (?:(${PATTERN}) )?_(?: (${PATTERN}))?)?$`,
);
const ARROW = " -> ";
const SLASH = " / ";

const tokenAt = (from: number, text: string): Token => ({ from, to: from + text.length, text });

function tokensAt(from: number, text: string): Token[] {
  const tokens: Token[] = [];
  let at = from;
  for (const part of text.split(" ")) {
    if (part) tokens.push(tokenAt(at, part));
    at += part.length + 1;
  }
  return tokens;
}

function pieceAt(from: number, text: string): Piece {
  const to = from + text.length;
  if (text[0] === "<") return { kind: "class", name: text.slice(1, -1), closed: true, from, to };
  if (text === "#" || text === "~") return { kind: text === "#" ? "edge" : "space", from, to };
  if (text === "?") return { kind: "repeat", min: 0, max: 1, from, to };
  if (text === "*" || text === "+") return { kind: "repeat", min: text === "*" ? 0 : 1, max: Infinity, from, to };
  return { kind: "letters", text, from, to };
}

const EVERY_PIECE = new RegExp(PIECE, "gy");

function readPieces(from: number, text: string): Pieces | undefined {
  const pieces: Piece[] = [];
  let to = from;
  for (const written of text.match(EVERY_PIECE) ?? []) {
    pieces.push(pieceAt(to, written));
    to += written.length;
  }
  return to === from + text.length ? { from, to, pieces } : undefined;
}

function plainRule(text: string): Syntax | undefined {
  const found = PLAIN_RULE.exec(text);
  if (!found) return undefined;
  const [, written, phones, before, after] = found;
  const target = readPieces(0, written);
  if (!target) return undefined;
  const phonesAt = written.length + ARROW.length;
  const slashAt = phonesAt + phones.length + 1;
  const to = text.length;
  let context: ContextSyntax | undefined;
  if (slashAt < to) {
    const leftAt = slashAt + SLASH.length - 1;
    const left = before ? readPieces(leftAt, before) : { from: leftAt - 1, to: leftAt, pieces: [] };
    const right = readPieces(to - (after?.length ?? 0), after ?? "");
    if (!left || !right) return undefined;
    context = { sides: [left, right], from: slashAt, to };
  }
  const arrow = tokenAt(written.length + 1, ARROW.trim());
  return { kind: "rule", target, phones: tokensAt(phonesAt, phones), rest: tokenAt(to, ""), arrow, context };
}

function plainWord(text: string): Syntax | undefined {
  const [, word, phones] = PLAIN_WORD.exec(text) ?? [];
  if (!word) return undefined;
  const phonesAt = text.length - phones.length;
  return { kind: "word", word: tokenAt("word ".length, word), phones: tokensAt(phonesAt, phones), contexts: [] };
}

export function matchPlainLine(text: string): Match | undefined {
  const syntax = plainWord(text) ?? plainRule(text);
  return syntax && { syntax, from: 0, to: text.trimEnd().length, commentAt: text.length };
}
