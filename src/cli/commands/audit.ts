import type { Command } from "commander";
import { audit, type Suspect } from "../../learn/audit/audit.js";
import { setNoiseAside } from "../../learn/input.js";
import { checkInputs } from "../call-checks.js";
import { alignColumns } from "../columns.js";
import { writeError, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, reportSkipped, withLexiconOptions } from "../io/lexicon-files.js";
import { readMappingsFile } from "../io/rule-files.js";
import { examples, positiveInteger } from "../program.js";
import { withProgress } from "../progress.js";

interface Flags extends LexiconFlags {
  top?: number;
  mappings?: string;
  json?: boolean;
}

const DEFAULT_TOP = 50;
const HEADINGS = ["place", "score", "word", "listed", "likely", "reason"];

const rowOf = ({ file, line, score, word, phones, correction, reason }: Suspect): string[] => [
  `${file}:${line}`,
  score.toFixed(1),
  word,
  phones.join(" "),
  correction?.join(" ") ?? "-",
  reason,
];

const rounded = (suspect: Suspect): Suspect => ({ ...suspect, score: Number(suspect.score.toFixed(3)) });

export function addAudit(program: Command): void {
  withLexiconOptions(program.command("audit"))
    .description("rank the entries of a lexicon that are probably wrong")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .option("--top <n>", `how many entries to show (default: ${DEFAULT_TOP}; with --json, all)`, positiveInteger)
    .option("--mappings <file>", "a table of the allowed mappings (default: learn them from the lexicon)")
    .option("--json", "print JSON")
    .addHelpText("after", examples("rulec audit words.tsv --top 200"))
    .action((paths: string[], flags: Flags) => {
      checkInputs([...paths, flags.mappings]);
      const mappings = flags.mappings === undefined ? undefined : readMappingsFile(flags.mappings);
      const { entries, noise } = setNoiseAside(readLexiconFiles(paths, flags));
      reportSkipped(noise);
      const ranking = withProgress((progress) => audit(entries, { mappings, progress }));
      const shown = ranking.slice(0, flags.top ?? (flags.json ? Infinity : DEFAULT_TOP));
      writeOut(flags.json ? `${JSON.stringify(shown.map(rounded))}\n` : alignColumns([HEADINGS, ...shown.map(rowOf)]));
      if (shown.length < ranking.length) {
        writeError(`the first ${shown.length} of ${ranking.length} entries; raise --top for more\n`);
      }
    });
}
