import { isAlphabetic } from "../../runtime/prepare.js";
import { Symbols } from "../../support/numbering.js";
import { PairTable } from "../../support/pairs.js";
import { type Example, type Graphones, SILENT } from "./examples/examples.js";

/** The symbol between entries, which only `#` matches, and the one between the words of a phrase. */
export const EDGE = 0;
export const SPACE = 1;
/** A label that no rule can give: that of a copy, or of phones that may not change. */
export const NO_LABEL = -1;

/** Each of two priorities gets seven bits, so that both fit a signed 16-bit number. */
const PRIORITY_RANGE = 128;

/** The second and third priorities of the rule language as one number. */
export const priorityOf = (contextLength: number, literals: number): number =>
  Math.min(contextLength, PRIORITY_RANGE - 1) * PRIORITY_RANGE + Math.min(literals, PRIORITY_RANGE - 1);

export interface CorpusWord extends Example {
  start: number;
  end: number;
}

/** What must follow some letters for them to be one grapheme: anything, a consonant or an edge, or an edge. */
export type Guard = "none" | "closed" | "edge";

/**
 * All examples end to end, with EDGE between them; those of the lexicon come first. A label belongs to the first letter
 * of its piece.
 */
export interface Corpus {
  letters: Symbols;
  /** By symbol: whether `#` matches it. */
  isEdge: boolean[];
  labels: Symbols;
  /** The label of the phones of one label followed by those of another. */
  joinLabels(first: number, second: number): number;
  text: Uint16Array;
  words: CorpusWord[];
  /** Where the words of the lexicon end. */
  lexiconEnd: number;
  /** By their letters: the graphemes that have been made pieces. */
  graphemes: Map<string, Guard>;
  /** The rest is by position. */
  wordAt: Int32Array;
  /** 0 inside a piece and between words. */
  pieceLength: Uint8Array;
  firstLabel: Int32Array;
  firstPriority: Int16Array;
  /** The labels of each word's first variant. */
  gold: Int32Array;
}

function createLabelJoiner(labels: Symbols): Corpus["joinLabels"] {
  const pairs = new PairTable();
  const joined: number[] = [];
  return (first, second) => {
    if (first === NO_LABEL || second === NO_LABEL) return NO_LABEL;
    if (first === SILENT || second === SILENT) return first + second;
    const pair = pairs.intern(first, second);
    joined[pair] ??= labels.id(`${labels.names[first]} ${labels.names[second]}`);
    return joined[pair];
  };
}

/** The label of a stretch of text, from labels by position. */
export function labelOf({ joinLabels }: Corpus, labels: Int32Array, at: number, length: number): number {
  let label = labels[at];
  for (let inner = at + 1; inner < at + length; inner++) label = joinLabels(label, labels[inner]);
  return label;
}

export function spell({ letters, text }: Corpus, at: number, length: number): string {
  let spelled = letters.names[text[at]];
  for (let inner = at + 1; inner < at + length; inner++) spelled += letters.names[text[inner]];
  return spelled;
}

export function buildCorpus(graphones: Graphones, examples: Example[]): Corpus {
  const { labels } = graphones;
  const letters = new Symbols(["\n", " "]);
  // A piece that no example has must not bring its letters in.
  const symbols: number[][] = [];
  let size = examples.length + 1;
  for (const { variants } of examples) {
    for (const graphone of variants[0]) {
      const piece = graphones.pieceOf(graphone);
      symbols[piece] ??= Array.from(graphones.pieces[piece].letters, letters.id);
      size += symbols[piece].length;
    }
  }
  const corpus: Corpus = {
    letters,
    isEdge: letters.names.map((char) => !isAlphabetic(char)),
    labels,
    joinLabels: createLabelJoiner(labels),
    text: new Uint16Array(size),
    words: [],
    lexiconEnd: 0,
    graphemes: new Map(),
    wordAt: new Int32Array(size),
    pieceLength: new Uint8Array(size),
    firstLabel: new Int32Array(size),
    firstPriority: new Int16Array(size),
    gold: new Int32Array(size),
  };
  const firstLabels = graphones.pieces.map(({ phones }) => (phones ? graphones.numberLabel(phones) : NO_LABEL));
  let end = 0;
  for (const example of examples) {
    const start = ++end;
    for (const graphone of example.variants[0]) {
      const piece = graphones.pieceOf(graphone);
      const { letters: own, priority, frozen } = graphones.pieces[piece];
      const at = end;
      for (const symbol of symbols[piece]) corpus.text[end++] = symbol;
      if (frozen || own === " ") continue;
      corpus.pieceLength[at] = end - at;
      corpus.firstLabel[at] = firstLabels[piece];
      corpus.firstPriority[at] = priority;
      corpus.gold[at] = graphones.labelOf(graphone);
    }
    corpus.wordAt.fill(corpus.words.length, start, end);
    corpus.words.push({ ...example, start, end });
    if (example.origin === "lexicon") corpus.lexiconEnd = end;
  }
  return corpus;
}

/** How many pieces do not have the phones that are usual between their two neighbours. */
export function countIrregular(corpus: Corpus): number {
  const { text, gold, pieceLength, lexiconEnd } = corpus;
  const [surroundings, outcomes] = [new PairTable(), new PairTable()];
  const counts: number[] = [];
  const usual: number[] = [];
  for (let at = 1; at < lexiconEnd; at++) {
    if (pieceLength[at] === 0) continue;
    const around = surroundings.intern(text[at], (text[at - 1] << 16) | text[at + pieceLength[at]]);
    const outcome = outcomes.intern(around, labelOf(corpus, gold, at, pieceLength[at]));
    counts[outcome] = (counts[outcome] ?? 0) + 1;
    usual[around] = Math.max(usual[around] ?? 0, counts[outcome]);
  }
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
  return sum(counts) - sum(usual);
}
