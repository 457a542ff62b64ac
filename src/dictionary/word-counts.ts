import { createMatchKey } from "../lexicon/entry.js";
import { LexiconError, LIMITS } from "../lexicon/formats.js";
import { itemsOf } from "../lexicon/input.js";
import { HEADER_ROWS } from "../lexicon/read/columns.js";
import { csvRecords, SEP_LINE } from "../lexicon/read/csv.js";
import { nameParts, WORD_NAMES } from "../lexicon/read/header.js";
import { linesOf, plainText } from "../lexicon/read/lines.js";
import { type Line, mostOf, sampleOf } from "../lexicon/read/row.js";
import { tsvRecords, unquote } from "../lexicon/read/tsv.js";
import { describeValue } from "../runtime/arguments.js";
import { OptionError } from "../runtime/errors.js";
import { cleanWord, damageIn } from "../text/clean.js";
import { type TextInput, toText } from "../text/decode.js";
import type { CountedWord, Vocabulary } from "./vocabulary.js";

export interface ListedWord extends CountedWord {
  /** Where the file first has it. */
  line: number;
}

/** A row, cut into its word and what stands for its count. In a bare list there is none. */
interface CountedRow extends Line {
  word: string;
  count?: string;
}

const CELL = '"(?:[^"]|"")*"|[^,;|]*';
const SPACED = /^(?<word>.*\S)\s+(?<count>\S+)$/;
/** The ways to put a count beside a word without a header. The first that fits most rows is taken. */
const LAYOUTS = [
  // After a tab or a CSV delimiter, perhaps with further columns. A digit after a comma belongs to the count.
  /^(?<word>[^\t]*)\t+(?<count>[^\t]*)(?:\t.*)?$/,
  new RegExp(`^(?<word>${CELL}) *(?:[;|](?<count>[^;|]*)(?:[;|].*)?)$`),
  new RegExp(String.raw`^(?<word>${CELL}) *,(?<count>.*?)(?:,(?!\d).*)?$`),
  // After a rank and the word.
  /^\d+\.?[\t ,;]+(?<word>[^\t ,;][^\t,;]*?)[\t ,;](?<count>[^\s,;]+)$/,
  SPACED,
  // First, as `uniq -c` puts it.
  /^(?<count>[^\s,;]+)[\s,;]+(?<word>.*)$/,
];

