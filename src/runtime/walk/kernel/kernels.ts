import { countLineFeeds } from "../../utf8.js";
import { KERNEL_BYTES } from "./kernel.generated.js";
import { AT, CODES, INPUT, type Kernel, LAST_CELL, PAIRS, ROW, WIDE, WRITTEN } from "./layout.js";

const PAGE = 1 << 16;

/** Nothing, where WebAssembly or its vector instructions are missing or forbidden. */
export function createWasmKernel(size: number): Kernel | undefined {
  try {
    const module = new WebAssembly.Module(new Uint8Array(KERNEL_BYTES));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE) });
    const { exports } = new WebAssembly.Instance(module, { host: { memory } });
    return { ...(exports as unknown as Omit<Kernel, "buffer">), buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

/** The kernel of source.ts in plain JavaScript, for one lane. */
export function createJsKernel(size: number): Kernel {
  const buffer = new ArrayBuffer(size);
  const bytes = new Uint8Array(buffer);
  const columns = new Uint16Array(buffer);
  const words = new Int32Array(buffer);
  const view = new DataView(buffer);

  function runOne(cursor: number): void {
    // A local, since a bundler turns the constants into variables that the loop would have to load.
    const pairs = PAIRS >> 1;
    const first = cursor >> 2;
    let at = words[first + AT];
    let row = words[first + ROW];
    let written = words[first + WRITTEN];
    let last = words[first + LAST_CELL];
    for (;;) {
      const input = view.getInt32(at, true);
      const column = columns[pairs + (input & 0xffff)];
      let length = 1 + ((input >> 7) & 1);
      let cell = (row + column) >> 2;
      if (words[cell] === 0) {
        if (column !== WIDE || (input & 0xc00000) !== 0x800000) break;
        const code = ((input & 0xf) << 12) | ((input >> 2) & 0xfc0) | ((input >> 16) & 0x3f);
        length = 3;
        cell = (row + columns[(CODES >> 1) + code]) >> 2;
        if (words[cell] === 0) break;
      }
      const from = words[cell + 1] >> 8;
      const count = words[cell + 1] & 0xff;
      // No eight bytes of UTF-8 are a NaN, so a double keeps their bits.
      view.setFloat64(written, view.getFloat64(from, true), true);
      for (let done = 8; done < count; done += 8)
        view.setFloat64(written + done, view.getFloat64(from + done, true), true);
      written = (written + count) | 0;
      at = (at + length) | 0;
      last = cell << 2;
      row = Math.abs(words[cell]) | 0;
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
