import type { Extent, Line } from "../diagnostics/line.js";

/** A part of a pattern or word as it is written, mistakes included. */
export type Piece = Extent &
  (
    | { kind: "letters"; text: string }
    /** `hex` holds the digits of `\u{…}`; otherwise `char` is what follows the backslash. */
    | { kind: "escape"; char: string; hex?: string }
    /** `marks` are found later: in a stage over phones, those that touch the reference. */
    | { kind: "class"; name: string; closed: boolean; marks?: [before: string, after: string] }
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

/** What follows `/`, cut at each `_`. */
export interface ContextSyntax extends Extent {
  sides: Pieces[];
}

export interface WordSyntax {
  kind: "word";
  word: Token;
  phones: Token[];
  contexts: ContextSyntax[];
}

export interface WordsSyntax<Kind = "words"> {
  kind: Kind;
  path: Token;
  /** The file that the path names, once it has been found. */
  found?: { file: string; source: string };
}

export interface AffixSyntax {
  kind: "affix";
  role: "prefix" | "link" | "suffix";
  letters: Token;
  restored?: Token;
  phones: Token[];
}

export type PartSyntax = AffixSyntax | WordsSyntax<"stems"> | { kind: "shortestStem"; count: Token };

export interface RuleSyntax {
  kind: "rule";
  target: Pieces;
  arrow?: Token;
  phones: Token[];
  context?: ContextSyntax;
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
  | WordSyntax
  | WordsSyntax
  | PartSyntax
  | { kind: "keepCase" | "foldForeign" }
  | { kind: "notation"; name: Token }
  | { kind: "toIpa"; phone: Token; ipa: Token }
  | { kind: "nuclei" | "onsets"; phones: Token[] }
  | { kind: "include"; path: Token }
  | { kind: "test"; input: string; phones: Token[] }
  /** Of ties, or else of copies. */
  | { kind: "allow"; ties: boolean }
  | { kind: "stage"; name: string; reversed: boolean; overPhones: boolean }
  | { kind: "other"; keyword: string };

/** A statement's syntax, and where its comment starts or the line ends. */
export interface Match extends Extent {
  syntax: Syntax;
  commentAt: number;
}

/** The extent leaves out the comment and the spaces at both ends. */
export interface Statement<Kind extends Syntax = Syntax> extends Extent {
  syntax: Kind;
  line: Line;
  tiesAllowed: boolean;
  /** The number of its stage, from 0. */
  stage: number;
}

export const isArrow = (token?: Token): boolean => token?.text === "->" || token?.text === "→";

export const isKind =
  <Kind extends Syntax["kind"]>(kind: Kind) =>
  (statement: Statement): statement is Statement<Syntax & { kind: Kind }> =>
    statement.syntax.kind === kind;
