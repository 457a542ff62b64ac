import type { Wording } from "../runtime/errors.js";
import type { Spelling } from "../runtime/prepare.js";

/** A place in a rule file. Lines and columns count from 1; columns and lengths are in code points. */
export interface Span {
  file: string;
  line: number;
  column: number;
  length: number;
  /** The whole line, without its line end. */
  source: string;
}

/** A pattern with its classes resolved. Every character is one code point, spelled as prepared text spells it. */
export type Pattern =
  | { kind: "char"; char: string }
  /** When negated: any letter of the file but these. */
  | { kind: "set"; chars: string[]; negated: boolean }
  | { kind: "class"; name: string; members: string[] }
  /** `#`: one character that is no letter, or the start or end of the line. */
  | { kind: "edge" }
  /** `~` */
  | { kind: "space" }
  /** With no items, the empty pattern. */
  | { kind: "sequence"; items: Pattern[] }
  | { kind: "choice"; options: Pattern[] }
  /** `max` is Infinity for `*` and `+`. */
  | { kind: "repeat"; item: Pattern; min: number; max: number };

export interface Rule {
  target: Pattern;
  phones: string[];
  left: Pattern;
  right: Pattern;
  /** The fewest characters that both contexts together can match: the second priority. */
  contextLength: number;
  /** The fewest characters written outside classes and sets that a match of the contexts passes: the third. */
  literals: number;
  /** The rule stands under `allow ties`: its author means line order to decide. */
  tiesAllowed: boolean;
  span: Span;
}

/** Rules that make one pass. Each stage reads what the one before wrote. */
export interface Stage {
  name: string;
  /** It scans from the right. */
  reversed: boolean;
  rules: Rule[];
}

/** A `test` line. */
export interface TestLine {
  input: string;
  /** The stage whose output it gives: the last of its own file. */
  stage: number;
  phones: string[];
  span: Span;
}

export interface RuleSet {
  /** In line order, each included file in the place of its `include`. */
  rules: Rule[];
  /** The same rules by stage. There is at least one. */
  stages: Stage[];
  spelling: Spelling;
  /** The BCP 47 tag of the `language` line, or the empty string. */
  language: string;
  /** Members by class name, in order of definition. */
  classes: Map<string, string[]>;
  tests: TestLine[];
}

export interface Diagnostic {
  severity: "error" | "warning";
  /** The name of the problem in the catalogue, such as `unknown-class`. */
  code: string;
  /** The cause, in one line. */
  message: string;
  /** What to do about it; may be several lines. */
  remedy: string;
  /** The remedy again, if it names an option. It is not enumerable, so a diagnostic stays plain data. */
  readonly wording?: Wording;
  span: Span;
}
