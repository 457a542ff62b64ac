import type { Command } from "commander";
import { compile } from "../../compiler/compile.js";
import { load, tableInfo } from "../../runtime/index.js";
import { withIncluded } from "../../text/normalize/definitions.js";
import { openStageCache } from "../cache/stages.js";
import { checkFiles } from "../call-checks.js";
import { writeError } from "../io/descriptors.js";
import { includer, isNormalizerText, openNormalizer } from "../io/normalizers.js";
import { writeAtomically } from "../io/outputs.js";
import { openRuleFile, showWarnings } from "../io/rule-files.js";
import { examples, positiveInteger, withEncodingOption } from "../program.js";

interface Flags {
  output: string;
  maxStates?: number;
  encoding?: string;
}

async function run(path: string, { output, maxStates, encoding }: Flags): Promise<void> {
  checkFiles([path], [output]);
  const { source, options, files } = openRuleFile(path, encoding);
  const write = (bytes: Uint8Array, inputs: string[], summary = ""): void => {
    // Only now are the included files known.
    checkFiles(inputs, [output]);
    writeAtomically(output, bytes);
    writeError(`${output}: ${summary}${bytes.length} bytes\n`);
  };
  if (isNormalizerText(source)) {
    const { compileNormalizer } = await import("../../compiler/normalizer/compile.js");
    const included = withIncluded({ name: path, text: source }, includer(encoding));
    return write(
      compileNormalizer(openNormalizer(included)),
      included.map(({ name }) => name),
    );
  }
  const { bytes, warnings } = compile(source, { ...options, maxStates, cache: openStageCache() });
  showWarnings(warnings);
  write(bytes, files, `${tableInfo(load(bytes)).states} states, `);
}

export function addCompile(program: Command): void {
  withEncodingOption(program.command("compile"))
    .description("turn a rule file into a table, or compile a normalizer for C and Python")
    .argument("<rules>", "a .g2p file, a normalizer's file, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the result")
    .option("--max-states <n>", "the state budget (default: 200000, plus 30 for each rule)", positiveInteger)
    .addHelpText(
      "after",
      examples("rulec compile rules/greek.g2p -o greek.fst", "rulec compile numbers.txt -o numbers.nrm"),
    )
    .action(run);
}
