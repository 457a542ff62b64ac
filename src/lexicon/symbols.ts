import { cleanText } from "../text/clean.js";
import { type TextInput, toText } from "../text/decode.js";
import { LexiconError } from "./formats.js";
import { HEADER_ROWS } from "./read/columns.js";
import { csvRecords, SEP_LINE } from "./read/csv.js";
import { nameParts } from "./read/header.js";
import { linesOf, plainText } from "./read/lines.js";
import { type Cells, type Line, mostOf } from "./read/row.js";
import { tabbedCells, unquote } from "./read/tsv.js";

const MAX_SYMBOL_LENGTH = 32;
/** A further cell that is longer, or has a space, is a note. */
const SHORT_SYMBOL = /^\S{1,3}$/u;
const NOTHING = "∅";

const COMMENT = /^\s*"?(?:\/\/|#\s+\S+\s+\S)/;
const DELIMITED = /^\s*(?:"(?:[^"]|"")*"|[^\s,;|"]+) *[,;|] *\S/;

const PHONE_NAMES = ["phone", "phones", "phoneme", "phonemes", "from", "source", "input", "old"];
const SYMBOL_NAMES = ["symbol", "symbols", "to", "target", "output", "new", "replacement"];
/** These may head either column. */
const NOTATION_NAMES = ["ipa", "sampa", "xsampa", "arpabet", "espeak", "cmu", "kirshenbaum"];

/** In X-SAMPA `"` and `""` are signs of stress, so in a row without other quotes they stand for themselves. */
function cellsOf(text: string): string[] {
  const fields = text.includes("\t") ? text.split("\t") : text.trim().split(/\s+/);
  if (!fields.some((field) => /^\s*"[^"]+"|^\s*"{3}/.test(field)))
    return text.includes("\t") ? fields : [fields[0], fields.slice(1).join(" ")];
  return text.includes("\t") ? tabbedCells(text) : [unquote(fields[0]), unquote(fields.slice(1).join(" "))];
}

function recordsOf(lines: Line[]): Cells[] {
  const isCsv =
    SEP_LINE.test(lines[0]?.text ?? "") ||
    mostOf(lines, ({ text }) => !text.includes("\t") && (DELIMITED.test(text) || /^[,;]+$/.test(text)));
  const records = isCsv ? csvRecords(lines).records : lines.map((one) => ({ ...one, cells: cellsOf(one.text) }));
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
  const lines = linesOf(plainText(toText(source))).filter(({ text }) => !COMMENT.test(text));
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

/** Whether some symbols rewrite any of the phones, or a part of one. */
export function mapsAnyOf(symbols: ReadonlyMap<string, string>, phones: Iterable<string>): boolean {
  const parts = [...new Set(phones)].join("\n").normalize("NFD");
  return [...symbols.keys()].some((phone) => parts.includes(phone.normalize("NFD")));
}
