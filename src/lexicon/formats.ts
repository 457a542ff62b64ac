import { RulecError, type Wording } from "../runtime/errors.js";
import { MAX_FIELD_LENGTH } from "../text/clean.js";

export const OUTPUT_FORMATS = ["tsv", "cmudict", "kaldi", "lexiconp", "mfa", "pls"] as const;
export const LEXICON_FORMATS = [...OUTPUT_FORMATS, "csv", "wikipron", "ipa-dict", "festival"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
export type LexiconFormat = (typeof LEXICON_FORMATS)[number];

/**
 * Lengths are in UTF-16 code units. A lexicon's row over `fieldLength` or `entriesInRow` is skipped, and a file over
 * any other limit is refused.
 */
export const LIMITS = {
  lines: 5_000_000,
  rowLength: 100_000,
  /** Of a word, and of a transcription. */
  fieldLength: MAX_FIELD_LENGTH,
  entriesInRow: 256,
  xmlLength: 64_000_000,
  /** Of the elements of XML, and the brackets of Scheme. */
  depth: 32,
} as const;

/** A lexicon, word list or symbol file that cannot be read at all: it is malformed, ambiguous or over a limit. */
export class LexiconError extends RulecError<"lexicon"> {
  override name = "LexiconError";
  line: number;

  constructor(wording: Wording, line: number) {
    super("lexicon", wording);
    this.line = line;
  }
}
