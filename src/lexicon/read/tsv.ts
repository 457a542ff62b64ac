import { HEADER_ROWS, readColumns, variantsIn } from "./columns.js";
import { columnsNamed } from "./header.js";
import { type Cells, type FileRows, type Line, mostOf, type Row, sampleOf } from "./row.js";

/** Only a cell that is quoted from end to end is unquoted, because X-SAMPA starts a stressed syllable with `"`. */
const QUOTED_CELL = /^"(?:[^"]|"")*"$/;
const CELL = /(?<=^|\t)(?:"(?:[^"]|"")*"(?=\t|$)|[^\t]*)/g;
const OPEN_CELL = /(?:^|\t)"(?:[^"\t]|"")*$/;
const CLOSES_CELL = /^(?:[^"\t]|"")*"(?:\t|$)/;
const LINES_IN_CELL = 20;

export function unquote(cell: string): string {
  const text = cell.trim();
  return text[0] === '"' && QUOTED_CELL.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

export const tabbedCells = (text: string): string[] =>
  (text.includes('"') ? (text.match(CELL) ?? []) : text.split("\t")).map(unquote);

/** How many further lines a quoted cell at the end of the line takes up. */
function linesInCell(lines: Line[], at: number): number {
  if (!lines[at].text.includes('"') || !OPEN_CELL.test(lines[at].text)) return 0;
  for (let count = 1; count <= LINES_IN_CELL && at + count < lines.length; count++) {
    const { text } = lines[at + count];
    if (CLOSES_CELL.test(text)) return count;
    if (text.includes("\t")) break;
  }
  return 0;
}

/** A record is a line, or several while a quoted cell is open. */
export function tsvRecords(lines: Line[]): Cells[] {
  const records: Cells[] = [];
  for (let at = 0; at < lines.length; at++) {
    let { line, text } = lines[at];
    for (let more = linesInCell(lines, at); more > 0; more--) text += `\n${lines[++at].text}`;
    records.push({ line, text, cells: tabbedCells(text) });
  }
  return records;
}

/** Two cells, with no quotes, variants or comment. */
const PLAIN_PAIR = /^(?![\s#])[^\t"]+\t[^\t"/[]+$/;

/** Most lexicons have only such lines, with spaced phones and no header. For them `readColumns` has nothing to decide. */
const isPlain = (lines: Line[]): boolean =>
  lines.every(({ text }) => PLAIN_PAIR.test(text)) &&
  !lines.slice(0, HEADER_ROWS).some(({ text }) => columnsNamed(tabbedCells(text))) &&
  mostOf(sampleOf(lines), ({ text }) => /\t *\S+ +\S/.test(text));

function plainRow({ line, text }: Line): Row {
  const tab = text.indexOf("\t");
  return { line, text, listings: [{ word: text.slice(0, tab).trim(), transcription: text.slice(tab + 1).trim() }] };
}

export const readTsv = (lines: Line[]): FileRows =>
  isPlain(lines)
    ? { rows: { length: lines.length, at: (index) => plainRow(lines[index]) } }
    : readColumns(tsvRecords(lines), "tab");

/** Two columns and no more to it: no header, quotes or comments. */
function readPairs(lines: Line[], cut: (cell: string) => string[]): Row[] {
  return lines.map(({ line, text }) => {
    const [word, cell] = text.split("\t", 2);
    if (cell === undefined) return { line, text, problem: "no tab. Put one between the word and its phones." };
    return { line, text, listings: cut(cell).map((transcription) => ({ word, transcription })) };
  });
}

export const readWikiPron = (lines: Line[]): FileRows => ({ rows: readPairs(lines, (cell) => [cell]), spaced: true });

export const readIpaDict = (lines: Line[]): FileRows => ({ rows: readPairs(lines, variantsIn), spaced: false });
