import { cleanText } from "../text/clean.js";
import { type TextInput, toText } from "../text/decode.js";
import { LexiconError, LIMITS } from "./formats.js";
import { HEADER_ROWS } from "./read/columns.js";
import { csvRecords, SEP_LINE } from "./read/csv.js";
import { nameParts } from "./read/header.js";
import { linesOf, plainText } from "./read/lines.js";
import { type Cells, type Line, mostOf } from "./read/row.js";
import { tabbedCells, tsvRecords, unquote } from "./read/tsv.js";

const MAX_SYMBOL_LENGTH = 32;
/** A further cell that is longer, or has a space, is a note. */
const SHORT_SYMBOL = /^\S{1,3}$/u;
const NOTHING = "∅";

const COMMENT = /^\s*"?(?:\/\/|#\s+\S+\s+\S)/;
/** Around a table that was copied from Markdown. */
const FENCE = /^\s*```\w*\s*$/;
/** A cell with spaces, and two more. */
const NOTE_FIRST = /^[^\t,;|]*[^\s,;|] [^\s,;|][^\t,;|]*([\t,;|])[^\s,;|/]+\1\S/;
const DELIMITED = /^\s*(?:"(?:[^"]|"")*"|[^\s,;|"]+) *[,;|] *\S/;

const PHONE_NAMES = ["phone", "phones", "phoneme", "phonemes", "from", "source", "input", "old"];
const SYMBOL_NAMES = ["symbol", "symbols", "to", "target", "output", "new", "replacement"];
/** These may head either column. */
const NOTATION_NAMES = ["ipa", "sampa", "xsampa", "arpabet", "espeak", "cmu", "kirshenbaum"];

/** In X-SAMPA `"` and `""` are signs of stress, so in a row without other quotes they stand for themselves. */
function cellsOf(text: string): string[] {
  if (text.includes("\t")) return /(?:^|\t) *"(?:[^"\t][^"]*"|"")/.test(text) ? tabbedCells(text) : text.split("\t");
  const fields = text.trim().split(/\s+/);
  const cells = [fields[0], fields.slice(1).join(" ")];
  return fields.some((field) => /^"[^"]+"|^"{3}/.test(field)) ? cells.map(unquote) : cells;
}

