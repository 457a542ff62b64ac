import { CsvError, parse } from "#csv-parse";
import { LexiconError, LIMITS } from "../formats.js";
import { readColumns } from "./columns.js";
import { type Cells, type FileRows, type Line, sampleOf } from "./row.js";

const DELIMITERS: Record<string, string> = { ",": "comma", ";": "semicolon", "|": "vertical bar" };
/** Excel's way to name the delimiter, on the first line. */
export const SEP_LINE = /^"?sep=([^"])"?[,;\s]*$/i;

export const outsideQuotes = (text: string): string => text.replace(/"[^"]*"/g, "");

/** The one in the most lines; of two, that which comes first more often, since it is the word that it ends. */
function chooseDelimiter(lines: Line[]): string {
  const sample = sampleOf(lines).map(({ text }) => outsideQuotes(text));
  const [best, next] = Object.keys(DELIMITERS)
    .map((char) => ({
      char,
      lines: sample.filter((text) => text.includes(char)).length,
      firsts: sample.filter((text) => /[,;|]/.exec(text)?.[0] === char).length,
    }))
    .sort((a, b) => b.lines - a.lines || b.firsts - a.firsts);
  if (best.lines > 0 && best.lines === next.lines && best.firsts === next.firsts) {
    const message = `either "${best.char}" or "${next.char}" could part the columns. Name it in a first line: sep=${best.char}`;
    throw new LexiconError(message, lines[0].line);
  }
  return best.char;
}

/** Finds the cells that are quoted from end to end, with the spaces around them. */
function quotedCells(delimiter: string): RegExp {
  const mark = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  return new RegExp(`(?<=^|${mark})[ \\t\\u00a0]*"(?:[^"]|"")*"[ \\t\\u00a0]*?(?=${mark}|$)`, "gu");
}

/** A record is a line, or several while a quoted cell is open. */
function recordsOf(lines: Line[], delimiter: string): Cells[] {
  const records: Cells[] = [];
  let next = 0;
  const keep = (cells: string[], { lines: end }: { lines: number }): null => {
    const text = lines
      .slice(next, end)
      .map((one) => one.text)
      .join("\n");
    records.push({ line: lines[next].line, text, cells: cells.map((cell) => cell.trim()) });
    next = end;
    return null;
  };
  // After a closing quote, a space would make the parser keep the quotes.
  const quoted = quotedCells(delimiter);
  const tidy = ({ text }: Line): string =>
    delimiter.trim() && /"\s|\s"/.test(text) ? text.replace(quoted, (cell) => cell.trim()) : text;
  try {
    parse(lines.map(tidy).join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter.trim() !== "",
      max_record_size: 4 * LIMITS.rowLength,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw openQuote(lines[next].line);
  }
  return records;
}

const openQuote = (line: number): LexiconError =>
  new LexiconError(
    `a quote in this row is not closed. Close it; to keep a " in a cell, double it and quote the cell.`,
    line,
  );

/** A stray quote takes in the rows up to the next one. What that leaves is a record of several lines, badly quoted. */
function checkQuotes(records: Cells[], delimiter: string): void {
  const wellQuoted = quotedCells(delimiter);
  const broken = records.find(({ text }) => text.includes("\n") && text.replace(wellQuoted, "").includes("\n"));
  if (broken) throw openQuote(broken.line);
}

/** The records under any line that names the delimiter. */
export function csvRecords(lines: Line[]): { records: Cells[]; delimiter: string } {
  const named = SEP_LINE.exec(lines[0]?.text ?? "")?.[1];
  const delimiter = named ?? chooseDelimiter(lines);
  const records = recordsOf(named ? lines.slice(1) : lines, delimiter);
  checkQuotes(records, delimiter);
  return { records, delimiter };
}

export function readCsv(lines: Line[]): FileRows {
  const { records, delimiter } = csvRecords(lines);
  const read = readColumns(records, DELIMITERS[delimiter] ?? JSON.stringify(delimiter));
  if (SEP_LINE.test(lines[0]?.text ?? "")) read.rows.unshift({ ...lines[0], problem: "it names the delimiter" });
  return read;
}
