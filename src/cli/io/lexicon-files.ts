import { getHeapStatistics } from "node:v8";
import { type Command, Option } from "commander";
import type { Entry, Skipped } from "../../lexicon/entry.js";
import { LEXICON_FORMATS, LexiconError, type LexiconFormat } from "../../lexicon/formats.js";
import { type Lexicon, readLexicon } from "../../lexicon/read/read.js";
import { COMMENT, HEADER, TITLE } from "../../lexicon/read/row.js";
import { type OptionNamer, putInWords } from "../../runtime/errors.js";
import type { Alias } from "../../runtime/options/rewrite.js";
import { Failure, FileFailure, OUT_OF_MEMORY } from "../failure.js";
import { withEncodingOption } from "../program.js";
import { displayName, readBytes, writeError } from "./descriptors.js";
import { readText } from "./files.js";

/** What the command line can say about how to read a lexicon. A command passes all its flags; the rest are ignored. */
export interface LexiconFlags {
  lexiconFormat?: LexiconFormat;
  encoding?: string;
}

/** Every command that reads a lexicon goes through here, so that all take and describe the same files. */
export const withLexiconOptions = (command: Command): Command =>
  withEncodingOption(command).addOption(
    new Option("--lexicon-format <name>", "the format of the lexicons, if it is not to be detected").choices(
      LEXICON_FORMATS,
    ),
  );

/** A block of comments, such as a licence, gets one message. */
export function reportSkipped(skipped: Skipped[]): void {
  let report = "";
  for (let at = 0; at < skipped.length; at++) {
    const { file, line, reason } = skipped[at];
    while (reason === COMMENT && skipped[at + 1]?.reason === COMMENT && skipped[at + 1].line === skipped[at].line + 1)
      at++;
    report += `${file}:${line}${skipped[at].line > line ? `-${skipped[at].line}` : ""}: skipped: ${reason}\n`;
  }
  if (report) writeError(report);
}

/** A file without entries is the wrong file, so it gets one error rather than a line for each row. */
function noEntries(file: string, { skipped, format }: Lexicon): Failure {
  const first =
    skipped.find(({ reason }) => ![COMMENT, HEADER, TITLE].some((kind) => reason.startsWith(kind))) ?? skipped.at(0);
  if (!first) return new Failure(`${file}: error: it is empty. A lexicon has a word, a tab and phones on each line.`);
  return new Failure(
    `${file}:${first.line}: error: no row of this file gives an entry, read as ${format}. In the first: ${first.reason}`,
  );
}

/** The library has one option `format`, where a command has a flag for each kind of file. */
export const lexiconFlags =
  (formatFlag = "--lexicon-format"): OptionNamer =>
  (option, value) =>
    (option === "format" ? formatFlag : `--${option}`) + (value === undefined ? "" : ` ${value}`);

/** Entries take well over this many times the bytes of their rows. */
const LEAST_GROWTH = 6;

/** A heap that fills bit by bit ends only the command's thread, but one large string too many aborts the process. */
function readIfRoom(path: string): Uint8Array {
  const bytes = readBytes(path);
  if (LEAST_GROWTH * bytes.length > getHeapStatistics().total_available_size)
    throw new FileFailure(displayName(path), OUT_OF_MEMORY);
  return bytes;
}

/**
 * The entries that `read` finds in a file. Its errors and skipped rows are reported under the file's name.
 * Its aliases are added to `aliases`, if the caller can use them.
 */
export function readEntries<T extends Lexicon>(
  path: string,
  encoding: string | undefined,
  read: (text: string, file: string) => T,
  name = lexiconFlags(),
  aliases?: Alias[],
): T["entries"] {
  const file = displayName(path);
  if (path.endsWith(".g2p")) throw new Failure(`${file}: error: this is a rule file. Name a lexicon here.`);
  try {
    const lexicon = read(readText(path, encoding, readIfRoom(path)), file);
    const taken = (aliases && lexicon.aliases) ?? [];
    if (lexicon.entries.length + taken.length === 0) throw noEntries(file, lexicon);
    for (const alias of taken) aliases?.push(alias);
    const lines = new Set(taken.map(({ line, word }) => `${line} ${word}`));
    reportSkipped(lexicon.skipped.filter(({ line, text }) => !lines.has(`${line} ${text}`)));
    for (const warning of lexicon.warnings) writeError(`${file}: warning: read as ${lexicon.format}, ${warning}\n`);
    return lexicon.entries;
  } catch (error) {
    if (!(error instanceof LexiconError)) throw error;
    throw new Failure(`${file}:${error.line}: error: ${putInWords(error.wording, name)}`);
  }
}

export const readLexiconFiles = (paths: string[], flags: LexiconFlags = {}, aliases?: Alias[]): Entry[] =>
  paths.flatMap((path) =>
    readEntries(
      path,
      flags.encoding,
      (text, file) => readLexicon(text, { file, format: flags.lexiconFormat }),
      undefined,
      aliases,
    ),
  );
