import { countLineFeeds } from "../../utf8.js";
import { KERNEL_BYTES } from "./kernel.generated.js";
import {
  AT,
  CELL,
  CELL_OUTPUT,
  INPUT,
  type Kernel,
  LAST_CELL,
  MEMORY,
  PAIRS,
  ROW,
  SKIP,
  UNSEEN,
  WRITTEN,
} from "./layout.js";
import { findSpare } from "./rows.js";

const PAGE = 1 << 16;

type Exports = Omit<Kernel, "buffer"> & { linkOne: Kernel["runOne"]; linkAll: Kernel["runAll"] };

/** Nothing, where WebAssembly or its vector instructions are missing or forbidden. */
export function createWasmKernel(readsText: boolean): Kernel | undefined {
  try {
    const module = new WebAssembly.Module(new Uint8Array(KERNEL_BYTES));
    const memory = new WebAssembly.Memory({ initial: MEMORY / PAGE });
    const { exports } = new WebAssembly.Instance(module, { host: { memory } });
    const { runOne, runAll, linkOne, linkAll, countLines, turn } = exports as unknown as Exports;
    const walkers = readsText ? { runOne, runAll } : { runOne: linkOne, runAll: linkAll };
    return { buffer: memory.buffer, ...walkers, countLines, turn };
  } catch {
    return undefined;
  }
}

/** The kernel of source.ts in plain JavaScript, for one lane. */
export function createJsKernel(): Kernel {
  const buffer = new ArrayBuffer(MEMORY);
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const view = new DataView(buffer);

  function runOne(cursor: number): void {
    // A local, since a bundler turns the constants into variables that the loop would have to load.
    const pairs = PAIRS;
    const first = cursor >> 2;
    let at = words[first + AT];
    let row = words[first + ROW];
    let written = words[first + WRITTEN];
    let last = words[first + LAST_CELL];
    for (;;) {
      const input = view.getInt32(at, true);
      const column = bytes[pairs + (input & 0xffff)];
      let length = 1 + ((input >> 7) & 1);
      let cell = row + column * CELL;
      if (bytes[cell] !== column) {
        if ((input & 0xff) >= 0xe0) length++;
        cell = findSpare(words, row, input & ((1 << (8 * (column === SKIP ? 2 : length))) - 1));
        if (column === UNSEEN || words[cell >> 2] === 0) break;
      }
      const from = words[(cell + CELL_OUTPUT) >> 2] >> 8;
      const count = words[(cell + CELL_OUTPUT) >> 2] & 0xff;
      // No eight bytes of UTF-8 are a NaN, so a double keeps their bits.
      view.setFloat64(written, view.getFloat64(from, true), true);
      for (let done = 8; done < count; done += 8)
        view.setFloat64(written + done, view.getFloat64(from + done, true), true);
      written = (written + count) | 0;
      at = (at + length) | 0;
      last = cell;
      row = words[cell >> 2] >> 8;
    }
    words[first + AT] = at;
    words[first + ROW] = row;
    words[first + WRITTEN] = written;
    words[first + LAST_CELL] = last;
  }

  return {
    buffer,
    runOne,
    countLines: (end) => countLineFeeds(new Uint8Array(buffer, INPUT), end),
    turn: (start, end) => bytes.subarray(start, end).reverse().length,
  };
}
