import {
  AT,
  CELL_LENGTH,
  CELL_TARGET,
  CODES,
  INPUT,
  type Kernel,
  LAST_CELL,
  OTHER_COLUMN,
  PAIRS,
  ROW,
  WIDE,
  WRITTEN,
} from "./layout.js";
import { countLineFeeds } from "./slices.js";

/** The kernel in plain JavaScript. scripts/kernel.ts has the same loop for WebAssembly. */
export function createJsKernel(size: number): Kernel {
  const buffer = new ArrayBuffer(size);
  const bytes = new Uint8Array(buffer);
  const columns = new Uint16Array(buffer);
  const words = new Int32Array(buffer);
  const doubles = new Float64Array(buffer, 0, size >> 3);
  const view = new DataView(buffer);

  function runOne(cursor: number): void {
    // Locals, since a bundler turns the constants into variables that the loop would have to load.
    const [pairs, inline, targetAt, other] = [PAIRS >> 1, CELL_LENGTH | 0, CELL_TARGET >> 2, OTHER_COLUMN | 0];
    const first = cursor >> 2;
    let at = words[first + AT];
    let row = words[first + ROW];
    let written = words[first + WRITTEN];
    let last = words[first + LAST_CELL];
    for (;;) {
      const input = view.getInt32(at, true);
      let column = columns[pairs + (input & 0xffff)];
      let length = 1 + ((input >> 7) & 1);
      let cell = (row + column) >> 2;
      let target = words[cell + targetAt];
      if (target === 0) {
        if (column !== WIDE || (input & 0xc00000) !== 0x800000) break;
        column = columns[(CODES >> 1) + (((input & 0xf) << 12) | ((input >> 2) & 0xfc0) | ((input >> 16) & 0x3f))];
        length = 3;
        cell = (row + column) >> 2;
        target = words[cell + targetAt];
        if (target === 0) break;
      }
      const count = bytes[(cell << 2) + inline];
      // No eight bytes of UTF-8 are a NaN, so a double keeps their bits.
      view.setFloat64(written, doubles[cell >> 1], true);
      if (count > 8) view.setInt32(written + 8, words[cell + 2], true);
      if (target < 0) {
        target = -target;
        if (count > inline) bytes.copyWithin(written, words[cell], words[cell] + count);
        if (column === other) {
          view.setInt32(written + count, input, true);
          written = (written + length) | 0;
        }
      }
      written = (written + count) | 0;
      at = (at + length) | 0;
      last = cell << 2;
      row = target;
    }
    words[first + AT] = at;
    words[first + ROW] = row;
    words[first + WRITTEN] = written;
    words[first + LAST_CELL] = last;
  }

  return { buffer, runOne, countLines: (end) => countLineFeeds(new Uint8Array(buffer, INPUT), end) };
}
