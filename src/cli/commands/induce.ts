import type { Command } from "commander";
import { BYTES_PER_KB } from "../../learn/induce/fit.js";
import { type Induced, induce } from "../../learn/induce/induce.js";
import { UNICODE } from "../../text/decode.js";
import { checkFiles } from "../call-checks.js";
import { alignColumns } from "../columns.js";
import { writeError, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, withLexiconOptions } from "../io/lexicon-files.js";
import { filesBehind } from "../io/models.js";
import { isStandardOutput, writeAtomically } from "../io/outputs.js";
import { readFrequencyFile } from "../io/word-files.js";
import {
  type InduceFlags,
  induceOptionsFrom,
  reportingSkipped,
  showLexiconReport,
  withInduceOptions,
} from "../learning.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

/** From here on, induction takes long enough for a log to show its phases. */
const MANY_ENTRIES = 200;

/** A row for each size of context, split by how much of it is on the left and on the right. */
function reportContexts({ contextSizes }: Induced): string {
  const rows = contextSizes.map((_, size) => {
    const counts = Array.from({ length: size + 1 }, (_, right) => contextSizes[size - right][right]);
    const cells = counts.flatMap((count, right) => (count > 0 ? `(${size - right},${right}) ${count}` : []));
    return [`${size}`, `${counts.reduce((sum, count) => sum + count, 0)}`, cells.join("  ")];
  });
  return alignColumns([["context", "rules", "by (left,right) size"], ...rows]);
}

/** What size buys: a row for each table that was tried. */
function reportSizes({ sizes, words, bytes }: Induced): string {
  const rows = sizes.map((step) => [
    (step.bytes / BYTES_PER_KB).toFixed(1),
    `${step.minGain}`,
    `${step.rules}`,
    `${step.listed}`,
    `${((100 * step.wrong) / words).toFixed(2)} %`,
    step.bytes === bytes.length ? "written" : "",
  ]);
  return alignColumns([
    ["table, KB", "least gain", "rules", "listed words", "lexicon wrong by the rules", ""],
    ...rows,
  ]);
}

function report(induced: Induced, showsSizes: boolean): string {
  const { rules, words, labelled, listed } = induced;
  const more = `${labelled > 0 ? ` and ${labelled} model-labelled ones` : ""}${listed > 0 ? `; ${listed} listed words` : ""}`;
  const sizes = showsSizes ? `\n${reportSizes(induced)}` : "";
  return `${rules} rules from ${words} words${more}\n${reportContexts(induced)}${sizes}`;
}

export function addInduce(program: Command): void {
  const command = program
    .command("induce")
    .description("learn a rule file from a lexicon")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .requiredOption("-o, --output <file>", "where to write the rules")
    .option("--frequencies <file>", "words with counts: common words weigh more, and come out right")
    .option("--exact", "reproduce every aligned word, by the shortest contexts without contradiction");
  withLexiconOptions(withInduceOptions(command))
    .addHelpText(
      "after",
      examples(
        "rulec induce lexicon.tsv -o rules.g2p",
        "rulec induce lexicon.tsv --base written.g2p -o rules.g2p",
        "rulec induce lexicon.tsv --frequencies counts.txt --max-size 200 -o rules.g2p",
      ),
    )
    .action(
      (
        paths: string[],
        flags: InduceFlags & LexiconFlags & { output: string; exact?: boolean; frequencies?: string },
      ) => {
        const rules = [flags.base, flags.preprocess, flags.mappings].flatMap(filesBehind);
        checkFiles([...paths, ...rules, flags.frequencies, flags.words], [flags.output]);
        const frequencies = flags.frequencies === undefined ? undefined : readFrequencyFile(flags.frequencies, UNICODE);
        const options = { ...induceOptionsFrom(flags), exact: flags.exact, frequencies };
        const entries = readLexiconFiles(paths, flags);
        const induced = reportingSkipped(() =>
          withProgress((progress) => induce(entries, { ...options, progress }), entries.length >= MANY_ENTRIES),
        );
        showLexiconReport(induced);
        writeAtomically(flags.output, induced.source);
        (isStandardOutput(flags.output) ? writeError : writeOut)(report(induced, flags.maxSize !== undefined));
      },
    );
}
