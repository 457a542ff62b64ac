/** What passes between the page, its workers and the command. All of it is plain data. */
import type { Evaluation } from "../evaluate/evaluate.js";
import type { RuleUse } from "../evaluate/rule-use.js";
import type { Suspect } from "../learn/audit/audit.js";
import type { Induced } from "../learn/induce/induce.js";
import type { Skipped } from "../lexicon/entry.js";
import type { Beaten } from "../rules/interpret/interpret.js";
import type { CitedRule } from "../rules/load.js";
import type { Diagnostic } from "../rules/model.js";

/** The file that `include "path"` gives in the file `from`; without `from`, in any file. */
export interface Included {
  from?: string;
  path: string;
  file: string;
  source: string;
}

export interface Project {
  file: string;
  source: string;
  includes: Included[];
}

/** The file that the command was given. A save must name the `version` that it replaces. */
export interface ServedProject extends Project {
  version: string;
}

/** The version of a file that the first save will create. */
export const NO_FILE_YET = "new";

export interface Example extends Project {
  title: string;
  text: string;
}

/** A worker reads the bytes once for each `id`. */
export interface LexiconFile {
  id: number;
  name: string;
  bytes: Uint8Array;
}

export interface TracedStep {
  /** The index of the word of the text that it comes from. */
  word: number;
  letters: string;
  phones: string[];
  /** Absent when the character is copied. */
  rule?: CitedRule;
  beaten: { rule: CitedRule; by: Beaten["by"] }[];
  /** The rules of earlier stages that wrote its letters, the latest stage first. */
  origins: { stage: string; rule: CitedRule }[];
}

/** A word without the punctuation around it, and its phones when it stands alone. */
export interface TracedWord {
  spelling: string;
  phones: string[];
}

export interface ClassSummary {
  name: string;
  /** The first few. */
  members: string;
}

export interface Trace {
  output: string;
  words: TracedWord[];
  classes: ClassSummary[];
  stages: { name: string; steps: TracedStep[] }[];
  /** The text was too long to trace in full. */
  isCut: boolean;
  /** Lines with errors were left out. */
  isPartial: boolean;
}

export interface Build {
  diagnostics: Diagnostic[];
  /** Absent when there are errors other than failed tests. */
  table?: { bytes: Uint8Array; states: number };
  /** The compiled stages, which spare the next build those that have not changed. */
  stages?: Map<string, string>;
}

export interface Score {
  evaluation: Evaluation;
  format: string;
  skipped: Skipped[];
}

/** The phones that a word should have, and the kind of line that is to say so. */
export interface Correction {
  kind: "word" | "test";
  word: string;
  phones: string[];
  /** The phones come from a lexicon without stress, so the word keeps the stress that the rules give it. */
  ignoreStress?: boolean;
  /** The user has answered a `Doubt` with these phones. */
  isConfirmed?: boolean;
}

/** The whole text after a correction, and the first line that it wrote. */
export interface Edited {
  source: string;
  line: number;
}

/** A question to ask before a correction is written, perhaps with the phones that were meant. */
export interface Doubt {
  question: string;
  likelier?: string[];
}

export interface Learnt extends Induced {
  /** The open rules were kept as earlier stages. */
  addsStage: boolean;
}

export interface Jobs {
  /** The other words of `text` and `lexicon` must not change. */
  correct(input: { project: Project; correction: Correction; text?: string; lexicon?: LexiconFile }): Edited | Doubt;
  trace(input: { project: Project; text: string }): Trace;
  build(input: { project: Project } & Pick<Build, "stages">): Build;
  score(input: { table: Uint8Array; lexicon: LexiconFile }): Score;
  usage(input: { project: Project; lexicon: LexiconFile; evaluation: Evaluation }): RuleUse[];
  induce(input: { lexicon: LexiconFile; exact: boolean; base?: Project }): Learnt;
  audit(input: { lexicon: LexiconFile }): Suspect[];
}

export type JobName = keyof Jobs;
export type Input<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Output<Name extends JobName> = ReturnType<Jobs[Name]>;

export interface Job<Name extends JobName = JobName> {
  name: Name;
  input: Input<Name>;
}

export type Reply = { progress: string } | { output: unknown } | { error: string };
