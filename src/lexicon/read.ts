import type { Entry, Skipped } from "./entry.js";
import { isSpaced, segment, splitSpaced } from "./segment.js";
import { readTsv } from "./tsv.js";

export interface LexiconOptions {
  /** The name that entries and messages give the source. */
  file?: string;
}

/** Every row is in one of the two lists. */
export interface Lexicon {
  entries: Entry[];
  skipped: Skipped[];
  rows: number;
}

function problemWith(word: string, transcription: string, phones: string[], spaced: boolean): string | undefined {
  if (word === "") return "no word before the phones. Add it, or remove the row.";
  if (phones.length === 0) return `"${word}" has no phones. Add them, or remove the row.`;
  if (!spaced && transcription.includes(",") && !/[\s,]/.test(word)) {
    return `"${word}" has a comma among its phones. Give each pronunciation a row of its own.`;
  }
  return undefined;
}

/** A lexicon has few distinct phones and millions of uses of them, so each is stored once. */
function createPhonePool(): (phone: string) => string {
  const pool = new Map<string, string>();
  return (phone) => {
    const known = pool.get(phone);
    if (known === undefined) pool.set(phone, phone);
    return known ?? phone;
  };
}

/** Never throws: a row that gives no entry is listed with its line and the reason. */
export function readLexicon(text: string, { file = "lexicon" }: LexiconOptions = {}): Lexicon {
  const rows = readTsv(text);
  const spaced = isSpaced(rows.filter((row) => "word" in row));
  const pooled = createPhonePool();
  const entries: Entry[] = [];
  const skipped: Skipped[] = [];
  for (const row of rows) {
    const { line } = row;
    if ("problem" in row) {
      skipped.push({ file, line, text: row.text, reason: row.problem });
      continue;
    }
    const phones = (spaced ? splitSpaced : segment)(row.transcription).map(pooled);
    const reason = problemWith(row.word, row.transcription, phones, spaced);
    if (reason) skipped.push({ file, line, text: row.text, reason });
    else entries.push({ word: row.word, phones, file, line });
  }
  return { entries, skipped, rows: rows.length };
}
