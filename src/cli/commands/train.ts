import { type Command, Option } from "commander";
import { loadModel, refuseIdleOptions, TRAIN_METHODS, train } from "../../learn/train.js";
import { checkFiles } from "../call-checks.js";
import { writeError } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, withLexiconOptions } from "../io/lexicon-files.js";
import { modelFiles } from "../io/models.js";
import { writeAtomically } from "../io/outputs.js";
import {
  preprocessOption,
  reportingSkipped,
  showLexiconReport,
  type TrainFlags,
  trainOptionsFrom,
  withDistinctionOptions,
  withTrainOptions,
} from "../learning.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

export function addTrain(program: Command): void {
  const command = program
    .command("train")
    .description("train a statistical model, which gives ranked pronunciations")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the model")
    .addOption(new Option("--method <name>", "the kind of model").choices(TRAIN_METHODS).default("joint"))
    .addOption(preprocessOption())
    .option("--arpa <file>", "also write its n-gram model in the ARPA format");
  withLexiconOptions(withTrainOptions(withDistinctionOptions(command)))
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
      const trained = reportingSkipped(() => {
        refuseIdleOptions(entries, options);
        return withProgress((progress) => train(entries, { ...options, progress }));
      });
      showLexiconReport(trained);
      const { bytes, skipped } = trained;
      writeAtomically(flags.output, bytes);
      if (flags.arpa) writeAtomically(flags.arpa, loadModel(bytes).arpa());
      writeError(`${flags.output}: ${entries.length - skipped.length} entries, ${bytes.length} bytes\n`);
    });
}
