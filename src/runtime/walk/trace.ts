import { MAX_CELLS } from "../constants.js";
import { RulecError } from "../errors.js";
import {
  ARRAY_COUNT,
  ARRAY_SIZE,
  ARRAYS,
  CHARS,
  FIRST_CHAR,
  FIRST_OUTPUT,
  NO_ROOM,
  PART_KINDS,
  PLACES,
  TAKEN,
  TOKEN_KINDS,
  TRACED,
  WORD,
} from "../kernel/layout.js";
import type { Numbering } from "../memo.js";
import type { Table } from "../table/table.js";
import { Kernel } from "./host.js";
import { kindOfToken } from "./kinds.js";
import { Linker, numberKernelTokens, tableBytesOf } from "./links.js";
import type { Pass } from "./pass.js";
import { createPlaceReader, type PlaceReader } from "./place-reader.js";
import type { Intake } from "./string-walker.js";
import { tablePasses } from "./table-passes.js";
import { BLANK_ID, NEWLINE_ID, textOf } from "./tokens.js";

/**
 * A text cut into parts, each as small as the cuts of all passes allow. Part p has the characters from `firstChar[p]`
 * up to `firstChar[p + 1]`, and likewise its output. The arrays are longer than their content, and are used again.
 */
export interface Trace {
  /** By id. */
  tokens: string[];
  /** The ids of the prepared characters, and their places in the text; then the text's length. */
  chars: Int32Array;
  places: Int32Array;
  output: Int32Array;
  parts: number;
  kinds: Int32Array;
  firstChar: Int32Array;
  firstOutput: Int32Array;
}

/** How many numbers an array has room for. The odd end keeps the arrays out of the same cache sets. */
const CAPACITY = { least: 131_400, growth: 5, most: 20_000_000 };
/** Numbers at the end of each array that are never written. */
const SPARE = 16;

/** A kernel with a chain for each pass, and the arrays of a trace. */
class TracingKernel {
  readonly capacity: number;
  private readonly kernel: Kernel;
  private readonly linker: Linker;
  private readonly passes: number[];
  private readonly tokenKinds: Int32Array;
  private knownKinds = 0;
  private readonly trace: Trace;

  constructor(passes: Pass[], numbering: Numbering, capacity: number, wasm: boolean) {
    const size = WORD * (capacity + SPARE);
    // As much again is for the cells of a text that fills the arrays.
    const kernel = new Kernel(tableBytesOf(passes), wasm, 2 * ARRAY_COUNT * size);
    const { calls } = kernel;
    kernel.clear(WORD);
    this.capacity = capacity;
    this.kernel = kernel;
    this.linker = new Linker(kernel, numbering, true);
    this.passes = passes.map((pass) => {
      const chain = calls.addChain(this.linker.pass(pass, 0));
      return calls.addTracedPass(chain, calls.stateOf(chain), pass.reversed ? -WORD : WORD);
    });
    kernel.makeRoom();
    const start = calls.allocate(ARRAY_COUNT * size);
    kernel.set(ARRAYS, start);
    kernel.set(ARRAY_SIZE, size);
    const array = (which: number): Int32Array => new Int32Array(kernel.bytes.buffer, start + which * size, capacity);
    const [chars, places, output, kinds, firstChar, firstOutput] = [
      CHARS,
      PLACES,
      TRACED,
      PART_KINDS,
      FIRST_CHAR,
      FIRST_OUTPUT,
    ].map(array);
    this.tokenKinds = array(TOKEN_KINDS);
    this.trace = { tokens: numbering[1], chars, places, output, parts: 0, kinds, firstChar, firstOutput };
  }

  /** Before a text. False if it is full. */
  tidy(): boolean {
    return this.kernel.calls.tidyRows() && !this.kernel.isFull && this.linker.cells.length < MAX_CELLS;
  }

  /** Nothing if there is no room. */
  run(text: string, read: PlaceReader, alone: boolean): Trace | undefined {
    const { trace, passes, capacity } = this;
    const { calls } = this.kernel;
    const { chars, places } = trace;
    const charCount = read(text, chars, places);
    if (charCount >= capacity || !this.noteKinds()) return undefined;
    places[charCount] = text.length;
    if (alone) for (let char = 0; char < charCount; char++) if (chars[char] === BLANK_ID) chars[char] = NEWLINE_ID;
    calls.startTrace(charCount);
    let count = charCount;
    for (let pass = 0; pass < passes.length && count !== NO_ROOM; pass++)
      count = calls.tracePass(passes[pass], pass, count, charCount);
    if (count === NO_ROOM || count + charCount >= capacity || !this.noteKinds()) return undefined;
    trace.parts = calls.cutParts(passes.length, count, charCount);
    return trace;
  }

  /** False if there is no room. */
  private noteKinds(): boolean {
    const { tokens } = this.trace;
    for (; this.knownKinds < tokens.length; this.knownKinds++)
      this.tokenKinds[this.knownKinds] = kindOfToken(tokens[this.knownKinds]);
    return tokens.length <= this.capacity;
  }
}

/** Gives a function from a text to its trace. With `alone`, every space ends a line for the passes. */
export function createTracer(
  intake: Intake,
  passes: Pass[],
  { alone = false, wasm = true } = {},
): (text: string) => Trace {
  const numbering = numberKernelTokens();
  const read = createPlaceReader(intake, numbering);
  let kernel: TracingKernel | undefined;
  return (text) => {
    let trace = kernel?.tidy() ? kernel.run(text, read, alone) : undefined;
    for (let capacity = kernel?.capacity ?? CAPACITY.least; !trace; capacity *= CAPACITY.growth) {
      if (capacity > CAPACITY.most) throw new RulecError("too-long", "the rules make the line too long");
      kernel = new TracingKernel(passes, numbering, capacity, wasm);
      trace = kernel.run(text, read, alone);
    }
    return trace;
  };
}

/** Some letters and the phones that they gave; no phones at all if they were copied. */
export interface Piece {
  letters: string;
  phones?: string[];
}

/** Gives a function from a text to what a table makes of it, piece by piece. */
export function createPieceLister(table: Table): (text: string) => Piece[] {
  const trace = createTracer(table, tablePasses(table));
  return (text) => {
    const { tokens, chars, output, parts, kinds, firstChar, firstOutput } = trace(text);
    const texts = (ids: Int32Array, from: number, to: number): string[] =>
      Array.from(ids.subarray(from, to), (id) => textOf(tokens[id]));
    return Array.from({ length: parts }, (_, part) => ({
      letters: texts(chars, firstChar[part], firstChar[part + 1]).join(""),
      phones: kinds[part] === TAKEN ? texts(output, firstOutput[part], firstOutput[part + 1]) : undefined,
    }));
  };
}
