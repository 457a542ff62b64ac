import { type Command, InvalidArgumentError, Option } from "commander";
import { type Evaluation, type EvaluationOptions, evaluate, evaluateMethod } from "../../evaluate/evaluate.js";
import { learnByMethod, METHODS, type Method, type MethodOptions } from "../../evaluate/methods.js";
import { DEFAULT_SEED, type Split } from "../../evaluate/split.js";
import type { Entry } from "../../lexicon/entry.js";
import type { Pronouncer } from "../../lexicon/pronouncer.js";
import { splitSpaced } from "../../lexicon/segment.js";
import { checkInputs } from "../call-checks.js";
import { formatEvaluation } from "../eval-report.js";
import { blaming, Failure } from "../failure.js";
import { onlyFor } from "../idle-flags.js";
import { displayName, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, reportSkipped, withLexiconOptions } from "../io/lexicon-files.js";
import { openModel } from "../io/models.js";
import { readFrequencyFile } from "../io/word-files.js";
import {
  INDUCE_ONLY,
  type InduceFlags,
  induceOptionsFrom,
  reportingSkipped,
  TRAIN_ONLY,
  type TrainFlags,
  trainOptionsFrom,
  withInduceOptions,
  withTrainOptions,
} from "../learning.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

interface Flags extends LexiconFlags, InduceFlags, Omit<TrainFlags, "method"> {
  method?: Method;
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
  if (paths.length === 0 || (paths.length === 1 && !flags.method))
    throw new Failure(
      `error: name a model and then a lexicon, or give a lexicon and --method ${METHODS.join("|")}.`,
      2,
    );
  checkInputs([...paths, flags.frequencies, flags.mappings, flags.base, flags.preprocess, flags.words]);
}

function restrictFlags(command: Command): void {
  const byMethod = (names: readonly (keyof Flags)[], ...methods: Method[]): Command =>
    onlyFor<Flags>(
      command,
      names,
      `--method ${methods.join(" or ")}`,
      ({ method }) => method && methods.includes(method),
    );
  onlyFor<Flags>(
    command,
    ["method", "split", "folds", "seed", "preprocess", "keepCase", "keepJoiners"],
    "scoring a method, which takes a lexicon and no model",
    (_, paths) => paths.length < 2,
  );
  onlyFor<Flags>(command, ["seed"], "--split random or --folds", (flags) => splitFrom(flags).kind !== "uniform");
  byMethod(["mappings", "base"], "induce", "exact");
  byMethod(INDUCE_ONLY, "induce");
  byMethod(TRAIN_ONLY, "joint", "phrase");
}

function splitFrom({ split = "uniform", folds, seed = DEFAULT_SEED }: Flags): Split {
  if (folds) return { kind: "folds", folds, seed };
  return split === "random" ? { kind: split, seed } : { kind: split };
}

function describeSplit(split: Split): string {
  if (split.kind === "uniform") return "every tenth word held out";
  return `${split.kind === "folds" ? `${split.folds} folds` : "a random tenth held out"}, seed ${split.seed}`;
}

function scoringOptions({ ignoreStress, equal, encoding, frequencies: path }: Flags): EvaluationOptions {
  const frequencies = path === undefined ? undefined : readFrequencyFile(path, encoding);
  return { ignoreStress, equal, frequencies };
}

function scoreModel(path: string, lexicon: string, flags: Flags): Evaluation {
  return evaluate(openModel(path), readLexiconFiles([lexicon], flags), scoringOptions(flags));
}

const methodOptionsFrom = (method: Method, flags: Flags): MethodOptions =>
  method === "induce" || method === "exact"
    ? { ...induceOptionsFrom(flags), method }
    : trainOptionsFrom({ ...flags, method });

function scoreMethod(method: Method, lexicon: string, flags: Flags): Evaluation {
  const split = splitFrom(flags);
  const options = methodOptionsFrom(method, flags);
  // An entry that cannot be used is in most folds, and is reported once.
  const reported = new Set<number>();
  let fold = 0;
  const train = (seen: Entry[]): Pronouncer => {
    const label = split.kind === "folds" ? `fold ${++fold} of ${split.folds}: ` : "";
    const { pronouncer, skipped } = reportingSkipped(() =>
      withProgress((show) =>
        learnByMethod(seen, { ...options, progress: (step, done, total) => show(label + step, done, total) }),
      ),
    );
    reportSkipped(skipped.filter(({ line }) => !reported.has(line)));
    for (const { line } of skipped) reported.add(line);
    return pronouncer;
  };
  return evaluateMethod(train, readLexiconFiles([lexicon], flags), split, scoringOptions(flags));
}

function run(paths: string[], flags: Flags): void {
  checkCall(paths, flags);
  const { method } = flags;
  const lexicon = paths[paths.length - 1];
  const split = method && splitFrom(flags);
  const full = blaming(displayName(lexicon), () =>
    method ? scoreMethod(method, lexicon, flags) : scoreModel(paths[0], lexicon, flags),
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
    .option("--frequencies <file>", "also weight the scores by the counts in this file of `word count` lines")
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
  restrictFlags(command);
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
