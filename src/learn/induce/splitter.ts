import { withRoom } from "../../support/pairs.js";
import { EDGES } from "./classes.js";
import type { Atom, Occurrences } from "./context.js";
import { EDGE } from "./corpus.js";

interface Split {
  /** The symbols to read, by position, and where from each occurrence. */
  source: Uint16Array;
  offset: number;
  /** How many wrong occurrences with the same phones a part must hold: a letter's or `#`'s, and a class's. */
  least: number;
  leastInClass: number;
  /** How many of the classes to try. */
  classCount: number;
}

/**
 * Parts a set of occurrences by what stands at one more place of their context. Sets are ranges of one stack, since
 * the search makes millions of them.
 */
export class Splitter {
  stack: Int32Array<ArrayBuffer>;
  top: number;
  private readonly occurrences: Occurrences;
  /** Bit c of a symbol's entry says that it is in class c. */
  private readonly classesOf: Int32Array;
  /** Zero between uses. */
  private readonly sizes: Int32Array;
  private readonly cursors: Int32Array;
  private readonly byLabel: Float64Array;

  /** Starts with all occurrences on the stack, the wrong ones first. Every part keeps that order. */
  constructor(occurrences: Occurrences, classes: number[][], symbolCount: number, labelCount: number) {
    const { gold, label, weight } = occurrences;
    this.occurrences = occurrences;
    this.stack = new Int32Array(4 * gold.length + 16);
    this.top = gold.length;
    for (let index = 0, front = 0, back = gold.length; index < gold.length; index++) {
      this.stack[gold[index] !== label[index] && weight[index] > 0 ? front++ : --back] = index;
    }
    this.classesOf = new Int32Array(symbolCount);
    classes.forEach((members, name) => {
      for (const member of members) this.classesOf[member] |= 1 << name;
    });
    this.sizes = new Int32Array(symbolCount);
    this.cursors = new Int32Array(symbolCount);
    this.byLabel = new Float64Array(labelCount + 1);
  }

  /** Calls `visit` with each part that is worth a look. The range is valid during the call. */
  split(start: number, end: number, split: Split, visit: (atom: Atom, start: number, end: number) => void): void {
    const { at, gold, label, weight } = this.occurrences;
    const { source, offset } = split;
    const wrong: number[] = [];
    const symbols: number[] = [];
    for (let index = start; index < end; index++) {
      const match = this.stack[index];
      if (gold[match] === label[match] || weight[match] === 0) break;
      wrong.push(match);
      symbols.push(source[at[match] + offset]);
    }
    const letters = [...new Set(symbols)].filter(
      (letter) => letter !== EDGE && this.holdsEnough(wrong, symbols, letter, 0, split.least),
    );
    const base = this.top;
    const bounds = this.partByLetter(start, end, split, letters);
    letters.forEach((letter, index) => {
      visit(letter, bounds[index], bounds[index + 1]);
    });
    for (let name = 0; name < split.classCount; name++) {
      if (!this.holdsEnough(wrong, symbols, -1, 1 << name, name === EDGES ? split.least : split.leastInClass)) continue;
      this.top = base;
      this.partByClass(start, end, split, 1 << name);
      visit(~name, base, this.top);
    }
    this.top = base;
  }

  private holdsEnough(wrong: number[], symbols: number[], letter: number, bit: number, least: number): boolean {
    const { byLabel, classesOf } = this;
    const { gold, weight } = this.occurrences;
    let most = 0;
    let first = -1;
    // Where one letter of a class has all the errors, that letter does as well as the class.
    let isSpread = bit <= 1 << EDGES;
    for (let index = 0; index < wrong.length; index++) {
      const symbol = symbols[index];
      if (symbol !== letter && (classesOf[symbol] & bit) === 0) continue;
      byLabel[gold[wrong[index]] + 1] += weight[wrong[index]];
      most = Math.max(most, byLabel[gold[wrong[index]] + 1]);
      if (first < 0) first = symbol;
      isSpread ||= symbol !== first;
    }
    for (const match of wrong) byLabel[gold[match] + 1] = 0;
    return isSpread && most >= least;
  }

  /** A counting sort that keeps only `letters`. Gives the bounds of their parts. */
  private partByLetter(start: number, end: number, { source, offset }: Split, letters: number[]): number[] {
    const bounds = [this.top];
    if (letters.length === 0) return bounds;
    this.stack = withRoom(this.stack, this.top + end - start);
    const { stack, sizes, cursors } = this;
    const { at } = this.occurrences;
    for (const letter of letters) cursors[letter] = 1;
    for (let index = start; index < end; index++) {
      const symbol = source[at[stack[index]] + offset];
      sizes[symbol] += cursors[symbol];
    }
    for (const letter of letters) {
      cursors[letter] = this.top;
      this.top += sizes[letter];
      bounds.push(this.top);
    }
    for (let index = start; index < end; index++) {
      const symbol = source[at[stack[index]] + offset];
      if (sizes[symbol] > 0) stack[cursors[symbol]++] = stack[index];
    }
    for (const letter of letters) sizes[letter] = cursors[letter] = 0;
    return bounds;
  }

  private partByClass(start: number, end: number, { source, offset }: Split, bit: number): void {
    this.stack = withRoom(this.stack, this.top + end - start + 1);
    const { stack, classesOf } = this;
    const { at } = this.occurrences;
    let { top } = this;
    for (let index = start; index < end; index++) {
      stack[top] = stack[index];
      top += Number((classesOf[source[at[stack[index]] + offset]] & bit) !== 0);
    }
    this.top = top;
  }
}
