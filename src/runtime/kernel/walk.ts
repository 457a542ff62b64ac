// Walks one machine over an array of tokens, and appends the output of each cell that it meets.
import { COLUMN, ROOM, WIDE, WORD } from "./layout.js";
import { copyWide, move, wordAt } from "./platform.js";
import { cellOf, startRow, strideOf } from "./rows.js";
import { append } from "./write.js";

/**
 * Reads the tokens between two addresses in the machine's direction, and gives the size of what it wrote at `start`.
 * There must be space there for WIDE bytes a token and the ROOM.
 */
export function walk(rows: number, tokens: number, end: number, start: number): number {
  const stride = strideOf(rows);
  const shift = stride > 0 ? 0 : -WIDE;
  const last = stride > 0 ? end : tokens - WORD;
  const first = stride > 0 ? start : start + (WIDE >> 2) * (end - tokens) + wordAt(ROOM);
  let to = first;
  for (let at = stride > 0 ? tokens : end - WORD, row = startRow(rows); at !== last; at += stride) {
    // Cells that are filled and short. This loop has no call, which would cost it the registers.
    for (; at !== last; at += stride) {
      const cell = row + wordAt(wordAt(at) + COLUMN);
      if (wordAt(cell) <= 0) break;
      const output = wordAt(cell + WORD);
      const advance = wordAt(output);
      row = wordAt(cell);
      copyWide(to + shift, output + WORD, advance);
      to += advance;
    }
    if (at === last) break;
    const cell = cellOf(rows, row, wordAt(at));
    row = Math.abs(wordAt(cell));
    to = append(wordAt(cell + WORD), to, shift);
  }
  if (stride < 0) move(start, to, first - to);
  return Math.abs(to - first);
}
