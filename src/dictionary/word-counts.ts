import { createMatchKey } from "../lexicon/entry.js";
import { LexiconError } from "../lexicon/formats.js";
import { linesOf, plainText } from "../lexicon/read/lines.js";
import { type Line, mostOf, sampleOf } from "../lexicon/read/row.js";
import { checkArgument, TEXT } from "../runtime/arguments.js";
import { cleanWord, damageIn } from "../text/clean.js";
import type { CountedWord } from "./vocabulary.js";

export interface ListedWord extends CountedWord {
  /** Where the file first has it. */
  line: number;
}

/** The ways to put a count beside a word: after a tab, a CSV delimiter or a space, or first, as `uniq -c` does. */
const LAYOUTS = [
  /^(?<word>[^\t]*)\t+(?<count>[^\t]*)$/,
  /^(?<word>"(?:[^"]|"")*"|[^,;]*)[,;](?<count>[^;]*)$/,
  /^(?<word>.*\S)\s+(?<count>\S+)$/,
  /^(?<count>\S+)\s+(?<word>.*)$/,
];
/** Spreadsheets write large numbers with an exponent. `1.200` is refused, since its point may part thousands. */
const COUNT = /^(\d{1,15}(\.0)?|\d(\.\d+)?e\+?\d\d?)$/i;
const FREQUENCY = /^\d{1,15}(\.\d+)?(e[-+]?\d\d?)?$/i;
const NUMERIC = /^\d[\d.,' ]*(e\+?\d+)?$/i;
const COUNT_NAME = /^(counts?|freq|frequency|occurrences|n)$/i;
const EMPTY_CELLS = /^[\s,;]*$/;

function unquote(cell: string): string {
  const text = cleanWord(cell);
  return /^"(?:[^"]|"")*"$/.test(text) ? cleanWord(text.slice(1, -1).replaceAll('""', '"')) : text;
}

function cellsOf(text: string, layout: RegExp): { word: string; count: string } {
  const { word = "", count = "" } = layout.exec(text.trim())?.groups ?? {};
  return { word: unquote(word), count: unquote(count) };
}

function refusal({ line, text }: Line, cause: string): LexiconError {
  return new LexiconError(`${JSON.stringify(text.slice(0, 60))} ${cause}`, line);
}

function readCounted(lines: Line[], layout: RegExp, figure: RegExp): ListedWord[] {
  const hasHeader = COUNT_NAME.test(cellsOf(lines[0].text, layout).count);
  return lines.slice(Number(hasHeader)).map((row) => {
    const { word, count } = cellsOf(row.text, layout.test(row.text.trim()) ? layout : LAYOUTS[2]);
    if ((!word && figure === COUNT) || !figure.test(count))
      throw refusal(row, 'is not a word and a count, as other lines are. Write it as in "the 2301", or remove it.');
    return { word, count: Number(count), line: row.line };
  });
}

function readBare(row: Line): ListedWord {
  if (row.text.trim().includes("\t"))
    throw refusal(
      row,
      "has a tab, but is not a word and a count. Give a word a line, with a count on all lines or none.",
    );
  return { word: unquote(row.text), count: 1, line: row.line };
}

function readWordCounts(text: string, figure: RegExp): ListedWord[] {
  checkArgument("the text", text, TEXT);
  const lines = linesOf(plainText(text)).filter((row) => !EMPTY_CELLS.test(row.text));
  // The first line may be a header, so it has a say only when it is alone.
  const sample = sampleOf(lines.length > 1 ? lines.slice(1) : lines);
  const layout = LAYOUTS.find((one) => mostOf(sample, (row) => NUMERIC.test(cellsOf(row.text, one).count)));
  return layout ? readCounted(lines, layout, figure) : lines.map(readBare);
}

/**
 * Reads a word or phrase a line, with a count on all lines or on none. The counts of a repeated word add up. A line that
 * does not fit throws a `LexiconError`.
 */
export function readVocabulary(text: string): ListedWord[] {
  const words = new Map<string, ListedWord>();
  for (const listed of readWordCounts(text, COUNT)) {
    const damage = damageIn(listed.word);
    if (damage) throw new LexiconError(damage, listed.line);
    const known = words.get(listed.word);
    if (known) known.count += listed.count;
    else if (listed.word) words.set(listed.word, listed);
  }
  return [...words.values()];
}

/** How often each word occurs, under its spelling in lower case. */
export type Frequencies = ReadonlyMap<string, number>;

/** Reads the same forms as `readVocabulary`, and fractions too. The counts of the spellings of one word add up. */
export function readFrequencies(text: string): Frequencies {
  const keyOf = createMatchKey();
  const counts = new Map<string, number>();
  for (const { word, count } of readWordCounts(text, FREQUENCY)) {
    const key = keyOf(word);
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  return counts;
}
