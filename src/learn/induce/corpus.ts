import { isAlphabetic } from "../../runtime/prepare.js";
import { Symbols } from "../../support/numbering.js";

/** The symbol between entries, which only `#` matches, and the one between the words of a phrase. */
export const EDGE = 0;
export const SPACE = 1;
/** The label of a piece that gives no phones. */
export const SILENT = 0;
/** A label that no rule can give: that of a copy, or of phones that may not change. */
export const NO_LABEL = -1;

/** A piece of a word that one rule takes, before anything is learnt. */
export interface Piece {
  letters: string;
  /** Absent where the letter is copied. */
  phones?: string[];
  /** See `priorityOf`; -1 for a copy. */
  priority: number;
  /** Nothing is to be learnt for it. */
  frozen?: boolean;
}

export interface TrainingWord {
  word: string;
  pieces: Piece[];
  /** For each pronunciation, the phones of each piece. */
  variants: string[][][];
  weight: number;
}

/** Each of two priorities gets seven bits, so that both fit a signed 16-bit number. */
const PRIORITY_RANGE = 128;

/** The second and third priorities of the rule language as one number. */
export const priorityOf = (contextLength: number, literals: number): number =>
  Math.min(contextLength, PRIORITY_RANGE - 1) * PRIORITY_RANGE + Math.min(literals, PRIORITY_RANGE - 1);

export interface CorpusWord {
  word: string;
  start: number;
  end: number;
  weight: number;
  /** The labels of each pronunciation, if there are several. */
  variants: Int32Array[];
}

/**
 * All training words end to end, with EDGE between them. A label is a string of phones as a number, and belongs to the
 * first letter of its piece.
 */
export interface Corpus {
  letters: Symbols;
  /** By symbol: whether `#` matches it. */
  isEdge: boolean[];
  labels: Symbols;
  text: Uint16Array;
  words: CorpusWord[];
  /** The rest is by position. */
  wordAt: Int32Array;
  /** 0 inside a piece and between words. */
  pieceLength: Uint8Array;
  firstLabel: Int32Array;
  firstPriority: Int16Array;
  /** The labels of each word's chosen variant. */
  gold: Int32Array;
}

export function buildCorpus(training: Iterable<TrainingWord>, wordCount: number, letterCount: number): Corpus {
  const size = letterCount + wordCount + 1;
  const letters = new Symbols(["\n", " "]);
  const labels = new Symbols([""]);
  const corpus: Corpus = {
    letters,
    isEdge: [],
    labels,
    text: new Uint16Array(size),
    words: [],
    wordAt: new Int32Array(size),
    pieceLength: new Uint8Array(size),
    firstLabel: new Int32Array(size),
    firstPriority: new Int16Array(size),
    gold: new Int32Array(size),
  };
  const labelOf = (phones: string[]): number => labels.id(phones.length === 1 ? phones[0] : phones.join(" "));
  let end = 0;
  for (const { word, pieces, variants, weight } of training) {
    const start = ++end;
    const starts = pieces.map(({ letters: text, phones, priority, frozen }) => {
      const at = end;
      const isTarget = !frozen && text !== " ";
      for (const char of text) corpus.text[end++] = letters.id(char);
      corpus.pieceLength[at] = isTarget ? end - at : 0;
      corpus.firstLabel[at] = phones ? labelOf(phones) : isTarget ? NO_LABEL : SILENT;
      corpus.firstPriority[at] = priority;
      return at;
    });
    const spread = (variant: string[][], into: Int32Array): Int32Array => {
      variant.forEach((phones, piece) => {
        into[starts[piece] - start] = labelOf(phones);
      });
      return into;
    };
    spread(variants[0], corpus.gold.subarray(start, end));
    corpus.wordAt.fill(corpus.words.length, start, end);
    // Most words have one pronunciation, and `gold` holds it.
    const choices = variants.length > 1 ? variants.map((variant) => spread(variant, new Int32Array(end - start))) : [];
    corpus.words.push({ word, start, end, weight, variants: choices });
  }
  corpus.isEdge = letters.names.map((char) => !isAlphabetic(char));
  return corpus;
}
