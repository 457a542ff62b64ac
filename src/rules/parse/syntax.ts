import type { Extent, Line } from "../diagnostics/line.js";

/** A part of a pattern or word as it is written, mistakes included. */
export type Piece = Extent &
  (
    | { kind: "letters"; text: string }
    /** `hex` holds the digits of `\u{…}`; otherwise `char` is what follows the backslash. */
    | { kind: "escape"; char: string; hex?: string }
    | { kind: "class"; name: string; closed: boolean }
    | { kind: "set"; negated: boolean; members: Piece[]; closed: boolean }
    | { kind: "group"; options: Piece[][]; closed: boolean }
    | { kind: "repeat"; min: number; max: number }
    | { kind: "edge" | "space" | "nothing" | "stray" | "malformedRepeat" | "tooDeep" }
  );

export type PieceOf<Kind extends Piece["kind"]> = Piece & { kind: Kind };

/** A pattern, or a word of a declaration. */
export interface Pieces extends Extent {
  pieces: Piece[];
}

export interface Token extends Extent {
  text: string;
}

export interface RuleSyntax {
  kind: "rule";
  target: Pieces;
  arrow?: Token;
  phones: Token[];
  /** What follows `/`, cut at each `_`. */
  context?: Extent & { sides: Pieces[] };
  /** What is left of the line where the grammar can go no further. */
  rest: Token;
}

export interface ClassSyntax {
  kind: "class";
  name: Token;
  members: Pieces[];
  wellFormed: boolean;
}

export interface MappingSyntax {
  kind: "fold" | "lookalike";
  sources: Pieces[];
  arrow: Token;
  results: Pieces[];
}

export interface LanguageSyntax {
  kind: "language";
  tag: Token;
}

export type Syntax =
  | RuleSyntax
  | ClassSyntax
  | MappingSyntax
  | LanguageSyntax
  | { kind: "include"; path: Token }
  | { kind: "test"; input: string; phones: Token[] }
  /** Of ties, or else of copies. */
  | { kind: "allow"; ties: boolean }
  | { kind: "stage"; name: string; reversed: boolean }
  | { kind: "other"; keyword: string };

/** The extent leaves out the comment and the spaces at both ends. */
export interface Statement<Kind extends Syntax = Syntax> extends Extent {
  syntax: Kind;
  line: Line;
  tiesAllowed: boolean;
  /** The number of its stage, from 0. */
  stage: number;
}

export const isKind =
  <Kind extends Syntax["kind"]>(kind: Kind) =>
  (statement: Statement): statement is Statement<Syntax & { kind: Kind }> =>
    statement.syntax.kind === kind;
