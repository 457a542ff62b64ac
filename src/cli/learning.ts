// The flags that every command that learns a model, or asks one, has in common.
import { type Command, InvalidArgumentError, Option } from "commander";
import { type InduceOptions, MAX_INVENTED } from "../learn/induce/options.js";
import { LearningError, type LexiconReport } from "../learn/input.js";
import { ALIGNMENTS, EVIDENCE, type JointOptions } from "../learn/models/joint/train.js";
import { MAX_ORDER } from "../learn/models/ngram.js";
import { CRITERIA } from "../learn/models/phrase/criteria.js";
import { MAX_REORDERING } from "../learn/models/phrase/decoder.js";
import { REPRESENTATIONS } from "../learn/models/phrase/groups.js";
import { PHRASE_EVIDENCE, type PhraseOptions } from "../learn/models/phrase/train.js";
import type { TRAIN_METHODS, TrainOptions } from "../learn/train.js";
import type { Distinctions } from "../lexicon/entry.js";
import { UNICODE } from "../text/decode.js";
import { Failure, withFlags } from "./failure.js";
import { onlyFor } from "./idle-flags.js";
import { writeError } from "./io/descriptors.js";
import { reportSkipped } from "./io/lexicon-files.js";
import { openTable } from "./io/models.js";
import { openUnicodeRules, readMappingsFile } from "./io/rule-files.js";
import { readVocabularyFile } from "./io/word-files.js";
import { positiveIntegerUpTo } from "./program.js";

export interface InduceFlags extends Distinctions {
  mappings?: string;
  base?: string;
  preprocess?: string;
  minGain?: number;
  words?: string;
  invent?: number;
  maxSize?: number;
}

/** The flags that only the default method of `induce` has a use for. */
export const INDUCE_ONLY = ["minGain", "words", "invent", "maxSize"] as const;

function positiveNumber(text: string): number {
  if (/^\d{1,9}(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0, such as 2 or 1.5.");
}

const inventedCount = (text: string): number => (text === "0" ? 0 : positiveIntegerUpTo(MAX_INVENTED)(text));

export const preprocessOption = (): Option =>
  new Option("--preprocess <rules>", "rewrite each word by these rules first, and keep them in the result");

export const withDistinctionOptions = (command: Command): Command =>
  command
    .option("--keep-case", "read capitals as letters of their own")
    .option("--keep-joiners", "read U+200C and U+200D as letters");

const notExact = (flags: string, description: string): Option => new Option(flags, description).conflicts("exact");

export const withInduceOptions = (command: Command): Command =>
  withDistinctionOptions(command)
    .option("--mappings <file>", "align by a table of allowed mappings, not by EM")
    .option("--base <rules>", "keep these written rules, and learn only their exceptions")
    .addOption(preprocessOption())
    .addOption(notExact("--words <file>", "more spellings, which a model of the lexicon labels to learn from"))
    .addOption(
      notExact("--invent <n>", "how many such spellings to make up (default: up to 9 a word)").argParser(inventedCount),
    )
    .addOption(
      notExact("--min-gain <n>", "what a rule must mend, net (default: from 1 up, by size)").argParser(positiveNumber),
    )
    .addOption(notExact("--max-size <KB>", "the best rules whose table fits, uncompressed").argParser(positiveNumber));

function openRules(path: string | undefined): InduceOptions["base"] {
  if (path === undefined) return undefined;
  const { source, options } = openUnicodeRules(path);
  return { ...options, source };
}

export function induceOptionsFrom(flags: InduceFlags): InduceOptions {
  const { mappings, minGain, invent, maxSize, keepCase, keepJoiners } = flags;
  return {
    mappings: mappings === undefined ? undefined : readMappingsFile(mappings),
    base: openRules(flags.base),
    preprocess: openRules(flags.preprocess),
    words: flags.words === undefined ? undefined : readVocabularyFile(flags.words, UNICODE),
    minGain,
    invent,
    maxSize,
    keepCase,
    keepJoiners,
  };
}

const PHRASE_ONLY = ["representation", "criterion", "reordering"] as const;
/** The flags that mean nothing to `induce`. */
export const TRAIN_ONLY = ["order", "alignment", "evidence", ...PHRASE_ONLY] as const;

export interface TrainFlags
  extends Pick<JointOptions, "order" | "alignment" | keyof Distinctions>,
    Pick<PhraseOptions, (typeof PHRASE_ONLY)[number]> {
  method: (typeof TRAIN_METHODS)[number];
  evidence?: string;
  preprocess?: string;
}

function evidenceAmong<Kind extends string>(kinds: readonly Kind[], list?: string): Kind[] | undefined {
  if (list === undefined) return undefined;
  const names = list === "none" ? [] : list.split(",");
  const known = kinds.filter((kind) => names.includes(kind));
  if (known.length < names.length)
    throw new Failure(`error: for this method, --evidence is none, or some of ${kinds}.`, 2);
  return known;
}

const addTrainOptions = (command: Command): Command =>
  command
    .option("--order <n>", "of the n-gram models", positiveIntegerUpTo(MAX_ORDER))
    .option("--evidence <list>", `none; or for joint some of ${EVIDENCE}, and for phrase of ${PHRASE_EVIDENCE}`)
    .addOption(
      new Option("--alignment <kind>", "joint: one letter to a graphone (the default), or up to two").choices(
        ALIGNMENTS,
      ),
    )
    .addOption(
      new Option("--representation <form>", "phrase: words, groups, or groups with word edges (the default)").choices(
        REPRESENTATIONS,
      ),
    )
    .addOption(new Option("--criterion <name>", "phrase: what weights are tuned for (default: bleu)").choices(CRITERIA))
    .option("--reordering <n>", "phrase: let the decoder jump up to n letters", positiveIntegerUpTo(MAX_REORDERING));

export function withTrainOptions(command: Command): Command {
  onlyFor<TrainFlags>(command, ["alignment"], "--method joint", ({ method }) => method === "joint");
  onlyFor<TrainFlags>(command, PHRASE_ONLY, "--method phrase", ({ method }) => method === "phrase");
  return addTrainOptions(command);
}

export function trainOptionsFrom(flags: TrainFlags): TrainOptions {
  const { method, order, alignment, evidence, representation, criterion, reordering, keepCase, keepJoiners } = flags;
  const common = {
    order,
    keepCase,
    keepJoiners,
    preprocess: flags.preprocess === undefined ? undefined : openTable(flags.preprocess),
  };
  if (method === "joint") return { ...common, method, alignment, evidence: evidenceAmong(EVIDENCE, evidence) };
  return {
    ...common,
    method,
    representation,
    criterion,
    reordering,
    evidence: evidenceAmong(PHRASE_EVIDENCE, evidence),
  };
}

const MAX_NBEST = 1000;

function share(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 1))
    throw new InvalidArgumentError("Give a number above 0 and up to 1, such as 0.9.");
  return Number(text);
}

/** The options of every command that asks a model for several pronunciations. */
export const withNbestOptions = (command: Command): Command =>
  command
    .option("--nbest <n>", "up to this many pronunciations of each", positiveIntegerUpTo(MAX_NBEST))
    .option("--mass <p>", "as many as reach this probability together (up to --nbest, or 20)", share);

/** Runs a learner. If it can use no entry, the reason for each is shown before the error. */
export function reportingSkipped<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof LearningError) reportSkipped(error.skipped);
    throw error;
  }
}

export function showLexiconReport({ skipped, warnings }: LexiconReport): void {
  reportSkipped(skipped);
  for (const warning of warnings) writeError(`${warning.file}:${warning.line}: warning: ${withFlags(warning)}\n`);
}
