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

/**
 * A pattern with its classes resolved. Every character is one code point, spelled as prepared text spells it. In a
 * stage over phones it is a whole phone instead, which matches as stress.ts says.
 */
export type Pattern =
  | { kind: "char"; char: string }
  /** When negated: any letter of the file but these. */
  | { kind: "set"; chars: string[]; negated: boolean }
  /** With `marks`, each member is one phone, and holds what was written around the name, as in `ˈ<V>ː`. */
  | { kind: "class"; name: string; members: string[]; marks?: [before: string, after: string] }
  /** `#`: one character that is no letter, or the start or end of the line. Beside a listed number it is no digit. */
  | { kind: "edge"; noDigit?: boolean }
  /** `~` */
  | { kind: "space" }
  /** With no items, the empty pattern. */
  | { kind: "sequence"; items: Pattern[] }
  | { kind: "choice"; options: Pattern[] }
  /** `max` is Infinity for `*` and `+`. */
  | { kind: "repeat"; item: Pattern; min: number; max: number };

/** Some matches of a rule's target, and the phones that they give. */
export interface Variant {
  target: Pattern;
  phones: string[];
}

export interface Rule {
  /** Empty for an insertion. */
  target: Pattern;
  /** As written. They are what the rule gives unless it has `variants`. */
  phones: string[];
  /** Where the phones depend on what matched: a class among them, or a stress mark to keep. The first match counts. */
  variants?: Variant[];
  /** Some of the phones name a class, or they are a set. */
  mapsClasses?: boolean;
  /** It stands in a stage over phones. */
  overPhones?: boolean;
  /** A listed word: the text of its target, which matches only between word edges. */
  word?: string;
  /** A piece of words, whose letters are `word`. A stem with this role comes from a `stems` file. */
  role?: "prefix" | "link" | "suffix" | "stem";
  /** What the piece before this one gets back when it is looked up. */
  restored?: string;
  left: Pattern;
  right: Pattern;
  /** The fewest characters that both contexts together can match: the second priority. */
  contextLength: number;
  /**
   * The fewest characters written outside classes and sets that a match of the contexts passes: the third. Over
   * phones, each stress mark that the rule names counts too.
   */
  literals: number;
  /** The rule stands under `allow ties`: its author means line order to decide. */
  tiesAllowed: boolean;
  span: Span;
}

export type Piece = Rule & Required<Pick<Rule, "word" | "role" | "restored">>;

/** How a stage's words are made of parts. */
export interface Parts {
  /** In line order. */
  affixes: Piece[];
  /** By spelling: listed words, and words of `stems` files, which have no phones of their own. There is at least one. */
  stems: Map<string, Rule>;
  shortestStem: number;
}

/** Rules that make one pass. Each stage reads what the one before wrote. */
export interface Stage {
  name: string;
  /** It scans from the right. */
  reversed: boolean;
  rules: Rule[];
  /** Its listed words, in line order. No two without a context are the same. */
  words: Rule[];
  parts?: Parts;
  /** A stage over phones: every phone that its patterns match by name, and those of them that are punctuation. */
  phones?: { named: Set<string>; edges: Set<string> };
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
  /** The file has `allow copies`, so a copied letter is a phone. */
  copies?: boolean;
  /** The notation of the phones, where the file names one; and how its phones, or their parts, are written in IPA. */
  notation?: string;
  toIpa?: Record<string, string>;
  /** An onset is phones separated by spaces. */
  syllables?: { nuclei: string[]; onsets: string[] };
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
