import type { Skipped } from "../../../lexicon/entry.js";
import { Symbols } from "../../../support/numbering.js";
import { PairTable } from "../../../support/pairs.js";

/** A piece of a word that one rule takes, before anything is learnt. */
export interface Piece {
  /** Empty for an insertion. */
  letters: string;
  /** Absent where the letter is copied. */
  phones?: string[];
  /** See `priorityOf`; -1 for a copy. */
  priority: number;
  /** Nothing is to be learnt for it. */
  frozen?: boolean;
}

/** Each piece is aligned alone. Such links are few, so a small sample settles their probabilities. */
export const BY_LETTER = { maxLetters: 1, ignoresStress: true, sampleSize: 12_000 };

/** The label of a piece that gives no phones. */
export const SILENT = 0;

/**
 * Numbers for pieces, for labels (strings of phones), and for graphones: a piece with its label. A large lexicon is
 * then lists of small numbers. Graphone 0 is the boundary of the n-gram models, and is in no word.
 */
export class Graphones {
  readonly pieces: Piece[] = [];
  readonly labels = new Symbols([""]);
  private readonly pieceKeys = new Symbols();
  private readonly pairs = new PairTable();

  constructor() {
    this.pairs.intern(-1, -1);
  }

  get size(): number {
    return this.pairs.size;
  }

  numberPiece(piece: Piece): number {
    const { letters, phones, priority, frozen } = piece;
    const id = this.pieceKeys.id(phones || frozen ? `${letters}\n${phones?.join(" ")}\n${priority}${frozen}` : letters);
    this.pieces[id] ??= piece;
    return id;
  }

  numberLabel(phones: string[]): number {
    return this.labels.id(phones.length === 1 ? phones[0] : phones.join(" "));
  }

  number(piece: number, label: number): number {
    return this.pairs.intern(piece, label);
  }

  /** The graphones of a word, from the phones of each of its pieces. */
  numberWord(pieces: number[], phones: string[][]): number[] {
    return pieces.map((piece, at) => this.number(piece, this.numberLabel(phones[at])));
  }

  pieceOf(graphone: number): number {
    return this.pairs.first[graphone];
  }

  labelOf(graphone: number): number {
    return this.pairs.second[graphone];
  }

  phonesOf(graphone: number): string[] {
    return phonesIn(this.labels.names[this.labelOf(graphone)]);
  }
}

export const phonesIn = (label: string): string[] => (label ? label.split(" ") : []);

/** A word to learn from. */
export interface Example {
  word: string;
  /** The graphones of each pronunciation. Rules are learnt from the first. */
  variants: number[][];
  /** What each of its pieces counts for in the gain of a rule. */
  weight: number;
  /** A word of the lexicon, a `test` line of the base, or a spelling that a model has labelled. */
  origin: "lexicon" | "test" | "model";
}

export interface Examples {
  graphones: Graphones;
  examples: Example[];
  /** Cuts any word into numbered pieces. */
  piecesOf(word: string): number[];
  /** The entries that gave no example. */
  failed: Skipped[];
}

/** The word as the stage that is being learnt reads it. */
export const spellingOf = ({ graphones, piecesOf }: Pick<Examples, "graphones" | "piecesOf">, word: string): string =>
  piecesOf(word)
    .map((piece) => graphones.pieces[piece].letters)
    .join("");

/** At most about `most` of the items, in runs of neighbours, so that the words of a sorted lexicon keep their relatives. */
export function sampleOf<Item>(items: Item[], most: number, run = 1): Item[] {
  const share = most / items.length;
  if (share >= 1) return items;
  return items.filter((_, index) => (Math.floor(index / run) * share) % 1 < share);
}
