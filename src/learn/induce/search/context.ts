import type { Guard } from "../corpus.js";
import { EDGES } from "./classes.js";

/** A place in a context: a symbol as itself, or class c as `~c`. */
export type Atom = number;
export const EDGE_ATOM = ~EDGES;

/** The occurrences of one target, and what the rules so far make of them. */
export interface Occurrences {
  targetLength: number;
  /** Every rule for the target has a right context that starts so. */
  guard: Guard;
  at: Int32Array;
  gold: Int32Array;
  weight: Float32Array;
  label: Int32Array;
  /** Of the rule that gives `label`. A new rule changes an occurrence only with a higher one. */
  priority: Int16Array;
}

/**
 * How a left context is read: place by place; as one atom before any consonants; or as one number, that of the vowels
 * between the start of the word and the target.
 */
export type Reach = "adjacent" | "overConsonants" | "countingVowels";

export const MAX_VOWEL_COUNT = 3;

export interface CandidateRule {
  /** Outwards from the target. */
  left: Atom[];
  right: Atom[];
  reach: Reach;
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
  reach: Reach;
  /** It has `#` at both ends, so it matches one word. */
  isWholeWord: boolean;
}

export interface RuleEffect {
  mended: number;
  broken: number;
  /** Matches with other phones that were wrong already, or that stronger rules guard. */
  contradicted: number;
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
  /** And for a left context that skips or counts, which is long in effect. */
  gainToSkip: number;
  /** By position: the nearest symbol, there or before, that is no consonant. Without it, no context skips. */
  beforeConsonants?: Uint16Array;
  /** By position: how many vowels its word has up to there, or 0 for too many. Without it, no context counts. */
  vowelCounts?: Uint16Array;
  /** Whether this label at this position leaves a word without its vowel. */
  losesVowel?(at: number, label: number): boolean;
  /** Higher is better, and at most what the rule mends; -Infinity refuses it. */
  judge(evidence: RuleEffect, shape: Shape): number;
  /** No longer context that mends at most `mended` is judged higher than this. */
  bound(mended: number, shape: Shape): number;
}
