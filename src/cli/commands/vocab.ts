import type { Command } from "commander";
import {
  createWordCounter,
  FILTERS,
  type Filter,
  type Vocabulary,
  type VocabularyOptions,
} from "../../dictionary/vocabulary.js";
import { checkFiles } from "../call-checks.js";
import { Failure } from "../failure.js";
import { onlyFor } from "../idle-flags.js";
import { displayName, writeError } from "../io/descriptors.js";
import { readLines } from "../io/lines.js";
import { writeAtomically } from "../io/outputs.js";
import { examples, positiveInteger, withEncodingOption } from "../program.js";

interface Flags extends VocabularyOptions {
  output: string;
  encoding?: string;
}

const LABELS: Record<Filter, string> = {
  damaged: "too long or damaged",
  dot: "with a dot inside, or an address",
  digit: "with a digit",
  edge: "not starting and ending with a letter",
  capitals: "all in capitals",
  rare: "of words under --min-count",
};

function summary({ words, dropped }: Vocabulary): string {
  const kept = words.reduce((sum, { count }) => sum + count, 0);
  const total = FILTERS.reduce((sum, filter) => sum + dropped[filter], kept);
  const rows = FILTERS.map((filter) => `  ${`${dropped[filter]}`.padStart(`${total}`.length)} ${LABELS[filter]}\n`);
  return `words: ${words.length}, from ${kept} of ${total} tokens. Tokens dropped:\n${rows.join("")}`;
}

function countFiles(paths: string[], { minCount, keepCase, letters, language, encoding }: Flags): Vocabulary {
  const counter = createWordCounter({ minCount, keepCase, letters, language });
  for (const path of paths) {
    for (const { lines, first } of readLines(path, encoding)) {
      lines.forEach((line, index) => {
        if (line.includes("\0")) {
          const place = `${displayName(path)}:${first + index}`;
          throw new Failure(`${place}: error: this has a zero byte, so it is not text. Give plain text.`);
        }
        counter.add(line);
      });
    }
  }
  return counter.vocabulary();
}

const NOTES = `
White space and punctuation part words, but hyphens and apostrophes stay inside
one. Each line of output has a word, a tab and its count.`;

export function addVocab(program: Command): void {
  const command = program
    .command("vocab")
    .description("list the words of a corpus with their counts, the commonest first")
    .argument("<corpora...>", "text files, or - for standard input")
    .option("--min-count <n>", "drop words that occur less often", positiveInteger, 1)
    .option("--keep-case", "count spellings that differ in case apart")
    .option("--letters <signs>", "signs that the spelling uses as letters, such as ' or : or tone digits")
    .option("--language <tag>", "put words in the lower case of this language, such as tr")
    .option("-o, --output <file>", "where to write the list", "-");
  onlyFor<Flags>(command, ["language"], "words that are put in lower case", ({ keepCase }) => !keepCase);
  withEncodingOption(command)
    .addHelpText("after", NOTES)
    .addHelpText("after", examples("rulec vocab corpus.txt --min-count 5 -o vocabulary.tsv"))
    .action((paths: string[], flags: Flags) => {
      checkFiles(paths, [flags.output]);
      const vocabulary = countFiles(paths, flags);
      writeAtomically(flags.output, vocabulary.words.map(({ word, count }) => `${word}\t${count}\n`).join(""));
      writeError(summary(vocabulary));
    });
}