function recordsOf(lines: Line[]): Cells[] {
  // A first column of notes can have spaces or be empty, so a header says more than the rows.
  const hasCsvHeader = lines
    .slice(0, HEADER_ROWS)
    .some((one) => !one.text.includes("\t") && columnsNamed({ ...one, cells: one.text.split(/[,;|]/) }));
  const isCsv =
    SEP_LINE.test(lines[0]?.text ?? "") ||
    (hasCsvHeader && mostOf(lines, ({ text }) => /[,;|]/.test(text))) ||
    mostOf(lines, ({ text }) => !text.includes("\t") && (DELIMITED.test(text) || /^[^\s,;"]*[,;]+$/.test(text)));
  const isTsv = mostOf(lines, ({ text }) => text.includes("\t"));
  const records = isCsv
    ? csvRecords(lines).records
    : (isTsv ? tsvRecords(lines) : lines).map((one) => ({ ...one, cells: cellsOf(one.text) }));
  return records.map((one) => ({ ...one, cells: one.cells.map(cleanText) })).filter(({ cells }) => cells.some(Boolean));
}

/** The columns of the phone and of its symbol, if a row is a header. */
function columnsNamed({ cells }: Cells): [number, number] | undefined {
  const having = (names: string[]): number[] =>
    cells.flatMap((cell, at) => (nameParts(cell).some((part) => names.includes(part)) ? at : []));
  const [symbols, notations] = [having(SYMBOL_NAMES), having(NOTATION_NAMES)];
  const phone = having(PHONE_NAMES).at(0) ?? notations.find((at) => !symbols.includes(at)) ?? notations.at(0);
  const symbol = [...symbols, ...notations, ...having(PHONE_NAMES)].find((at) => at !== phone);
  return phone === undefined || symbol === undefined ? undefined : [phone, symbol];
}

/** Each row's phone and what follows it. Without a header, further cells are more symbols unless one is plainly a note. */
function pairsOf(records: Cells[]): Cells[] {
  const headerAt = records.slice(0, HEADER_ROWS).findIndex(columnsNamed);
  const columns = headerAt < 0 ? undefined : columnsNamed(records[headerAt]);
  if (columns)
    return records.slice(headerAt + 1).map((one) => ({ ...one, cells: columns.map((at) => one.cells[at] ?? "") }));
  if (mostOf(records, ({ text }) => NOTE_FIRST.test(text.slice(0, LIMITS.fieldLength)))) {
    const message =
      'the first column seems to hold notes. Add a header row that names the columns "phone" and "symbol".';
    throw new LexiconError(message, records[0].line);
  }
  const rows = records.map((one) => ({ ...one, cells: beforeComment(one.cells.filter(Boolean)) }));
  const hasNotes = rows.some(({ cells }) => cells.slice(2).some((cell) => !SHORT_SYMBOL.test(cell)));
  return hasNotes ? records.map((one) => ({ ...one, cells: withoutNotes(one.cells) })) : rows;
}

function beforeComment(cells: string[]): string[] {
  const at = cells.findIndex((cell) => /^\/\/( |$)/.test(cell));
  return at < 0 ? cells : cells.slice(0, at);
}

/** Tabs may be doubled to line the columns up. A note straight after an empty cell is no symbol, though. */
function withoutNotes(cells: string[]): string[] {
  const [phone, symbol = "", ...notes] = cells.filter(Boolean);
  const isNote = notes.length === 0 && cells[0] !== "" && cells[1] === "" && !SHORT_SYMBOL.test(symbol);
  return [phone, isNote ? "" : symbol];
}

/**
 * Reads a symbol file, for the option `symbols`. A row holds a phone, or a part of one, and what replaces it; `∅`
 * deletes it. A row that does not fit throws a `LexiconError`.
 */
export function readSymbols(source: TextInput): Map<string, string> {
  const lines = linesOf(plainText(toText(source))).filter(({ text }) => !COMMENT.test(text) && !FENCE.test(text));
  const symbols = new Map<string, string>();
  for (const { line, cells } of pairsOf(recordsOf(lines))) {
    const [phone, ...parts] = beforeComment(cells.join(" ").trimEnd().split(" "));
    const written = parts.join(" ");
    const symbol = written === NOTHING ? "" : written;
    let problem: string | undefined;
    if (!phone) problem = "this row has no phone. Add it, or remove the row.";
    else if (written === "")
      problem = `"${phone}" has no replacement. Write a phone, a tab, then its symbol or ${NOTHING}.`;
    else if (symbol.length > MAX_SYMBOL_LENGTH || /\p{Cc}/u.test(symbol)) {
      problem = `a symbol has at most ${MAX_SYMBOL_LENGTH} characters, and no control character. Change it.`;
    } else if ((symbols.get(phone) ?? symbol) !== symbol) problem = `"${phone}" has another symbol above. Keep one.`;
    if (problem) throw new LexiconError(problem, line);
    symbols.set(phone, symbol);
  }
  return symbols;
}

/** A mark that one stage writes for another, such as PAST. Its letters are no parts of a phone. */
const MARK = /^[A-Z]{3,}$/;

/** Why some symbols may not be meant for a table with these phones, if there is a reason. */
export function doubtAboutSymbols(symbols: ReadonlyMap<string, string>, phones: Iterable<string>): string | undefined {
  const all = new Set(phones);
  const parts = [...all]
    .filter((phone) => !MARK.test(phone))
    .join("\n")
    .normalize("NFD");
  const isKnown = (text: string): boolean => all.has(text) || (text !== "" && parts.includes(text.normalize("NFD")));
  // Many letters are both phones and symbols, so only rows with one known side show which column is which.
  const changes = [...symbols].filter(([phone, symbol]) => phone !== symbol);
  const backwards = changes.filter(([phone, symbol]) => !isKnown(phone) && isKnown(symbol));
  const forwards = changes.filter(([phone, symbol]) => isKnown(phone) && !isKnown(symbol));
  const remedy = "Put each phone first in its row, as `rulec info` lists it, and then its symbol";
  const mapsNone = ![...symbols.keys()].some(isKnown);
  if (backwards.length <= 2 * forwards.length)
    return mapsNone ? `it maps none of the table's phones. ${remedy}.` : undefined;
  const [[first, second]] = backwards;
  return (
    `${mapsNone ? "it maps none of the table's phones, and " : ""}its columns seem swapped: "${second}" is a phone of the table, and "${first}" is not. ` +
    `${remedy}; or add the header: symbol, phone.`
  );
}
