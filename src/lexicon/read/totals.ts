// The row of totals that a spreadsheet or `wc` adds to a list. Its label is a word too, so only its figure gives it away.
import { nameParts } from "./header.js";
import { linesOf, plainText } from "./lines.js";
import type { Line } from "./row.js";

/** As `nameParts` gives them. */
const LABELS =
  `total totals subtotal sum totale totaal totalt totaux totais totales summa summe gesamt gesamtergebnis gesamtsumme
  insgesamt ergebnis somme soma suma somma συνολο αθροισμα итого всего`.split(/\s+/);
/** What may stand beside a label. */
const QUALIFIERS = "grand general generale geral γενικο общии of count words tokens entries rows lines".split(" ");

export function isTotalLabel(text: string): boolean {
  const parts = nameParts(text).filter((part) => !QUALIFIERS.includes(part));
  return parts.length === 1 && LABELS.includes(parts[0]);
}

/** A header and a title may stand above a total, and a note below it. */
const ROWS_FROM_EDGE = 3;
/** Shares are rounded. */
const TOLERANCE = 0.001;

/** Each figure in a row, with its signs read as parting thousands, decimals and cells. */
const figuresIn = (text: string): number[] =>
  (text.match(/\d+(?:[.,' \u00a0\u202f]\d+)*(?:e[-+]?\d+)?/gi) ?? []).flatMap((figure) =>
    [figure.replace(/[.,'\s](?=\d{3}(?!\d))/g, ""), figure.replace(",", "."), ...figure.split(/[,\s]/)].map(Number),
  );

/**
 * Reads a list of words without its total, if it has one: a row at either end with such a label, and the sum of the
 * other rows. A list may be cut short after it was summed, so below it a capitalised label may have more than the sum.
 */
export function readWithoutTotal<Words>(
  source: string,
  read: (text: string) => Words,
  countsOf: (words: Words) => number[],
): { words: Words; total?: Line } {
  const text = plainText(source);
  const lines = linesOf(text);
  for (const row of new Set([...lines.slice(-ROWS_FROM_EDGE).reverse(), ...lines.slice(0, ROWS_FROM_EDGE)])) {
    const label = row.text.replace(/\d+(e[-+]?\d+)?/gi, "");
    if (label === row.text || !isTotalLabel(label)) continue;
    const words = read(
      text
        .split("\n")
        .with(row.line - 1, "")
        .join("\n"),
    );
    const counts = countsOf(words);
    const sum = counts.reduce((all, count) => all + count, 0);
    const most = row === lines.at(-1) && /\p{Lu}/u.test(label) ? Infinity : sum * (1 + TOLERANCE);
    const isSum = (figure: number): boolean => figure >= sum * (1 - TOLERANCE) && figure <= most;
    if (counts.length > 1 && figuresIn(row.text).some(isSum)) return { words, total: row };
  }
  return { words: read(text) };
}
