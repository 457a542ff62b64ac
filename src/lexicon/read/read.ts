import type { Entry, Skipped } from "../entry.js";
import { LEXICON_FORMATS, LexiconError, type LexiconFormat, LIMITS } from "../formats.js";
import { isManyPhones, isSpaced, splitSpaced } from "../segment.js";
import { readCsv } from "./csv.js";
import { detectFormat, isXml, type LineFormat } from "./detect.js";
import { readCmudict, readKaldi, readLexiconp, readMfa } from "./dictionaries.js";
import { linesOf, plainText } from "./lines.js";
import { createListingReader } from "./listing.js";
import { readPls } from "./pls.js";
import { type FileRows, type Line, type Listing, mostOf, sampleOf } from "./row.js";
import { readIpaDict, readTsv, readWikiPron } from "./tsv.js";

export interface LexiconOptions {
  /** The name that entries and messages give the source. */
  file?: string;
  /** By default it is detected. */
  format?: LexiconFormat;
}

export interface Lexicon {
  format: LexiconFormat;
  entries: Entry[];
  skipped: Skipped[];
  /** How many rows gave one entry or more. With those skipped, that makes `rows`. Blank rows do not count. */
  used: number;
  rows: number;
}

const READERS: Record<LineFormat, (lines: Line[]) => FileRows> = {
  tsv: readTsv,
  csv: readCsv,
  wikipron: readWikiPron,
  "ipa-dict": readIpaDict,
  cmudict: readCmudict,
  kaldi: readKaldi,
  lexiconp: readLexiconp,
  mfa: readMfa,
};

function readRows(text: string, named?: LexiconFormat): FileRows & { format: LexiconFormat } {
  if (named === "pls" || (!named && isXml(text))) return { ...readPls(text), format: "pls" };
  const lines = linesOf(text);
  const format = named ?? detectFormat(lines);
  return { ...READERS[format](lines), format };
}

/** Any text with spaces in it has the form of a Kaldi lexicon. */
function checkIsKaldi(sample: Listing[], line: number): void {
  if (
    !mostOf(sample, ({ transcription }) => splitSpaced(transcription.slice(0, LIMITS.fieldLength)).some(isManyPhones))
  )
    return;
  throw new LexiconError(
    (name) =>
      "the rows have no tab or comma, and what follows the first word is not spaced phones. " +
      `Put a tab after each word, or add ${name("format", "kaldi")} if these are phones.`,
    line,
  );
}

/**
 * A row that gives no entry is listed with its line and the reason. A file that is malformed, ambiguous or over a limit
 * throws a `LexiconError`.
 */
export function readLexicon(source: string, { file = "lexicon", format: named }: LexiconOptions = {}): Lexicon {
  if (named && !LEXICON_FORMATS.includes(named))
    throw new RangeError(`format must be one of ${LEXICON_FORMATS.join(", ")}`);
  const { rows, spaced, format } = readRows(plainText(source), named);
  const sample = sampleOf(rows).flatMap((row) => ("listings" in row ? row.listings[0] : []));
  const isFallback = !named && format === "kaldi";
  if (isFallback) checkIsKaldi(sample, rows[0].line);
  const read = createListingReader({
    spaced: spaced ?? isSpaced(sample),
    guessed: spaced === undefined || isFallback,
    counts:
      mostOf(sample, ({ transcription }) => /^\d+$/.test(transcription)) &&
      sample.some(({ transcription }) => /^\d\d/.test(transcription)),
  });

  const entries: Entry[] = [];
  const skipped: Skipped[] = [];
  // A row gives all its entries or none.
  const take = (listings: Listing[], line: number): string | undefined => {
    if (listings.length > LIMITS.entriesInRow)
      return `it gives more than ${LIMITS.entriesInRow} entries. Split the row.`;
    const start = entries.length;
    for (const listing of listings) {
      const result = read(listing);
      if (typeof result === "string") {
        entries.length = start;
        return result;
      }
      const { word, phones, probability } = result;
      entries.push(
        probability === undefined ? { word, phones, file, line } : { word, phones, probability, file, line },
      );
    }
    return undefined;
  };
  for (const row of rows) {
    const reason = "problem" in row ? row.problem : take(row.listings, row.line);
    if (reason) skipped.push({ file, line: row.line, text: row.text, reason });
  }
  return { format, entries, skipped, used: rows.length - skipped.length, rows: rows.length };
}
