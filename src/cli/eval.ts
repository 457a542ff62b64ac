import { type Command, InvalidArgumentError } from "commander";
import { EvaluationError } from "../evaluate/errors.js";
import { type Evaluation, type EvaluationOptions, evaluate } from "../evaluate/evaluate.js";
import { readFrequencies } from "../evaluate/frequencies.js";
import { splitSpaced } from "../lexicon/segment.js";
import { displayName, STANDARD_INPUT, writeOut } from "./descriptors.js";
import { formatEvaluation } from "./eval-report.js";
import { Failure } from "./failure.js";
import { readText } from "./files.js";
import { type LexiconFlags, readLexiconFiles, withLexiconOptions } from "./lexicon-files.js";
import { openModel } from "./models.js";
import { examples } from "./program.js";

interface Flags extends LexiconFlags {
  ignoreStress?: boolean;
  equal?: string[][];
  frequencies?: string;
  wrong?: boolean;
  confusions: number;
  json?: boolean;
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

/** Runs work on the contents of a file, and turns its errors into a `Failure` that names the file. */
function blaming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    throw new Failure(`${displayName(path)}${error.line ? `:${error.line}` : ""}: error: ${error.message}`);
  }
}

function scoringOptions({ ignoreStress, equal, frequencies: path }: Flags): EvaluationOptions {
  const frequencies = path === undefined ? undefined : blaming(path, () => readFrequencies(readText(path)));
  return { ignoreStress, equal, frequencies };
}

function scoreModel(path: string, lexicon: string, flags: Flags): Evaluation {
  return evaluate(openModel(path), readLexiconFiles([lexicon], flags), scoringOptions(flags));
}

function run(model: string, lexicon: string, flags: Flags): void {
  if ([model, lexicon, flags.frequencies].filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new Failure("error: standard input can be read only once. Name a file for the others.", 2);
  }
  const full = blaming(lexicon, () => scoreModel(model, lexicon, flags));
  const shown = {
    ...full,
    confusions: full.confusions.slice(0, flags.confusions),
    wrong: flags.wrong ? full.wrong : [],
  };
  writeOut(
    flags.json ? `${JSON.stringify({ ...shown, wrong: flags.wrong && full.wrong })}\n` : formatEvaluation(shown),
  );
}

export function addEval(program: Command): void {
  const command = program
    .command("eval")
    .description("score a model against a lexicon")
    .argument("<model>", "an .fst table or a .g2p rule file")
    .argument("<lexicon>", "the right pronunciations")
    .option("--ignore-stress", "leave stress marks out of the comparison")
    .option("--equal <phones>", "count these phones as one; may be repeated", addClass)
    .option("--frequencies <file>", "also weight words by the counts in this file of `word count` lines")
    .option("--wrong", "list the wrong words")
    .option("--confusions <n>", "how many of the commonest confusions to list", wholeNumberFrom(0), 10)
    .option("--json", "print JSON");
  withLexiconOptions(command)
    .addHelpText("after", examples('rulec eval greek.fst test.tsv --equal "r ɾ" --wrong'))
    .action(run);
}
