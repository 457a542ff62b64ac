import { type Command, InvalidArgumentError, Option } from "commander";
import { EvaluationError } from "../../evaluate/errors.js";
import { type Evaluation, type EvaluationOptions, evaluate, evaluateMethod } from "../../evaluate/evaluate.js";
import { DEFAULT_SEED, type Split } from "../../evaluate/split.js";
import { splitSpaced } from "../../lexicon/segment.js";
import { checkInputs } from "../call-checks.js";
import { formatEvaluation } from "../eval-report.js";
import { Failure } from "../failure.js";
import { displayName, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readFrequencyFile, readLexiconFiles, withLexiconOptions } from "../io/lexicon-files.js";
import { openModel } from "../io/models.js";
import { TRAIN_ONLY, withInduceOptions, withTrainOptions } from "../learning.js";
import { createTrainer, METHODS, type MethodFlags } from "../methods.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

interface Flags extends LexiconFlags, MethodFlags {
  ignoreStress?: boolean;
  equal?: string[][];
  frequencies?: string;
  wrong?: boolean;
  confusions: number;
  json?: boolean;
  split?: "uniform" | "random";
  folds?: number;
  seed?: number;
}

const wholeNumberFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number of ${least} or more, of up to nine digits.`);
  };

function addClass(text: string, classes: string[][] = []): string[][] {
  const phones = splitSpaced(text);
  if (phones.length < 2) throw new InvalidArgumentError('Give two or more phones, with spaces and in quotes: "r ɾ".');
  return [...classes, phones];
}

function checkCall(paths: string[], flags: Flags): void {
  const refuse = (message: string): never => {
    throw new Failure(`error: ${message}`, 2);
  };
  const training = (
    ["method", "split", "folds", "seed", "mappings", "base", "preprocess", ...TRAIN_ONLY] as const
  ).find((name) => name in flags);
  if (paths.length === 2 && training) {
    refuse(`--${training} is for scoring a method, and ${paths[0]} is taken as a model. Leave out one of them.`);
  }
  if (paths.length === 0 || (paths.length === 1 && !flags.method)) {
    refuse(`name a model and then a lexicon, or give a lexicon and --method ${METHODS.join("|")}.`);
  }
  if (flags.seed !== undefined && splitFrom(flags).kind === "uniform") {
    refuse("the uniform split takes no seed. Add --split random or --folds.");
  }
  checkInputs([...paths, flags.frequencies, flags.mappings, flags.base, flags.preprocess]);
}

function splitFrom({ split = "uniform", folds, seed = DEFAULT_SEED }: Flags): Split {
  if (folds) return { kind: "folds", folds, seed };
  return split === "random" ? { kind: split, seed } : { kind: split };
}

function describeSplit(split: Split): string {
  if (split.kind === "uniform") return "every tenth word held out";
  return `${split.kind === "folds" ? `${split.folds} folds` : "a random tenth held out"}, seed ${split.seed}`;
}

/** Runs work on the contents of a file, and turns its errors into a `Failure` that names the file. */
function blaming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    throw new Failure(`${displayName(path)}${error.line ? `:${error.line}` : ""}: error: ${error.message}`);
  }
}

function scoringOptions({ ignoreStress, equal, encoding, frequencies: path }: Flags): EvaluationOptions {
  const frequencies = path === undefined ? undefined : readFrequencyFile(path, encoding);
  return { ignoreStress, equal, frequencies };
}

function scoreModel(path: string, lexicon: string, flags: Flags): Evaluation {
  return evaluate(openModel(path), readLexiconFiles([lexicon], flags), scoringOptions(flags));
}

function scoreMethod(lexicon: string, split: Split, flags: Flags): Evaluation {
  const train = createTrainer(flags);
  const entries = readLexiconFiles([lexicon], flags);
  const options = scoringOptions(flags);
  let fold = 0;
  return evaluateMethod(
    (seen) => {
      const label = split.kind === "folds" ? `fold ${++fold} of ${split.folds}: ` : "";
      return withProgress((progress) => train(seen, (step, done, total) => progress(label + step, done, total)));
    },
    entries,
    split,
    options,
  );
}

function run(paths: string[], flags: Flags): void {
  checkCall(paths, flags);
  const { method } = flags;
  const lexicon = paths[paths.length - 1];
  const split = method && splitFrom(flags);
  const full = blaming(lexicon, () =>
    split ? scoreMethod(lexicon, split, flags) : scoreModel(paths[0], lexicon, flags),
  );
  const shown = {
    ...full,
    confusions: full.confusions.slice(0, flags.confusions),
    wrong: flags.wrong ? full.wrong : [],
  };
  if (flags.json) writeOut(`${JSON.stringify({ method, split, ...shown, wrong: flags.wrong && full.wrong })}\n`);
  else writeOut(formatEvaluation(shown, split && `${method}, ${describeSplit(split)}`));
}

export function addEval(program: Command): void {
  const command = program
    .command("eval")
    .description("score a model, or a way of training one, against a lexicon")
    .usage("[options] [model] <lexicon>")
    .argument("[model]", "a table, a rule file or a trained model; leave it out with --method")
    .argument("[lexicon]", "the right pronunciations")
    .option("--ignore-stress", "leave stress marks out of the comparison")
    .option("--equal <phones>", "count these phones as one; may be repeated", addClass)
    .option("--frequencies <file>", "also weight words by the counts in this file of `word count` lines")
    .option("--wrong", "list the wrong words")
    .option("--confusions <n>", "how many of the commonest confusions to list", wholeNumberFrom(0), 10)
    .option("--json", "print JSON")
    .addOption(new Option("--method <name>", "train on part of the lexicon and score the rest").choices(METHODS))
    .addOption(
      new Option("--split <kind>", "hold out every tenth word (the default) or a random tenth")
        .choices(["uniform", "random"])
        .conflicts("folds"),
    )
    .option("--folds <k>", "cross-validate in this many folds", wholeNumberFrom(2))
    .option("--seed <n>", `the seed of a random split or of the folds (default: ${DEFAULT_SEED})`, wholeNumberFrom(0));
  withLexiconOptions(withTrainOptions(withInduceOptions(command)))
    .addHelpText(
      "after",
      examples(
        'rulec eval greek.fst test.tsv --equal "r ɾ" --wrong',
        "rulec eval lexicon.tsv --method induce --folds 10",
      ),
    )
    .action(() => run(command.args, command.opts<Flags>()));
}
