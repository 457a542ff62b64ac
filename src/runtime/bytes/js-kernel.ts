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
  const views = [
    new Uint8Array(buffer),
    new Uint16Array(buffer),
    new Int32Array(buffer),
    new DataView(buffer),
  ] as const;

  function runOne(cursor: number): void {
    const [bytes, columns, words, view] = views;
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
      const tail = words[cell + 2];
      const size = tail >>> 24;
      view.setInt32(written, words[cell], true);
      view.setInt32(written + 4, words[cell + 1], true);
      view.setInt32(written + 8, tail, true);
      if (target < 0) {
        target = -target;
        if (size > inline) bytes.copyWithin(written, words[cell], words[cell] + size);
        if (column === other) {
          view.setInt32(written + size, input, true);
          written = (written + length) | 0;
        }
      }
      written = (written + size) | 0;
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
