import type { Command } from "commander";
import { checkFiles } from "../call-checks.js";
import { type LexiconFlags, readLexiconFiles, withLexiconOptions } from "../io/lexicon-files.js";
import { type OutputFlags, withOutputOptions, writeLexiconFile } from "../io/lexicon-output.js";
import { examples } from "../program.js";

export function addConvert(program: Command): void {
  withLexiconOptions(withOutputOptions(program.command("convert")))
    .description("write lexicons as one, in another format")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .addHelpText(
      "after",
      examples("rulec convert words.csv --to kaldi -o lexicon.txt", "rulec convert words.tsv --to pls --language el"),
    )
    .action((paths: string[], flags: LexiconFlags & OutputFlags) => {
      checkFiles(paths, [flags.output]);
      writeLexiconFile(readLexiconFiles(paths, flags), flags, ({ file, line }) => `${file}:${line}`);
    });
}
