import type { Command } from "commander";
import { LearningError } from "../learn/errors.js";
import type { Entry, Skipped } from "../lexicon/entry.js";
import { type LexiconOptions, readLexicon } from "../lexicon/read.js";
import { displayName } from "./descriptors.js";
import { Failure } from "./failure.js";
import { readText } from "./files.js";

/** What the command line can say about how to read a lexicon. A command passes all its flags; the rest are ignored. */
export type LexiconFlags = Omit<LexiconOptions, "file">;

/** Every command that reads a lexicon goes through here, so that all take and describe the same files. */
export const withLexiconOptions = (command: Command): Command =>
  command.addHelpText(
    "after",
    "\nA lexicon has a row for each pronunciation: the word, a tab, and spaced phones or unspaced IPA.",
  );

export function reportSkipped(skipped: Skipped[]): void {
  if (skipped.length === 0) return;
  process.stderr.write(skipped.map(({ file, line, reason }) => `${file}:${line}: skipped: ${reason}\n`).join(""));
}

/** A file without entries is the wrong file, so it gets one error rather than a line for each row. */
function noEntries(file: string, [first]: Skipped[]): Failure {
  if (!first) return new Failure(`${file}: error: it is empty. A lexicon has a word, a tab and phones on each line.`);
  return new Failure(`${file}:${first.line}: error: no row of this file gives an entry. In the first: ${first.reason}`);
}

export function readLexiconFiles(paths: string[], flags: LexiconFlags = {}): Entry[] {
  return paths.flatMap((path) => {
    const file = displayName(path);
    const { entries, skipped } = readLexicon(readText(path), { ...flags, file });
    if (entries.length === 0) throw noEntries(file, skipped);
    reportSkipped(skipped);
    return entries;
  });
}

/** Runs training, and turns a lexicon that it can learn nothing from into a `Failure`. */
export function reportingSkipped<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LearningError)) throw error;
    reportSkipped(error.skipped);
    throw new Failure(`error: ${error.message}. Check that each row has a word, then its phones.`);
  }
}
