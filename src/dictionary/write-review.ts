import { SPACED_PHONES } from "../lexicon/read/header.js";
import type { Doubt } from "./review.js";

/** Under the name "probability", the model's doubt would be read back as a fact about the corrected phones. */
const HEADER = ["word", SPACED_PHONES, "count", "confidence", "reason", "second model"];
/** What a spreadsheet takes for a formula, a mark of text, a number, a date or a truth value. */
const INTERPRETED = /^[-=+@'\d]|^(true|false)$/i;

/** A space in front keeps a cell text, and unlike the usual apostrophe it is dropped when a lexicon is read. */
function cell(text: string): string {
  const guarded = INTERPRETED.test(text) ? ` ${text}` : text;
  return guarded.includes('"') ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A TSV lexicon for a person to correct. `readLexicon` takes its first two columns and ignores the rest. */
export function writeReview(doubts: Doubt[]): string {
  const rows = doubts.map(({ word, phones, count, probability, reasons, second = [] }) => [
    cell(word),
    cell(phones.join(" ")),
    count,
    probability.toFixed(2),
    cell(reasons.join("; ")),
    cell(second.join(" ")),
  ]);
  const text = [HEADER, ...rows].map((row) => `${row.join("\t")}\n`).join("");
  // Without a byte-order mark, Excel reads UTF-8 as the system's code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
