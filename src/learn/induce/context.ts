import { EDGES } from "./classes.js";

/** A place in a context: a symbol as itself, or class c as `~c`. */
export type Atom = number;
export const EDGE_ATOM = ~EDGES;

/** The occurrences of one target, and what the rules so far make of them. */
export interface Occurrences {
  targetLength: number;
  at: Int32Array;
  gold: Int32Array;
  /** 0 for those held out: rules apply to them, but they are no evidence. */
  weight: Float32Array;
  label: Int32Array;
  /** Of the rule that gives `label`. A new rule changes an occurrence only with a higher one. */
  priority: Int16Array;
}

export interface CandidateRule {
  /** Outwards from the target. */
  left: Atom[];
  right: Atom[];
  /** Any consonants stand between the target and the one atom on its left. */
  skips: boolean;
  label: number;
  priority: number;
  /** The occurrences that it matches. */
  matches: Int32Array;
  /** What it mends, less what it breaks. */
  gain: number;
  score: number;
}

/** What a context looks like, for judging it. */
export interface Shape {
  left: number;
  right: number;
  /** Not counting `#`. */
  classes: number;
  literals: number;
  skips: boolean;
  /** It has `#` at both ends, so it matches one word. */
  isWholeWord: boolean;
}

export interface RuleEffect {
  mended: number;
  broken: number;
  /** Matches with other phones that were wrong already, or that stronger rules guard. */
  contradicted: number;
  /** No other occurrence of the target has these phones. */
  isUnique: boolean;
}

export interface SearchOptions {
  /** The symbols of each class. */
  classes: number[][];
  maxLeft: number;
  maxRight: number;
  maxContext: number;
  /** The least gain of a rule with no class, one class and so on. Classes multiply states, so they must pay. */
  gainByClasses: number[];
  /** The same for a class with more context after it, which keeps a letter undecided. */
  gainToWait: number;
  /** By position: the nearest symbol, there or before, that is no consonant. Without it, no context skips. */
  beforeConsonants?: Uint16Array;
  /** Higher is better; -Infinity refuses the rule. */
  judge(evidence: RuleEffect, shape: Shape): number;
  /** No longer context that mends at most `mended` is judged higher than this. */
  bound(mended: number, shape: Shape): number;
}
