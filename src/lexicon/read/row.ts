import type { Alias } from "../../runtime/options/rewrite.js";

/** A word and a pronunciation as a file lists them, before they are cleaned and the transcription is cut into phones. */
export interface Listing {
  word: string;
  transcription: string;
  probability?: number;
}

/** A line, record or element that is not blank. */
export interface Line {
  line: number;
  text: string;
}

export interface Cells extends Line {
  cells: string[];
}

/** What the reader of a file format makes of one row. */
export type Row = Line & ({ listings: Listing[] } | { problem: string }) & { aliases?: Alias[] };

/** An array, or something that makes each item when it is asked for, so that the collector need not move them all. */
export interface Items<T> {
  length: number;
  at(index: number): T | undefined;
}

export interface FileRows {
  rows: Items<Row>;
  /** Whether spaces part the phones. Absent where the format allows both, and the rows must show which. */
  spaced?: boolean;
  /** The file bears the mark of those that rulec writes, so `a(2)` is a word and no numbered variant. */
  verbatim?: boolean;
}

/** How the reasons begin for rows that were never meant as entries. */
export const COMMENT = "a comment";
export const TITLE = "a title above the header";
export const HEADER = "a header";
export const TOTAL = "a row of totals";

const SAMPLE_SIZE = 2000;

/** Items from all over a list, the first among them. */
export function sampleOf<T>(items: Items<T>): T[] {
  const stride = Math.ceil(items.length / SAMPLE_SIZE);
  const sample: T[] = [];
  for (let at = 0; at < items.length; at += stride) sample.push(items.at(at) as T);
  return sample;
}

export const mostOf = <T>(items: T[], holds: (item: T) => boolean): boolean =>
  2 * items.filter(holds).length > items.length;

/** Allows for a title and a few broken rows. */
export const nearlyAllOf = <T>(items: T[], holds: (item: T) => boolean): boolean =>
  10 * items.filter(holds).length >= 9 * items.length;

export const sampleListings = (rows: Items<Row>): Listing[] =>
  sampleOf(rows).flatMap((row) => ("listings" in row ? row.listings[0] : []));
