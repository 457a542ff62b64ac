import type { Command } from "commander";
import { align } from "../../learn/align/align.js";
import type { AlignedEntry, Graphone } from "../../learn/align/alignment.js";
import { nothingToLearn } from "../../learn/input.js";
import { checkInputs } from "../call-checks.js";
import { Failure, withFlags } from "../failure.js";
import { writeError, writeOut } from "../io/descriptors.js";
import { type LexiconFlags, readLexiconFiles, reportSkipped, withLexiconOptions } from "../io/lexicon-files.js";
import { readMappingsFile } from "../io/rule-files.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

interface Flags extends LexiconFlags {
  mappings?: string;
  json?: boolean;
}

const escapeSigns = (text: string): string => text.replace(/[\\:+~∅]/g, "\\$&");

function printGraphone({ letters, phones }: Graphone): string {
  const left = escapeSigns(letters).replaceAll(" ", "~");
  return letters === " " ? left : `${left}:${phones.map(escapeSigns).join("+") || "∅"}`;
}

const printEntry = ({ word, graphones }: AlignedEntry): string =>
  `${word}\t${graphones.map(printGraphone).join(" ")}\n`;

const NOTES = `
Each line has a word, a tab and its graphones, as in x:k+s. Silence is ∅, and a
space in a phrase is ~. Where a letter or phone holds one of : + ∅ ~ or a
backslash, a backslash goes before it.`;

export function addAlign(program: Command): void {
  withLexiconOptions(program.command("align"))
    .description("show which letters of each word stand for which phones")
    .argument("<lexicons...>", "lexicon files, or - for standard input")
    .option("--mappings <file>", "a table of the allowed mappings (default: learn them from the lexicon)")
    .option("--json", "print JSON")
    .addHelpText("after", NOTES)
    .addHelpText("after", examples("rulec align words.tsv", "rulec align words.tsv --mappings rules/greek/greek.map"))
    .action((paths: string[], flags: Flags) => {
      checkInputs([...paths, flags.mappings]);
      const mappings = flags.mappings === undefined ? undefined : readMappingsFile(flags.mappings);
      const entries = readLexiconFiles(paths, flags);
      const { aligned, failed } = withProgress((progress) => align(entries, { mappings, progress }));
      reportSkipped(failed);
      if (aligned.length === 0) {
        throw new Failure(`${entries[0].file}: error: ${withFlags(nothingToLearn(failed, mappings !== undefined))}.`);
      }
      writeOut(flags.json ? `${JSON.stringify({ aligned, failed })}\n` : aligned.map(printEntry).join(""));
      writeError(`aligned ${aligned.length} of ${entries.length} entries\n`);
    });
}
