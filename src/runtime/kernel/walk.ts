// Walks one machine over an array of tokens: it notes the cell of each, and then joins the outputs of those cells.
import { COLUMN, WORD } from "./layout.js";
import { setWord, wordAt } from "./platform.js";
import { cellOf, startRow, strideOf } from "./rows.js";
import { append } from "./write.js";

/** Notes a token's cell in a row, and gives the next row. @inline */
function step(rows: number, row: number, at: number, toCells: number): number {
  let cell = row + wordAt(wordAt(at) + COLUMN);
  if (wordAt(cell) === 0) cell = cellOf(rows, row, wordAt(at));
  setWord(at + toCells, cell);
  return wordAt(cell);
}

/** Gives the size of what it wrote at `start`. There must be space there for WIDE bytes a token and the ROOM. */
export function walk(rows: number, tokens: number, count: number, toCells: number, start: number): number {
  const stride = strideOf(rows);
  const quarter = (count >> 2) * stride;
  let at = stride > 0 ? tokens : tokens + WORD * (count - 1);
  const last = at + count * stride;
  // A step waits for memory, so the four quarters are walked side by side, each from the start row.
  for (let one = startRow(rows), two = one, three = one, four = one; at + 3 * quarter !== last; at += stride) {
    one = step(rows, one, at, toCells);
    two = step(rows, two, at + quarter, toCells);
    three = step(rows, three, at + 2 * quarter, toCells);
    four = step(rows, four, at + 3 * quarter, toCells);
  }
  // That row was a guess for three of them. Each is walked again until it meets a cell that it noted, mostly in a word.
  for (let seam = at; seam !== last; seam += quarter)
    for (let at = seam, noted = 0; at !== last && noted !== wordAt(at - stride + toCells); at += stride) {
      noted = wordAt(at + toCells);
      step(rows, wordAt(wordAt(at - stride + toCells)), at, toCells);
    }
  let to = start;
  for (let cell = tokens + toCells; count-- > 0; cell += WORD) to = append(wordAt(wordAt(cell) + WORD), to);
  return to - start;
}
