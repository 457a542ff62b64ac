import type { Command } from "commander";
import { compile } from "../../compiler/compile.js";
import { load, tableInfo } from "../../runtime/index.js";
import { openStageCache } from "../cache/stages.js";
import { checkFiles } from "../call-checks.js";
import { writeError } from "../io/descriptors.js";
import { writeAtomically } from "../io/outputs.js";
import { openRuleFile, showWarnings } from "../io/rule-files.js";
import { examples, positiveInteger, withEncodingOption } from "../program.js";

export function addCompile(program: Command): void {
  withEncodingOption(program.command("compile"))
    .description("turn a rule file into a table")
    .argument("<rules>", "a .g2p file, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the table")
    .option("--max-states <n>", "the state budget (default: 200000, plus 30 for each rule)", positiveInteger)
    .addHelpText("after", examples("rulec compile rules/greek.g2p -o greek.fst"))
    .action(
      (path: string, { output, maxStates, encoding }: { output: string; maxStates?: number; encoding?: string }) => {
        checkFiles([path], [output]);
        const { source, options, files } = openRuleFile(path, encoding);
        const { bytes, warnings } = compile(source, { ...options, maxStates, cache: openStageCache() });
        showWarnings(warnings);
        // Only now are the included files known.
        checkFiles(files, [output]);
        writeAtomically(output, bytes);
        writeError(`${output}: ${tableInfo(load(bytes)).states} states, ${bytes.length} bytes\n`);
      },
    );
}
