import { MAX_CELLS } from "../constants.js";
import { ARRAY_COUNT, ARRAY_SIZE, ARRAYS, WORD } from "../kernel/layout.js";
import type { Numbering } from "../memo.js";
import { Kernel } from "./host.js";
import { Linker, tableBytesOf } from "./links.js";
import type { Pass } from "./pass.js";

/** How many numbers an array has room for. The odd end keeps the arrays out of the same cache sets. */
const CAPACITY = { least: 131_400, growth: 5 };
/** Numbers at the end of each array that are never written. */
const SPARE = 16;

/** What a kernel is to walk. */
export interface Plan {
  /** Each becomes a chain. */
  runs: Pass[][];
  tokens: Numbering;
  /** The runs write marks, and then each must be one pass. Otherwise the last writes UTF-16 units. */
  wantsMarks: boolean;
  wasm: boolean;
  /** The most numbers that an array may need room for. */
  mostCapacity: number;
}

/** A kernel that walks arrays of token numbers, which is what strings become. */
export class TokenKernel extends Kernel {
  readonly capacity: number;
  /** By run. */
  readonly walks: number[];
  /** By the numbers in layout.ts. */
  readonly arrays: Int32Array[];
  private readonly linker: Linker;

  constructor({ runs, tokens, wantsMarks, wasm }: Plan, capacity: number) {
    const size = WORD * (capacity + SPARE);
    // As much again is for the cells of a text that fills the arrays.
    super(tableBytesOf(runs.flat()), wasm, 2 * ARRAY_COUNT * size);
    const { calls } = this;
    this.clear(WORD);
    this.capacity = capacity;
    const linker = new Linker(this, tokens, wantsMarks);
    this.linker = linker;
    this.walks = runs.map((run) => {
      const [{ reversed }] = run;
      const last = wantsMarks || run !== runs.at(-1) ? 0 : linker.units(reversed);
      const chain = calls.addChain(linker.passes(run, last));
      return calls.addTokenWalk(chain, calls.stateOf(chain), reversed ? -WORD : WORD);
    });
    this.makeRoom();
    const start = calls.allocate(ARRAY_COUNT * size);
    this.set(ARRAYS, start);
    this.set(ARRAY_SIZE, size);
    this.arrays = Array.from(
      { length: ARRAY_COUNT },
      (_, which) => new Int32Array(this.bytes.buffer, start + which * size, capacity),
    );
  }

  /** Before a text. False if it is full. */
  tidy(): boolean {
    return this.calls.tidyRows() && !this.isFull && this.linker.cells.length < MAX_CELLS;
  }
}

/**
 * Gives a function that tries a job on a text, and again on new and larger kernels while the job finds no room and so
 * gives nothing. `open` makes the job for a kernel.
 */
export function withRoom<Result>(
  plan: Plan,
  open: (kernel: TokenKernel) => (text: string) => Result | undefined,
): (text: string) => Result | undefined {
  let kernel: TokenKernel | undefined;
  let job: ReturnType<typeof open>;
  return (text) => {
    let result = kernel?.tidy() ? job(text) : undefined;
    let capacity = kernel?.capacity ?? CAPACITY.least;
    for (; result === undefined && capacity <= plan.mostCapacity; capacity *= CAPACITY.growth) {
      if (capacity <= text.length) continue;
      kernel = new TokenKernel(plan, capacity);
      job = open(kernel);
      result = job(text);
    }
    return result;
  };
}
