import { cleanText } from "../../text/clean.js";
import { LIMITS } from "../formats.js";
import { afterSilence, isDecimal, isNumber, readProbability } from "../probability.js";
import { COMMENT, type FileRows, type Line, type Listing, nearlyAllOf, type Row, sampleOf } from "./row.js";

/** The dictionaries of speech recognisers: a word, perhaps figures, and spaced phones, with white space between. */

/** One `#` or `;` can start a word: CMUdict has `#HASH-MARK` and `;SEMI-COLON`. */
export const CMU_COMMENT = /^(;;|##|#(\s|$))/;

/** A byte-order mark in the middle of a line is white space to a regular expression, but parts nothing. */
export const fieldsOf = (text: string): string[] => text.replaceAll("\ufeff", "").match(/\S+/g) ?? [];

const plain = (word: string, phones: string[]): Listing => ({ word, transcription: phones.join(" ") });

const weighted = (word: string, [figure, ...rest]: string[]): Listing => ({
  ...plain(word, afterSilence(rest)),
  probability: readProbability(figure),
});

/** `read` gives a listing, or the reason why there is none. */
function readLines(lines: Line[], read: (text: string) => Listing | string): FileRows {
  const rows = lines.map(({ line, text }): Row => {
    const result = read(text);
    return typeof result === "string" ? { line, text, problem: result } : { line, text, listings: [result] };
  });
  return { rows, spaced: true };
}

/** Where the first white space ends the word, a phrase before a tab would lose its other words to the phones. */
function byFields(text: string, read: (word: string, rest: string[]) => Listing | string): Listing | string {
  const [word = "", ...rest] = fieldsOf(text);
  const head = text.includes("\t") ? fieldsOf(text.trim().split("\t")[0]) : [];
  if (head.length > 1 && head.length <= rest.length && !isNumber(head[1])) {
    return "there is a space before the tab, and this format has no phrases. Use tabs throughout, and read it as tsv.";
  }
  return read(word, rest);
}

export const readCmudict = (lines: Line[]): FileRows =>
  readLines(lines, (text) =>
    CMU_COMMENT.test(cleanText(text))
      ? COMMENT
      : byFields(text.trim().replace(/\s#.*/, ""), (word, rest) => plain(word.replace(/(?<=.)\(\d+\)$/, ""), rest)),
  );

export const readKaldi = (lines: Line[]): FileRows => readLines(lines, (text) => byFields(text, plain));

export const readLexiconp = (lines: Line[]): FileRows =>
  readLines(lines, (text) =>
    byFields(text, (word, rest) =>
      isNumber(rest[0] ?? "") ? weighted(word, rest) : `"${word}" has no probability. Put one before its phones.`,
    ),
  );

/**
 * With tabs, the phones are the last column, or have a column each. Older files have only spaces; there, a probability
 * has a decimal point.
 */
export function readMfa(lines: Line[]): FileRows {
  const isSpread = nearlyAllOf(sampleOf(lines), ({ text }) => !/\t.*\S +\S/.test(text.slice(0, LIMITS.fieldLength)));
  return readLines(lines, (text) => {
    const cells = text
      .trimEnd()
      .split(/\t+/)
      .map((cell) => cell.trim());
    const [head, ...tail] = cells;
    const isFigure = (cell: string): boolean => (isSpread ? isDecimal(cell) || /^[01]$/.test(cell) : isNumber(cell));
    if (tail.length > 1 && isFigure(tail[0])) {
      const phones = isSpread ? afterSilence(tail.slice(1)).filter((cell) => !isDecimal(cell)) : tail.slice(-1);
      return { ...plain(head, phones), probability: readProbability(tail[0]) };
    }
    const [word = "", ...rest] =
      tail.length > 0 ? [head, ...fieldsOf(isSpread ? tail.join(" ") : tail[0])] : fieldsOf(text);
    return (isDecimal(rest[0] ?? "") ? weighted : plain)(word, rest);
  });
}
