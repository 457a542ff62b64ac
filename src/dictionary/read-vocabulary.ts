import { LexiconError } from "../lexicon/errors.js";
import { cleanWord, damageIn } from "../lexicon/read/clean.js";
import { linesOf, plainText } from "../lexicon/read/lines.js";
import { type Line, mostOf, sampleOf } from "../lexicon/read/row.js";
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

function readCounted(lines: Line[], layout: RegExp): ListedWord[] {
  const hasHeader = COUNT_NAME.test(cellsOf(lines[0].text, layout).count);
  return lines.slice(Number(hasHeader)).map((row) => {
    const { word, count } = cellsOf(row.text, layout);
    if (!word || !COUNT.test(count))
      throw refusal(
        row,
        'is not a word and a whole number, as other lines are. Write it as in "the 2301", or remove it.',
      );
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

/**
 * Reads a word or phrase a line, with a count on all lines or on none. The counts of a repeated word add up. A line that
 * does not fit throws a `LexiconError`.
 */
export function readVocabulary(text: string): ListedWord[] {
  const lines = linesOf(plainText(text)).filter((row) => !EMPTY_CELLS.test(row.text));
  for (const row of lines) {
    const damage = damageIn(cleanWord(row.text));
    if (damage) throw new LexiconError(damage, row.line);
  }
  // The first line may be a header, so it has a say only when it is alone.
  const sample = sampleOf(lines.length > 1 ? lines.slice(1) : lines);
  const layout = LAYOUTS.find((one) => mostOf(sample, (row) => NUMERIC.test(cellsOf(row.text, one).count)));
  const words = new Map<string, ListedWord>();
  for (const listed of layout ? readCounted(lines, layout) : lines.map(readBare)) {
    const known = words.get(listed.word);
    if (known) known.count += listed.count;
    else if (listed.word) words.set(listed.word, listed);
  }
  return [...words.values()];
}
