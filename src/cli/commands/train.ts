import { type Command, Option } from "commander";
import { ALIGNMENTS, EVIDENCE, type JointOptions } from "../../learn/models/joint/train.js";
import { MAX_ORDER } from "../../learn/models/ngram.js";
import { CRITERIA } from "../../learn/models/phrase/criteria.js";
import { MAX_REORDERING } from "../../learn/models/phrase/decoder.js";
import { REPRESENTATIONS } from "../../learn/models/phrase/groups.js";
import { PHRASE_EVIDENCE, type PhraseOptions } from "../../learn/models/phrase/train.js";
import { loadModel, type TrainOptions, train } from "../../learn/models/train.js";
import { checkFiles } from "../call-checks.js";
import { Failure } from "../failure.js";
import { writeError } from "../io/descriptors.js";
import { writeAtomically } from "../io/files.js";
import { type LexiconFlags, readLexiconFiles, reportSkipped, withLexiconOptions } from "../io/lexicon-files.js";
import { modelFiles, openTable } from "../io/models.js";
import { reportingSkipped } from "../learning.js";
import { examples, positiveIntegerUpTo } from "../program.js";
import { withProgress } from "../progress.js";
import { preprocessOption } from "./induce.js";

export const TRAIN_METHODS = ["joint", "phrase"] as const;
const PHRASE_ONLY = ["representation", "criterion", "reordering"] as const;
/** The flags that mean nothing to `induce`. */
export const TRAIN_ONLY = ["order", "alignment", "evidence", ...PHRASE_ONLY] as const;

export interface TrainFlags
  extends Pick<JointOptions, "order" | "alignment">,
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

export const withTrainOptions = (command: Command): Command =>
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

/** A flag that the method would ignore is a wrong call. */
export function refuseFlags(flags: object, names: readonly string[], method: string): void {
  const given = names
    .find((name) => name in flags)
    ?.replace(/[A-Z]/g, "-$&")
    .toLowerCase();
  if (given) throw new Failure(`error: --${given} does not apply to the method ${method}. Leave it out.`, 2);
}

export function trainOptionsFrom(flags: TrainFlags): TrainOptions {
  const { method, order, alignment, evidence, representation, criterion, reordering } = flags;
  refuseFlags(flags, method === "joint" ? PHRASE_ONLY : ["alignment"], method);
  const common = { order, preprocess: flags.preprocess === undefined ? undefined : openTable(flags.preprocess) };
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
    .addHelpText(
      "after",
      examples(
        "rulec train lexicon.tsv --method joint -o language.model",
        "rulec train phrases.tsv --method phrase -o french.model",
      ),
    )
    .action((paths: string[], flags: TrainFlags & LexiconFlags & { output: string; arpa?: string }) => {
      checkFiles([...paths, ...modelFiles(flags.preprocess)], [flags.output, flags.arpa]);
      const options = trainOptionsFrom(flags);
      const entries = readLexiconFiles(paths, flags);
      const { bytes, skipped } = reportingSkipped(() =>
        withProgress((progress) => train(entries, { ...options, progress })),
      );
      reportSkipped(skipped);
      writeAtomically(flags.output, bytes);
      if (flags.arpa) writeAtomically(flags.arpa, loadModel(bytes).arpa());
      writeError(`${flags.output}: ${entries.length - skipped.length} entries, ${bytes.length} bytes\n`);
    });
}
