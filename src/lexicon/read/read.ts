import { checkOptions, TEXT } from "../../runtime/arguments.js";
import type { Alias } from "../../runtime/options/rewrite.js";
import { type TextInput, toText } from "../../text/decode.js";
import type { Entry, Skipped } from "../entry.js";
import { LEXICON_FORMATS, LexiconError, type LexiconFormat, LIMITS } from "../formats.js";
import { apostropheIn, isManyPhones, isSpaced, splitSpaced } from "../segment.js";
import { readCsv } from "./csv.js";
import { detectFormat, isXml, type LineFormat } from "./detect.js";
import { readCmudict, readKaldi, readLexiconp, readMfa } from "./dictionaries.js";
import { readFestival } from "./festival.js";
import { linesOf, plainText } from "./lines.js";
import { createListingReader } from "./listing.js";
import { doubtAbout } from "./plausibility.js";
import { readPls } from "./pls.js";
import { type FileRows, type Line, type Listing, mostOf, type Row, sampleListings } from "./row.js";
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
  /** Words that PLS says are read as other words, if there are any. A row with nothing else is among the skipped. */
  aliases?: (Alias & { line: number })[];
  skipped: Skipped[];
  /** How many rows gave one entry or more. With those skipped, that makes `rows`. Blank rows do not count. */
  used: number;
  rows: number;
  /** Reasons to doubt that what was read as phones is phones. */
  warnings: string[];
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
  festival: readFestival,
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
 * Takes text, or bytes in UTF-8 or UTF-16; for another encoding, call `decodeText` first. A row that gives no entry is
 * listed with its line and the reason. A file that is malformed, ambiguous or over a limit throws a `LexiconError`.
 */
export function readLexicon(source: TextInput, options: LexiconOptions = {}): Lexicon {
  checkOptions(options, { file: TEXT, format: LEXICON_FORMATS });
  const { file = "lexicon", format: named } = options;
  const { rows, spaced, verbatim, format } = readRows(plainText(toText(source)), named);
  const sample = sampleListings(rows);
  const isFallback = !named && format === "kaldi";
  if (isFallback) checkIsKaldi(sample, rows.at(0)?.line ?? 1);
  const hasSpacedPhones = spaced ?? isSpaced(sample);
  const read = createListingReader({
    spaced: hasSpacedPhones,
    apostrophe: hasSpacedPhones ? "" : apostropheIn(sample),
    verbatim,
    guessed: spaced === undefined || isFallback,
    counts:
      mostOf(sample, ({ transcription }) => /^\d+$/.test(transcription)) &&
      sample.some(({ transcription }) => /^\d\d/.test(transcription)),
  });

  const entries: Entry[] = [];
  const skipped: Skipped[] = [];
  const aliases: Lexicon["aliases"] = [];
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
  for (let at = 0; at < rows.length; at++) {
    const row = rows.at(at) as Row;
    const reason = "problem" in row ? row.problem : take(row.listings, row.line);
    if (reason) skipped.push({ file, line: row.line, text: row.text, reason });
    for (const alias of row.aliases ?? []) aliases.push({ ...alias, line: row.line });
  }
  const doubt = doubtAbout(entries, !hasSpacedPhones);
  const warnings = doubt ? [doubt] : [];
  const lexicon = { format, entries, skipped, used: rows.length - skipped.length, rows: rows.length, warnings };
  return aliases.length > 0 ? { ...lexicon, aliases } : lexicon;
}
