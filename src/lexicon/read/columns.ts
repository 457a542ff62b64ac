import { cleanText } from "../../text/clean.js";
import { isNoiseWord } from "../entry.js";
import { LexiconError } from "../formats.js";
import { afterSilence, isDecimal, isNumber, readProbability } from "../probability.js";
import { isOneSymbol, segment } from "../segment.js";
import { type Columns, columnsNamed, SPACED_PHONES } from "./header.js";
import { isBlank } from "./lines.js";
import {
  type Cells,
  COMMENT,
  type FileRows,
  HEADER,
  type Listing,
  mostOf,
  nearlyAllOf,
  type Row,
  sampleOf,
  TITLE,
} from "./row.js";

/** How far down a header may stand, under titles and notes. */
export const HEADER_ROWS = 10;
/** Under this many rows, a column of few values says nothing. */
const ENOUGH_ROWS = 20;
const ENCLOSED = /^(\/[^/]+\/|\[[^[\]]+\])(\s*[,;~]?\s*(\/[^/]+\/|\[[^[\]]+\]))*$/;

/** The pronunciations in a cell: one, or several as in `/a/, /b/`. */
export function variantsIn(cell: string): string[] {
  if (!cell.includes("/") && !cell.includes("[")) return [cell];
  const text = cleanText(cell);
  return ENCLOSED.test(text) ? (text.match(/\/[^/]+\/|\[[^[\]]+\]/g) ?? []).map((one) => one.slice(1, -1)) : [cell];
}

/** Without a header, the word comes first and then its phones. Refuses a file that is plainly otherwise. */
function checkOrder(sample: Cells[], isSpread: boolean): void {
  const rows = sample.map(({ cells }) => cells);
  const distinct = (column: number): number => new Set(rows.map((cells) => cells[column])).size;
  const isSpelledOut = (cell: string): boolean => /^(\S{1,3} )+\S{1,2}$|^\/.+\/$|[ˈˌ]\p{L}/u.test(cell);
  let cause = "";
  if (mostOf(rows, ([first, second, third]) => /^\d+$/.test(first) && Boolean(third) && !second.includes(" "))) {
    cause = "the first column holds numbers, not words";
  } else if (mostOf(rows, ([first, second]) => isSpelledOut(first) && !isSpelledOut(second) && !second.includes(" "))) {
    cause = "the first column seems to hold phones, not words";
  } else if (!isSpread && rows.length >= ENOUGH_ROWS && 4 * distinct(1) < Math.min(distinct(0), distinct(2))) {
    cause = "the second column has too few different values to be the phones";
  }
  if (cause)
    throw new LexiconError(`${cause}. Add a header row that names the columns "word" and "phones".`, sample[0].line);
}

/** A digit in the second column is a phone, unless the column is one of numbers and the phones come after it. */
function hasProbabilities(rows: Cells[]): boolean {
  const wide = rows.filter(({ cells }) => cells[2]);
  return (
    wide.some(({ cells }) => isDecimal(cells[1])) || (wide.length > 1 && wide.every(({ cells }) => isNumber(cells[1])))
  );
}