const NUMERIC = /^\d[\d.,' ]*(e[-+]?\d+)?$/i;
/** Spreadsheets write large numbers with an exponent. `1.200` is refused, since its point may part thousands. */
const WHOLE = /^(\d{1,15}([.,]00?)?|\d([.,]\d+)?e\+?\d\d?)$/i;
/** `1,200` is refused for the same reason. */
const FRACTION = /^(?![1-9]\d{0,2},\d{3}$)\d{1,15}([.,]\d+)?(e[-+]?\d\d?)?$/i;
/** Spaces and apostrophes part only thousands, and so does any sign that comes twice. */
const GROUPED = /^\d{1,3}(?:(?:[ ']\d{3})+|([.,])\d{3}(?:\1\d{3})+)$/;
/** In lower case and without accents. */
const COUNT_NAMES =
  `count counts freq frequency frequencies occurrences n tokens frequence frequencia frecuencia frequenza frequenz
  haufigkeit anzahl frekvens antal συχνοτητα частота`.split(/\s+/);

const cleanCell = (cell: string): string => cleanWord(unquote(cleanWord(cell)));

const refusal = ({ line, text }: Line, cause: string): LexiconError =>
  new LexiconError(`${JSON.stringify(text.slice(0, 60))} ${cause}`, line);

function cutRow(row: Line, layout: RegExp): CountedRow {
  const text = row.text.trim();
  const { word = "", count = "" } = (layout.exec(text) ?? SPACED.exec(text))?.groups ?? {};
  return { ...row, word: cleanCell(word), count: cleanCell(count) };
}

const isCountName = (cell: string): boolean => !/\d/.test(cell) && COUNT_NAMES.includes(nameParts(cell).at(-1) ?? "");

/** The rows under a header with tabs or a CSV delimiter, which puts the columns in any order. Rows above it are titles. */
function underHeader(lines: Line[]): CountedRow[] | undefined {
  const at = lines
    .slice(0, HEADER_ROWS)
    .findIndex(({ text }) => /[\t,;|]/.test(text) && !/\d/.test(text) && text.split(/[\t,;|]/).some(isCountName));
  if (at < 0) return undefined;
  const body = lines.slice(at);
  const [{ cells: names }, ...records] = lines[at].text.includes("\t") ? tsvRecords(body) : csvRecords(body).records;
  const count = names.findIndex(isCountName);
  const others = [...names.keys()].filter((column) => column !== count);
  const isNumeric = (column: number): boolean =>
    mostOf(sampleOf(records), ({ cells }) => NUMERIC.test(cleanCell(cells[column] ?? "")));
  const word =
    others.find((column) => WORD_NAMES.includes(nameParts(names[column]).join(""))) ??
    others.find((column) => !isNumeric(column));
  if (word === undefined || (records.length > 0 && !isNumeric(count))) return undefined;
  // A cell beyond the header is the rest of a number whose comma was not quoted.
  return records.map(({ cells, ...row }) => ({
    ...row,
    word: cleanWord(cells[word] ?? ""),
    count: /^\d/.test(cells[names.length] ?? "") ? "" : cleanWord(cells[count] ?? ""),
  }));
}

function bareRows(lines: Line[]): CountedRow[] {
  const sample = sampleOf(lines);
  // A spreadsheet with an empty second column ends each row with its delimiter.
  const isPadded = sample.length > 1 && sample.every(({ text }) => /[,;]\s*$/.test(text));
  const isTable = sample.length > 1 && sample.every(({ text }) => /^[^"\s]+[,;][^\s,;]/.test(text));
  return lines.map((row) => {
    if (isTable || row.text.trim().includes("\t"))
      throw refusal(
        row,
        "has several columns, but is not a word and a count. Give a word a line, with a count on all lines or none.",
      );
    return { ...row, word: cleanCell(isPadded ? row.text.replace(/(?<![\s,;])[\s,;]+$/, "") : row.text) };
  });
}

function readRows(source: TextInput): CountedRow[] {
  const lines = linesOf(plainText(toText(source))).filter(
    ({ text }, at) => !/^[\s,;"]*$/.test(text) && !/^# +[^\s\d]/.test(text) && !(at === 0 && SEP_LINE.test(text)),
  );
  const long = lines.find(
    ({ text }) => text.length > LIMITS.fieldLength && cleanWord(text).length > LIMITS.fieldLength,
  );
  if (long) throw refusal(long, `has more than ${LIMITS.fieldLength} characters. Give a word a line.`);
  const tidy = lines.map(({ line, text }) => ({
    line,
    text: text.length > LIMITS.fieldLength ? cleanWord(text) : text,
  }));
  const named = underHeader(tidy);
  if (named) return named;
  // The first line may be a header, so it has a say only when it is alone.
  const sample = sampleOf(tidy.length > 1 ? tidy.slice(1) : tidy);
  const layout = LAYOUTS.find((one) =>
    mostOf(sample, ({ text }) => NUMERIC.test(cleanCell(one.exec(text.trim())?.groups?.count ?? ""))),
  );
  if (!layout) return bareRows(tidy);
  const rows = tidy.map((row) => cutRow(row, layout));
  return isCountName(rows[0].count ?? "") ? rows.slice(1) : rows;
}

function countOf(row: CountedRow, figure: RegExp): number {
  const { count = "1" } = row;
  if (GROUPED.test(count)) return Number(count.replace(/\D/g, ""));
  if (figure.test(count)) return Number(count.replace(",", "."));
  if (/^\d[\d ]*[.,][\d.,]+$/.test(count))
    throw refusal(row, "has a count whose point or comma may part thousands or decimals. Write it as in 2301.");
  throw refusal(row, 'is not a word and a plain count, as other lines are. Write it as in "the 2301", or remove it.');
}

/**
 * Reads a word or phrase a line, with a count on all lines or on none: as in `the,2301`, `2301 the` or `1,the,2301`, or
 * in any columns under a header that names `count`. The counts of a repeated word add up. A line that does not fit
 * throws a `LexiconError`.
 */
export function readVocabulary(source: TextInput): ListedWord[] {
  const words = new Map<string, ListedWord>();
  for (const row of readRows(source)) {
    const { word, line } = row;
    const damage = damageIn(word);
    if (damage) throw new LexiconError(damage, line);
    const count = countOf(row, WHOLE);
    if (!word && row.count !== undefined) throw refusal(row, "has a count but no word. Add it, or remove the line.");
    const known = words.get(word);
    if (known) known.count += count;
    else if (word) words.set(word, { word, count, line });
  }
  return [...words.values()];
}

/** How often each word occurs, under its spelling in lower case. */
export type Frequencies = ReadonlyMap<string, number>;

/** `1.200` beside `950` is a count with a point between its thousands, as surely as it is a fraction. */
function refuseThousands(rows: CountedRow[]): void {
  const dotted = rows.filter(({ count = "" }) => count.includes("."));
  const isGrouped = ({ count = "" }: CountedRow): boolean => /^[1-9]\d{0,2}(\.\d{3})+$/.test(count);
  if (dotted.length === 0 || dotted.length === rows.length || !dotted.every(isGrouped)) return;
  const unclear = dotted.find(({ count = "" }) => !GROUPED.test(count));
  if (unclear) throw refusal(unclear, "has a point that may part thousands. Write counts without one.");
}

/** Reads the same forms as `readVocabulary`, and fractions too. The counts of the spellings of one word add up. */
export function readFrequencies(source: TextInput): Frequencies {
  const keyOf = createMatchKey();
  const counts = new Map<string, number>();
  const rows = readRows(source);
  refuseThousands(rows);
  for (const row of rows) {
    const key = keyOf(row.word);
    counts.set(key, (counts.get(key) ?? 0) + countOf(row, FRACTION));
  }
  return counts;
}

/** Words, alone or with counts; a `Map` or an object from words to counts; or what a word counter gives. */
export type WordsInput =
  | Iterable<string | { word: string; count?: number } | readonly [string, number]>
  | Readonly<Record<string, number>>
  | Vocabulary;

/** The words in any form that a caller may give them, or an `OptionError`. A word without a count has 1. */
export function toCountedWords(words: WordsInput): CountedWord[] {
  const counted = (words as Partial<Vocabulary> | undefined)?.words;
  const items = itemsOf(Array.isArray(counted) ? counted : words);
  if (!items) throw new OptionError(`the words must be a list, a Map or an object, not ${describeValue(words)}`);
  return items.map((item, index) => {
    const given =
      typeof item === "string" ? { word: item } : Array.isArray(item) ? { word: item[0], count: item[1] } : item;
    const listed = { ...(given as CountedWord) };
    listed.count ??= 1;
    if (typeof listed.word === "string" && typeof listed.count === "number") return listed;
    throw new OptionError(
      `word ${index + 1} must be a string, or { word, count } with a number, not ${describeValue(item)}`,
    );
  });
}
