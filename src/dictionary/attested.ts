import type { Entry } from "../lexicon/entry.js";
import { LEXICON_FORMATS, LexiconError } from "../lexicon/formats.js";
import { linesOf, plainText } from "../lexicon/read/lines.js";
import { type Lexicon, readLexicon } from "../lexicon/read/read.js";
import { mostOf } from "../lexicon/read/row.js";
import { checkOptions, TEXT } from "../runtime/arguments.js";
import { type TextInput, toText } from "../text/decode.js";
import type { Variant } from "./guess.js";

/** `counts` is Kaldi's pron_counts, or what `uniq -c` makes of a lexicon: a count, a word and its phones. */
export const ATTESTED_FORMATS = [...LEXICON_FORMATS, "counts"] as const;
export type AttestedFormat = (typeof ATTESTED_FORMATS)[number];

export interface AttestedOptions {
  /** The name that entries and messages give the source. */
  file?: string;
  /** By default it is detected. */
  format?: AttestedFormat;
}

export interface AttestedLexicon extends Lexicon {
  entries: (Entry & { count: number })[];
}

const COUNT = /^\s*(\d{1,15}(?:\.\d+)?(?:e[-+]?\d\d?)?)\s+(?=\S+\s+\S)/;
const POSITION = /(?<=\S)_[BIES](?![^\s",;<])/g;
const LAST_POSITION = /\S_[ES](?![^\s",;<])/;

/**
 * Positions go before the rows are read, since `EH1_I` does not look like one phone. A row's word stays as it is. `_B` is
 * also a tone of X-SAMPA, so only a file that marks last phones has positions.
 */
function withoutPositions(text: string): string {
  const afterWord = /(?<=\S)[ \t,;].*/g;
  const hasPositions = text.match(afterWord)?.some((rest) => LAST_POSITION.test(rest));
  return hasPositions ? text.replace(afterWord, (rest) => rest.replace(POSITION, "")) : text;
}

/** The text without its counts, each row on the line where it was, and the count of each line. */
function takeCounts(text: string): { rest: string; counts: number[] } {
  const rows: string[] = [];
  const counts: number[] = [];
  for (const { line, text: row } of linesOf(text)) {
    const match = COUNT.exec(row);
    if (!match) {
      throw new LexiconError(
        (name) => `this row is not a count, a word and its phones. Mend it, or name the format with ${name("format")}.`,
        line,
      );
    }
    counts[line] = Number(match[1]);
    rows[line - 1] = row.slice(match[0].length);
  }
  return { rest: rows.join("\n"), counts };
}

/**
 * Reads a forced aligner's output. A row counts once, unless it gives a count or a probability. Kaldi's marks of
 * position, as in `R_B`, are dropped. If most words are numerals, name the `format`.
 */
export function readAttested(source: TextInput, options: AttestedOptions = {}): AttestedLexicon {
  checkOptions(options, { file: TEXT, format: ATTESTED_FORMATS });
  const { file = "attested", format } = options;
  const text = plainText(toText(source));
  const hasCounts = format ? format === "counts" : mostOf(linesOf(text), (row) => COUNT.test(row.text));
  const { rest, counts } = hasCounts ? takeCounts(text) : { rest: text, counts: [] };
  const lexicon = readLexicon(withoutPositions(rest), { file, format: format === "counts" ? undefined : format });
  const entries = lexicon.entries.map((entry) => ({
    ...entry,
    count: counts[entry.line] ?? entry.probability ?? 1,
  }));
  return { ...lexicon, entries };
}

/** A pronunciation that a forced aligner chose. */
export interface Attestation {
  word: string;
  phones: string[];
  /** How often; once by default. Repeats add up. */
  count?: number;
}

/** The variants that were heard, the commonest first, each with its share of their count as its probability. */
export function heardVariants(variants: Variant[], attested: Attestation[]): Variant[] {
  const counts = new Map<string, number>();
  for (const { phones, count = 1 } of attested) {
    const key = phones.join(" ");
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const heard = variants
    .map(({ phones }) => ({ phones, count: counts.get(phones.join(" ")) ?? 0 }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const total = heard.reduce((sum, { count }) => sum + count, 0);
  return heard.map(({ phones, count }) => ({ phones, probability: count / total }));
}
