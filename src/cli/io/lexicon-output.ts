import { type Command, InvalidArgumentError, Option } from "commander";
import type { WritableEntry } from "../../lexicon/entry.js";
import { OUTPUT_FORMATS, type OutputFormat } from "../../lexicon/formats.js";
import { ALPHABET_NAME, LANGUAGE_TAG, type PlsOptions } from "../../lexicon/write/pls.js";
import { printLexicon } from "../../lexicon/write/write.js";
import { Failure } from "../failure.js";
import { onlyFor } from "../idle-flags.js";
import { writeError } from "./descriptors.js";
import { lexiconFlags } from "./lexicon-files.js";
import { writeAtomically } from "./outputs.js";

export interface OutputFlags extends PlsOptions {
  to: OutputFormat;
  output: string;
}

const matching =
  (pattern: RegExp, remedy: string) =>
  (text: string): string => {
    if (!pattern.test(text)) throw new InvalidArgumentError(remedy);
    return text;
  };

/** The options of every command that writes a lexicon. */
export const withOutputOptions = (command: Command): Command =>
  onlyFor<OutputFlags>(command, ["language", "alphabet"], "--to pls", ({ to }) => to === "pls")
    .addOption(new Option("--to <format>", "the format to write").choices(OUTPUT_FORMATS).makeOptionMandatory())
    .option("-o, --output <file>", "where to write it", "-")
    .option(
      "--language <tag>",
      "the xml:lang of a PLS file (default: und)",
      matching(LANGUAGE_TAG, "Give a language tag such as el or pt-PT."),
    )
    .option(
      "--alphabet <name>",
      "the alphabet of a PLS file (default: ipa, x-arpabet, x-sampa or x-unknown, by the phones)",
      matching(ALPHABET_NAME, "Give ipa, or a name that starts with x-, such as x-sampa."),
    );

/** `placeOf` says where an entry came from, for the message if the format cannot hold it. */
export function writeLexiconFile<T extends WritableEntry>(
  entries: T[],
  flags: OutputFlags,
  placeOf: (entry: T) => string,
): void {
  const { text, skipped, warnings } = printLexicon(entries, flags.to, flags, lexiconFlags());
  writeError(skipped.map(({ entry, reason }) => `${placeOf(entry)}: skipped: ${reason}\n`).join(""));
  if (skipped.length === entries.length) {
    throw new Failure(`error: ${flags.to} can hold none of the entries. Choose another format with --to.`);
  }
  for (const warning of warnings) writeError(`warning: ${warning}\n`);
  writeAtomically(flags.output, text);
}