/** What programs and spreadsheets write where a number failed. */
const NO_NUMBER = /^(?:nan|-?inf(?:inity)?|n\/a|null|#[A-Z\d/]+[!?]?)$/i;

/** In a file with probabilities, whether a row has one, or something in its place that must not become its phones. */
const hasFigure = ([, second, third]: string[]): boolean =>
  Boolean(third) &&
  (isNumber(second) || /^\p{Nd}+\p{P}\p{Nd}+$/u.test(second) || NO_NUMBER.test(second) || isDecimal(third));

/** A diphthong or an affricate without its tie bar has two. */
const PARTS_IN_PHONE = 2;
const LONGEST_PHONE = 12;

const mayBePhone = (cell: string): boolean =>
  cell.length <= LONGEST_PHONE &&
  !/\s|^\d[\d.,]/.test(cell) &&
  (isOneSymbol(cell) || segment(cell).length <= PARTS_IN_PHONE);

/** A word, and the cells from its phones on. */
interface PhoneCells {
  word: string;
  cells: string[];
}

/**
 * Whether each phone has a cell of its own, rather than one cell having all and the next a note. Then the cells are
 * short, and either their number varies or the first is too short to be the whole pronunciation.
 */
function hasCellForEachPhone(sample: PhoneCells[]): boolean {
  const rows = sample.filter(({ word, cells }) => cells.length > 0 && !isNoiseWord(word));
  if (!mostOf(rows, ({ cells }) => cells.length > 1) || !nearlyAllOf(rows, ({ cells }) => cells.every(mayBePhone)))
    return false;
  const widths = new Set(rows.map(({ cells }) => cells.length));
  // Two short cells are as likely a short pronunciation and its part of speech, as in `eau  o  n`.
  if (Math.max(...widths) <= 2) return false;
  return widths.size > 1 || mostOf(rows, ({ word, cells }) => cells[0].length < word.length);
}

/** If each phone has a cell, how many cells hold phones: all, or all but a last column of notes. */
function spreadWidth(sample: PhoneCells[]): number | undefined {
  const widest = sample.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return [Infinity, widest - 1].find((width) =>
    hasCellForEachPhone(sample.map(({ word, cells }) => ({ word, cells: cells.slice(0, width).filter(Boolean) }))),
  );
}

/** Reads the cells of TSV or CSV. `delimiter` is its name, for messages. */
export function readColumns(records: Cells[], delimiter: string): FileRows & { rows: Row[] } {
  const filled = records.filter(({ cells }) => !cells.every(isBlank));
  const headerAt = filled.slice(0, HEADER_ROWS).findIndex(({ cells }) => columnsNamed(cells));
  const names = headerAt < 0 ? undefined : filled[headerAt].cells;
  const columns: Columns = (names && columnsNamed(names)) ?? { word: 0, phones: 1 };
  const spaced = names?.[columns.phones] === SPACED_PHONES || undefined;
  const weighted = !names && hasProbabilities(filled);
  const isWeighted = (cells: string[]): boolean => weighted && hasFigure(cells);
  const fromPhonesOn = (cells: string[]): string[] =>
    isWeighted(cells) ? afterSilence(cells.slice(2)) : cells.slice(columns.phones);
  const sample = sampleOf(filled.slice(headerAt + 1));
  const width = names?.slice(columns.phones + 1).some((name) => !isBlank(name))
    ? undefined
    : spreadWidth(sample.map(({ cells }) => ({ word: cells[columns.word] ?? "", cells: fromPhonesOn(cells) })));
  const isSpread = width !== undefined;
  if (!names && !weighted)
    checkOrder(
      sample.filter(({ cells }) => cells[1]),
      isSpread,
    );

  const listingsIn = (cells: string[]): Listing[] => {
    const word = cells[columns.word] ?? "";
    const phones = isSpread ? fromPhonesOn(cells).slice(0, width).join(" ") : (fromPhonesOn(cells)[0] ?? "");
    const figure = isWeighted(cells) ? cells[1] : columns.probability !== undefined && cells[columns.probability];
    const probability = figure ? readProbability(figure) : undefined;
    return (spaced ? [phones] : variantsIn(phones)).map((transcription) => ({ word, transcription, probability }));
  };
  const problemWith = (cells: string[], at: number): string | undefined => {
    if (at < headerAt) return TITLE;
    if (names && cells[columns.word] === names[columns.word] && cells[columns.phones] === names[columns.phones]) {
      return `${HEADER}: words are read from "${cleanText(names[columns.word])}", phones from "${cleanText(names[columns.phones])}"`;
    }
    if (!spaced && cells[0].startsWith("# ")) return COMMENT;
    return cells.length < 2 ? `no ${delimiter}. Put one between the word and its phones.` : undefined;
  };
  const rows = filled.map(({ line, text, cells }, at): Row => {
    const problem = problemWith(cells, at);
    return problem ? { line, text, problem } : { line, text, listings: listingsIn(cells) };
  });
  return { rows, spaced: isSpread || spaced, verbatim: spaced };
}
