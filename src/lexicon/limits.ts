/** Lengths are in UTF-16 code units. docs/lexicons.md lists these. */
export const LIMITS = {
  lines: 5_000_000,
  rowLength: 100_000,
  /** Of a word, and of a transcription. */
  fieldLength: 1000,
  entriesInRow: 256,
  xmlLength: 64_000_000,
  xmlDepth: 32,
} as const;
