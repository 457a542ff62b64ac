import { type DenseTable, OTHER_COLUMN, WIDE } from "./dense.js";

/** Where a walk stands. The `last` fields are its place before the latest step, so that the step can be undone. */
export interface Cursor {
  at: number;
  row: number;
  written: number;
  lastRow: number;
  lastWritten: number;
}

/**
 * The hot loop. It stops at the first character or cell that the dense table does not hold, so it needs no test for
 * the end: the input is followed by a byte that is not UTF-8. The caller leaves room for the longest outputs.
 */
export function runKernel(dense: DenseTable, input: DataView, output: DataView, cursor: Cursor): void {
  const { pairs, wide, targets, outputs, pool } = dense;
  let { at, row, written, lastRow, lastWritten } = cursor;
  for (;;) {
    const bytes = input.getInt32(at, true);
    let column = pairs[bytes & 0xffff];
    let length = 1 + ((bytes >> 7) & 1);
    if (column <= WIDE) {
      if (column !== WIDE || (bytes & 0xc00000) !== 0x800000) break;
      column = wide[((bytes & 0xf) << 12) | ((bytes >> 2) & 0xfc0) | ((bytes >> 16) & 0x3f)];
      if (column <= WIDE) break;
      length = 3;
    }
    const cell = (row + column) | 0;
    const target = targets[cell];
    if (target === 0) break;
    lastRow = row;
    lastWritten = written;
    const entry = outputs[cell];
    const size = entry & 63;
    output.setFloat64(written, pool[entry >> 6], true);
    for (let done = 8; done < size; done += 8) {
      output.setFloat64(written + done, pool[(entry >> 6) + (done >> 3)], true);
    }
    written = (written + size) | 0;
    if (column === OTHER_COLUMN) {
      output.setInt32(written, bytes, true);
      written = (written + length) | 0;
    }
    at = (at + length) | 0;
    row = target;
  }
  cursor.at = at;
  cursor.row = row;
  cursor.written = written;
  cursor.lastRow = lastRow;
  cursor.lastWritten = lastWritten;
}
