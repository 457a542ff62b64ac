import { type Command, InvalidArgumentError, Option } from "commander";
import { ALIGNMENTS, EVIDENCE, type JointOptions } from "../learn/joint/train.js";
import { MAX_ORDER } from "../learn/models/ngram.js";
import { loadModel, type TrainOptions, train } from "../learn/train.js";
import { Failure } from "./failure.js";
import { protectInputs, writeAtomically } from "./files.js";
import { preprocessOption } from "./induce.js";
import { reportingSkipped } from "./learning.js";
import { type LexiconFlags, readLexiconFiles, reportSkipped, withLexiconOptions } from "./lexicon-files.js";
import { openTable } from "./models.js";
import { examples, positiveIntegerUpTo } from "./program.js";
import { withProgress } from "./progress.js";

export const TRAIN_METHODS = ["joint"] as const;
/** The flags that mean nothing to `induce`. */
export const TRAIN_ONLY = ["order", "alignment", "evidence"] as const;

export interface TrainFlags extends Pick<JointOptions, "order" | "alignment" | "evidence"> {
  method: (typeof TRAIN_METHODS)[number];
  preprocess?: string;
}

function evidenceList(text: string): JointOptions["evidence"] {
  const names = text === "none" ? [] : text.split(",");
  const known = EVIDENCE.filter((kind) => names.includes(kind));
  if (known.length < names.length) throw new InvalidArgumentError(`Give none, or some of ${EVIDENCE.join(",")}.`);
  return known;
}

export const withTrainOptions = (command: Command): Command =>
  command
    .option("--order <n>", "of the n-gram model (default: chosen on held-out words)", positiveIntegerUpTo(MAX_ORDER))
    .addOption(
      new Option("--alignment <kind>", "joint: one letter to a graphone (the default), or up to two").choices(
        ALIGNMENTS,
      ),
    )
    .option(
      "--evidence <list>",
      `joint: none, or some of ${EVIDENCE.join(",")} (default: backward,letters)`,
      evidenceList,
    );

/** A flag that the method would ignore is a wrong call. */
export function refuseFlags(flags: object, names: readonly string[], method: string): void {
  const given = names
    .find((name) => name in flags)
    ?.replace(/[A-Z]/g, "-$&")
    .toLowerCase();
  if (given) throw new Failure(`error: --${given} does not apply to the method ${method}. Leave it out.`, 2);
}

export const trainOptionsFrom = ({ method, order, alignment, evidence, preprocess }: TrainFlags): TrainOptions => ({
  method,
  order,
  alignment,
  evidence,
  preprocess: preprocess === undefined ? undefined : openTable(preprocess),
});

export function addTrain(program: Command): void {
  const command = program
    .command("train")
    .description("train a statistical model, which gives ranked pronunciations")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the model")
    .addOption(new Option("--method <name>", "the kind of model").choices(TRAIN_METHODS).default("joint"))
    .addOption(preprocessOption())
    .option("--arpa <file>", "also write its n-gram model in the ARPA format");
  withLexiconOptions(withTrainOptions(command))
    .addHelpText("after", examples("rulec train lexicon.tsv --method joint -o language.model"))
    .action((paths: string[], flags: TrainFlags & LexiconFlags & { output: string; arpa?: string }) => {
      for (const output of [flags.output, flags.arpa ?? ""]) protectInputs(output, [...paths, flags.preprocess ?? ""]);
      const options = trainOptionsFrom(flags);
      const entries = readLexiconFiles(paths, flags);
      const { bytes, skipped } = reportingSkipped(() =>
        withProgress((progress) => train(entries, { ...options, progress })),
      );
      reportSkipped(skipped);
      writeAtomically(flags.output, bytes);
      if (flags.arpa) writeAtomically(flags.arpa, loadModel(bytes).arpa());
      process.stderr.write(`${flags.output}: ${entries.length - skipped.length} entries, ${bytes.length} bytes\n`);
    });
}
