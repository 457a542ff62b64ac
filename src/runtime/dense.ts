import { classOfChar } from "./arc-cache.js";
import { resolveArc } from "./arcs.js";
import { plainForm } from "./prepare.js";
import { COPY, OTHER, type Table } from "./table.js";
import { decodeAt } from "./utf8.js";

/** Entries of the character maps. From SKIP up they are columns of a row: class c is column `c + FIRST_CLASS`. */
export const UNSEEN = 0;
export const RARE = 1;
/** The pair of bytes starts a character of three bytes: ask `wide`. */
export const WIDE = 2;
export const OTHER_COLUMN = 3;
/** A space before a space, or CR before LF: the state stays and nothing is written. */
export const SKIP = 4;
const FIRST_CLASS = 4;

/** The most bytes that the kernel writes for one character, not counting a copy. */
export const MAX_WRITE = 32;

const columnOf = (symbolClass: number): number => (symbolClass === OTHER ? OTHER_COLUMN : symbolClass + FIRST_CLASS);

/**
 * The table as the byte walker reads it. Everything is filled when the input first asks for it, so a large table
 * costs only the rows in use, and those lie together.
 *
 * A row's offset is its state's id. Its first entry in `targets` holds the state's number in the table. A cell's entry
 * in `targets` is the next row, or 0 while the cell is empty or beyond the kernel; in `outputs` it is
 * `(index into pool) << 6 | length in bytes`. The kernel copies a character of class OTHER after the cell's output.
 */
export class DenseTable {
  /** By the next two bytes of the input, little-endian. */
  readonly pairs = new Uint16Array(1 << 16);
  /** By code point. */
  readonly wide = new Uint16Array(1 << 16);
  targets = new Int32Array(1 << 14);
  outputs = new Int32Array(1 << 14);
  /** UTF-8 in words of eight bytes. No such word is a NaN, so copying it as a double keeps its bits. */
  pool = new Float64Array(1 << 10);

  private readonly table: Table;
  private readonly rows = new Map<number, number>();
  private readonly pooled = new Map<string, number>();
  private readonly encoder = new TextEncoder();
  private rowsEnd = 1;
  private poolEnd = 0;

  constructor(table: Table) {
    this.table = table;
  }

  rowOf(state: number): number {
    let row = this.rows.get(state);
    if (row === undefined) {
      row = this.rowsEnd;
      this.rowsEnd += this.table.machines[0].classCount + FIRST_CLASS;
      this.targets = atLeast(this.targets, this.rowsEnd, Int32Array);
      this.outputs = atLeast(this.outputs, this.rowsEnd, Int32Array);
      this.targets[row] = state;
      this.targets[row + SKIP] = row;
      this.rows.set(state, row);
    }
    return row;
  }

  stateOf(row: number): number {
    return this.targets[row];
  }

  /** The column of a plain character, or RARE. */
  columnOfCode(code: number): number {
    if (code > 0xffff) return RARE;
    if (this.wide[code] === UNSEEN) {
      const form = plainForm(this.table.spelling, String.fromCharCode(code));
      this.wide[code] = form ? columnOf(classOfChar(this.table.machines[0], form)) : RARE;
    }
    return this.wide[code];
  }

  /** Fills in what stopped the kernel at `input[at]`. False when the kernel cannot take that step at all. */
  fill(row: number, input: Uint8Array, at: number, end: number): boolean {
    const code = decodeAt(input, at, end);
    if (code < 0) return false;
    const next = input[at + 1];
    const skips = (code === 32 && next === 32) || (code === 13 && next === 10);
    const column = skips ? SKIP : this.columnOfCode(code);
    this.pairs[input[at] | (next << 8)] = code < 0x800 ? column : code < 0x10000 ? WIDE : RARE;
    return column !== RARE && (this.targets[row + column] > 0 || this.fillCell(row, column));
  }

  private fillCell(row: number, column: number): boolean {
    const copies = column === OTHER_COLUMN;
    const arc = resolveArc(this.table.machines[0], this.stateOf(row), copies ? OTHER : column - FIRST_CLASS);
    if (arc.text.indexOf(COPY) !== (copies ? Math.max(0, arc.text.length - 1) : -1)) return false;
    const text = copies ? arc.text.slice(0, -1) : arc.text;
    let output = this.pooled.get(text);
    if (output === undefined) {
      const bytes = this.encoder.encode(text);
      if (bytes.length > MAX_WRITE) return false;
      output = (this.poolEnd << 6) | bytes.length;
      this.pool = atLeast(this.pool, this.poolEnd + MAX_WRITE / 8, Float64Array);
      new Uint8Array(this.pool.buffer).set(bytes, this.poolEnd * 8);
      this.poolEnd += Math.ceil(bytes.length / 8);
      this.pooled.set(text, output);
    }
    const target = this.rowOf(arc.target);
    this.targets[row + column] = target;
    this.outputs[row + column] = output;
    return true;
  }
}

function atLeast<T extends Int32Array | Float64Array>(array: T, length: number, type: new (length: number) => T): T {
  if (length <= array.length) return array;
  const larger = new type(2 * length);
  larger.set(array);
  return larger;
}
