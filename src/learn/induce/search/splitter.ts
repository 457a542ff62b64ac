import { withRoom } from "../../../support/pairs.js";
import { EDGE } from "../corpus.js";
import { CONSONANTS, EDGES } from "./classes.js";
import type { Atom, Occurrences } from "./context.js";

/**
 * A class must keep this many times as large a share of some errors as of all occurrences, or it tells nothing. Vowels
 * and consonants need less, since they also bridge the way to a letter that does.
 */
const LEAST_LIFT = { bridge: 0.9, trigger: 1.6 };

interface Split {
  /** The symbols to read, by position, and where from each occurrence. */
  source: Uint16Array;
  offset: number;
  /** What the wrong occurrences with the same phones must weigh in a part: a letter's or `#`'s, and a class's. */
  least: number;
  leastInClass: number;
  /** How many of the classes to try. */
  classCount: number;
}

/**
 * Parts a set of occurrences by what stands at one more place of their context. Sets are ranges of one stack, since
 * the search makes millions of them. In each, the wrong occurrences come first, in runs with the same phones.
 */
export class Splitter {
  stack: Int32Array<ArrayBuffer>;
  private top: number;
  private readonly occurrences: Occurrences;
  /** Bit c of a symbol's entry says that it is in class c. */
  private readonly classesOf: Int32Array;
  /** By symbol, and zero between uses. */
  private readonly sizes: Int32Array;
  private readonly cursors: Int32Array;
  private readonly masses: Float64Array;
  /** What `survey` finds: the letters worth a look, and by class the largest share that it holds of a run. */
  private readonly letters: number[] = [];
  private readonly shares: Float64Array;
  private readonly touched: Int32Array;

  /** Starts with all occurrences on the stack. */
  constructor(occurrences: Occurrences, classes: number[][], symbolCount: number) {
    const { gold, label } = occurrences;
    this.occurrences = occurrences;
    this.stack = new Int32Array(4 * gold.length + 16);
    this.top = gold.length;
    let wrong = 0;
    for (let index = 0, back = gold.length; index < gold.length; index++) {
      this.stack[gold[index] !== label[index] ? wrong++ : --back] = index;
    }
    this.stack.subarray(0, wrong).sort((a, b) => gold[a] - gold[b] || a - b);
    this.classesOf = new Int32Array(symbolCount);
    classes.forEach((members, name) => {
      for (const member of members) this.classesOf[member] |= 1 << name;
    });
    [this.sizes, this.cursors, this.touched] = [0, 0, 0].map(() => new Int32Array(symbolCount));
    this.masses = new Float64Array(symbolCount);
    this.shares = new Float64Array(classes.length);
  }

  /** Calls `visit` with each part that is worth a look. The range is valid during the call. */
  split(start: number, end: number, split: Split, visit: (atom: Atom, start: number, end: number) => void): void {
    if (!this.survey(start, end, split)) return;
    const base = this.top;
    const size = end - start;
    this.stack = withRoom(this.stack, base + 2 * size + 1);
    const { stack, sizes, cursors, classesOf, shares, touched } = this;
    const { source, offset, classCount } = split;
    const { at } = this.occurrences;

    // The symbols are read once, and kept on the stack below the parts.
    let kinds = 0;
    for (let index = 0; index < size; index++) {
      const symbol = source[at[stack[start + index]] + offset];
      stack[base + index] = symbol;
      if (sizes[symbol]++ === 0) touched[kinds++] = symbol;
    }
    let telling = 0;
    for (let name = 0; name < classCount; name++) {
      if (shares[name] === 0) continue;
      let members = 0;
      for (let kind = 0; kind < kinds; kind++)
        members += sizes[touched[kind]] * ((classesOf[touched[kind]] >> name) & 1);
      const lift = name === EDGES ? 0 : name <= CONSONANTS ? LEAST_LIFT.bridge : LEAST_LIFT.trigger;
      if (shares[name] * size >= lift * members) telling |= 1 << name;
    }

    // A counting sort that keeps only the letters worth a look.
    const letters = this.letters.splice(0);
    const bounds = [base + size];
    for (const letter of letters) {
      cursors[letter] = bounds[bounds.length - 1];
      bounds.push(cursors[letter] + sizes[letter]);
    }
    for (let index = 0; index < size && letters.length > 0; index++) {
      const symbol = stack[base + index];
      if (cursors[symbol] > 0) stack[cursors[symbol]++] = stack[start + index];
    }
    for (let kind = 0; kind < kinds; kind++) sizes[touched[kind]] = cursors[touched[kind]] = 0;
    this.top = bounds[letters.length];
    for (let index = 0; index < letters.length; index++) visit(letters[index], bounds[index], bounds[index + 1]);

    for (let name = 0; telling >> name > 0; name++) {
      if (((telling >> name) & 1) === 0) continue;
      this.top = this.keepClass(start, size, base, name);
      visit(~name, base + size, this.top);
    }
    this.top = base;
  }

  /** Looks at the wrong occurrences alone, and says whether any part holds enough of a run. */
  private survey(start: number, end: number, { source, offset, least, leastInClass, classCount }: Split): boolean {
    const { stack, masses, touched, letters, shares, classesOf } = this;
    const { at, gold, label, weight } = this.occurrences;
    let isWorthwhile = false;
    for (let name = 0; name < classCount; name++) shares[name] = 0;
    for (let index = start; index < end && gold[stack[index]] !== label[stack[index]]; ) {
      const own = gold[stack[index]];
      let kinds = 0;
      let total = 0;
      for (; index < end && gold[stack[index]] === own && label[stack[index]] !== own; index++) {
        const symbol = source[at[stack[index]] + offset];
        if (masses[symbol] === 0) touched[kinds++] = symbol;
        masses[symbol] += weight[stack[index]];
        total += weight[stack[index]];
      }
      for (let name = 0; name < classCount && total >= (name === EDGES ? least : leastInClass); name++) {
        let mass = 0;
        let members = 0;
        for (let kind = 0; kind < kinds; kind++) {
          const isMember = (classesOf[touched[kind]] >> name) & 1;
          mass += isMember * masses[touched[kind]];
          members += isMember;
        }
        // Where one letter of a class has all the errors, that letter does as well as the class.
        if (name === EDGES ? mass < least : mass < leastInClass || members < 2) continue;
        shares[name] = Math.max(shares[name], mass / total);
        isWorthwhile = true;
      }
      for (let kind = 0; kind < kinds; kind++) {
        const symbol = touched[kind];
        if (masses[symbol] >= least && symbol !== EDGE && !letters.includes(symbol)) letters.push(symbol);
        masses[symbol] = 0;
      }
    }
    return isWorthwhile || letters.length > 0;
  }

  /** Copies the occurrences whose symbol is in a class to the place after the symbols, and gives where they end. */
  private keepClass(start: number, size: number, symbols: number, name: number): number {
    const { stack, classesOf } = this;
    let top = symbols + size;
    for (let index = 0; index < size; index++) {
      stack[top] = stack[start + index];
      top += (classesOf[stack[symbols + index]] >> name) & 1;
    }
    return top;
  }
}
