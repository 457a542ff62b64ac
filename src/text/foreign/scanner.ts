// Finds the few words of a line that may be English. Any other costs three look-ups for each letter.
import type { ForeignData } from "./data.js";

// The numbers come first and are written out, so that bundlers put them in place.

/** A character's symbol has five bits: none of a word, a hyphen, a to z, or any other letter. */
const BITS = 5;
const SYMBOL = 31;
const EDGE = 0;
const HYPHEN = 1;
const LETTER_A = 2;
const OTHER_LETTER = 28;
const CAPITAL = 32;

/** A cue is noticed by its first three symbols, and a listed word by its first six, of which the last may be its end. */
const WINDOW = 3;
const WINDOW_MASK = 0x7fff;
export const HEAD = 6;
const HEAD_MASK = 0x3fffffff;
/** A head sets one bit of 2 ** 19. */
const HASH_FACTOR = 0x2c1b3c6d;
const HASH_SHIFT = 13;
/** What a window says: it starts a cue, or it ends in a hyphen. */
const CUE = 2;
const ASK = 1;

/** Latin with its marks, Greek and Cyrillic, and the soft hyphen. */
const OTHER_LETTERS = [
  [0xad, 0xad],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x2af],
  [0x300, 0x37d],
  [0x386, 0x386],
  [0x388, 0x52f],
  [0x1e00, 0x1fff],
];

const SYMBOLS = new Uint8Array(1 << 16);
for (const [first, last] of OTHER_LETTERS) SYMBOLS.fill(OTHER_LETTER, first, last + 1);
for (let letter = LETTER_A; letter < OTHER_LETTER; letter++) {
  SYMBOLS["a".charCodeAt(0) + letter - LETTER_A] = letter;
  SYMBOLS["A".charCodeAt(0) + letter - LETTER_A] = letter | CAPITAL;
}
for (const hyphen of "-\u2010\u2011") SYMBOLS[hyphen.charCodeAt(0)] = HYPHEN;

const symbolOf = (char: string): number => SYMBOLS[char.charCodeAt(0)] & SYMBOL;

export const ANY_LETTER = "[abcdefghijklmnopqrstuvwxyz]";

/** `next` moves to a word, which may have hyphens. Then `start` and `end` describe it. */
export class Scanner {
  start = 0;
  end = 0;
  private readonly windows = new Uint8Array(WINDOW_MASK + 1);
  private readonly hashes = new Int32Array(2 ** (32 - HASH_SHIFT) / 32);
  /** Asked only if the hash is known, or at a hyphen. */
  private readonly heads = new Set<number>();

  constructor({ english, said, endings }: ForeignData, cues: string[]) {
    for (let window = HYPHEN; window <= WINDOW_MASK; window += SYMBOL + 1) this.windows[window] = ASK;
    for (const cue of cues) this.addCue((cue.match(/\[.*?\]|./g) as string[]).slice(0, WINDOW));
    for (const word of [...english.keys(), ...said.keys()]) {
      this.addWord(word);
      if (word.length > HEAD) continue;
      for (const ending of endings.keys()) {
        this.addWord(word + ending);
        if (word.endsWith("e")) this.addWord(word.slice(0, -1) + ending);
      }
    }
  }

  /** The loop has no branch at the end of a word, which would double its time. */
  next(line: string, from: number): boolean {
    const { windows, hashes, heads } = this;
    const symbols = SYMBOLS;
    const { length } = line;
    // The last symbols of the present word; and all bits while there is one, or else none.
    let recent = 0;
    let inWord = 0;
    for (let at = from; at < length; at++) {
      const symbol = symbols[line.charCodeAt(at)];
      recent = ((recent << BITS) | (symbol & SYMBOL)) & HEAD_MASK;
      const hash = Math.imul(recent, HASH_FACTOR) >>> HASH_SHIFT;
      const signs = windows[recent & WINDOW_MASK] | (symbol & inWord & CAPITAL) | ((hashes[hash >> 5] >> hash) & ASK);
      if (signs && (symbol > HYPHEN || inWord) && (signs > ASK || heads.has(recent)))
        return this.found(line, from, symbol > HYPHEN ? at : at - 1);
      inWord = (HYPHEN - symbol) >> 31;
      recent &= inWord;
    }
    recent = (recent << BITS) & HEAD_MASK;
    return (
      !!inWord && (windows[recent & WINDOW_MASK] === CUE || heads.has(recent)) && this.found(line, from, length - 1)
    );
  }

  /** Takes the whole word around a letter, with all that hyphens join to it. */
  private found(line: string, from: number, letter: number): true {
    const isLetter = (at: number): boolean => at >= from && at < line.length && SYMBOLS[line.charCodeAt(at)] > HYPHEN;
    const joins = (at: number, step: number): boolean =>
      isLetter(at) || (isLetter(at + step) && SYMBOLS[line.charCodeAt(at)] === HYPHEN);
    for (this.start = letter; joins(this.start - 1, -1); ) this.start--;
    for (this.end = letter; joins(this.end, 1); ) this.end++;
    return true;
  }

  /** A hyphen may follow any letter: `start-up` is listed as `startup`. */
  private addWord(word: string): void {
    let head = 0;
    for (let at = 0; at < HEAD && at <= word.length; at++) {
      if (at > 0) this.heads.add((head << BITS) | HYPHEN);
      head = (head << BITS) | (at < word.length ? symbolOf(word[at]) : EDGE);
    }
    const hash = Math.imul(head, HASH_FACTOR) >>> HASH_SHIFT;
    this.hashes[hash >> 5] |= 1 << hash;
    this.heads.add(head);
  }

  private addCue(items: string[]): void {
    let ends = [0];
    for (const item of items) {
      const symbols = item === "#" ? [EDGE, HYPHEN] : [...item.replace(/[[\]]/g, "")].map(symbolOf);
      ends = ends.flatMap((end) => symbols.map((symbol) => (end << BITS) | symbol));
    }
    const step = 1 << (BITS * items.length);
    for (const end of ends) for (let window = end; window <= WINDOW_MASK; window += step) this.windows[window] = CUE;
  }
}
