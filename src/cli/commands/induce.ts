import type { Command } from "commander";
import { type Induced, induce } from "../../learn/induce/induce.js";
import { checkFiles } from "../call-checks.js";
import { alignColumns } from "../columns.js";
import { writeError, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, withLexiconOptions } from "../io/lexicon-files.js";
import { filesBehind } from "../io/models.js";
import { isStandardOutput, writeAtomically } from "../io/outputs.js";
import {
  type InduceFlags,
  induceOptionsFrom,
  reportingSkipped,
  showLexiconReport,
  withInduceOptions,
} from "../learning.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

/** A row for each size of context, split by how much of it is on the left and on the right. */
function report({ rules, words, contextSizes }: Induced): string {
  const rows = contextSizes.map((_, size) => {
    const counts = Array.from({ length: size + 1 }, (_, right) => contextSizes[size - right][right]);
    const cells = counts.flatMap((count, right) => (count > 0 ? `(${size - right},${right}) ${count}` : []));
    return [`${size}`, `${counts.reduce((sum, count) => sum + count, 0)}`, cells.join("  ")];
  });
  return `${rules} rules from ${words} words\n${alignColumns([["context", "rules", "by (left,right) size"], ...rows])}`;
}

export function addInduce(program: Command): void {
  const command = program
    .command("induce")
    .description("learn a rule file from a lexicon")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the rules")
    .option("--exact", "reproduce every aligned word, by the shortest contexts without contradiction");
  withLexiconOptions(withInduceOptions(command))
    .addHelpText(
      "after",
      examples("rulec induce lexicon.tsv -o rules.g2p", "rulec induce lexicon.tsv --base written.g2p -o rules.g2p"),
    )
    .action((paths: string[], flags: InduceFlags & LexiconFlags & { output: string; exact?: boolean }) => {
      checkFiles([...paths, ...[flags.base, flags.preprocess, flags.mappings].flatMap(filesBehind)], [flags.output]);
      const options = { ...induceOptionsFrom(flags), exact: flags.exact };
      const entries = readLexiconFiles(paths, flags);
      const induced = reportingSkipped(() => withProgress((progress) => induce(entries, { ...options, progress })));
      showLexiconReport(induced);
      writeAtomically(flags.output, induced.source);
      if (isStandardOutput(flags.output)) writeError(report(induced));
      else writeOut(report(induced));
    });
}
