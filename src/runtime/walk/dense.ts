import { plainForm, type Spelling } from "../prepare.js";
import { classOfChar } from "../table/arc-cache.js";
import { resolveArc } from "../table/arcs.js";
import { COPY, codeOf, type Machine } from "../table/table.js";
import { decodeAt, encodeAt } from "../utf8.js";
import {
  CELL,
  CELL_LENGTH,
  CELL_TARGET,
  CODES,
  HEAP,
  MAX_COLUMN,
  MAX_WRITE,
  OTHER_COLUMN,
  PAIRS,
  RARE,
  SKIP,
  UNSEEN,
  WIDE,
} from "./layout.js";

/** A table that needs more starts afresh whenever this much is full. */
const MAX_HEAP = 48 << 20;

const rowSize = ({ classCount }: Machine): number => Math.min(OTHER_COLUMN + classCount * CELL, MAX_COLUMN + CELL);

/** The bytes of memory that a machine needs: enough for all rows, and for one long output to every eighth cell. */
export const memoryFor = (machine: Machine): number =>
  HEAP + Math.min(MAX_HEAP, (machine.failState.length + 64) * rowSize(machine) * 1.25);

/**
 * Fills the maps and rows of layout.ts as the input asks for them. So a large table costs only the rows in use, and
 * those lie together.
 */
export class DenseTable {
  private readonly machine: Machine;
  private readonly spelling: Spelling | undefined;
  private readonly bytes: Uint8Array;
  private readonly columns: Uint16Array;
  private readonly words: Int32Array;
  private readonly rowSize: number;
  private readonly rows = new Map<number, number>();
  private readonly output = new Uint8Array(MAX_WRITE + 4);
  /** Rows grow up from the start of the heap, and long outputs down from its end. */
  private rowsEnd = HEAP;
  private outputsStart: number;

  /** Without a spelling the machine reads an earlier stage's output, where every character is plain. */
  constructor(machine: Machine, spelling: Spelling | undefined, buffer: ArrayBuffer) {
    this.machine = machine;
    this.spelling = spelling;
    this.bytes = new Uint8Array(buffer);
    this.columns = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    this.rowSize = rowSize(machine);
    this.outputsStart = buffer.byteLength;
  }

  private get isFull(): boolean {
    return this.rowsEnd + this.rowSize + MAX_WRITE > this.outputsStart;
  }

  /** Only while no cursor stands on a row. */
  clearIfFull(): void {
    if (!this.isFull) return;
    this.bytes.fill(0, HEAP);
    this.rows.clear();
    this.rowsEnd = HEAP;
    this.outputsStart = this.bytes.length;
  }

  /** 0 when there is no room for it. */
  rowOf(state: number): number {
    let row = this.rows.get(state);
    if (row === undefined) {
      if (this.isFull) return 0;
      row = this.rowsEnd;
      this.rowsEnd += this.rowSize;
      this.words[row >> 2] = state;
      this.words[(row + SKIP + CELL_TARGET) >> 2] = row;
      this.rows.set(state, row);
    }
    return row;
  }

  columnOfCell(cell: number): number {
    return (cell - HEAP) % this.rowSize;
  }

  /** A row keeps its state's number where its first cell has no use for an output. */
  stateOfCell(cell: number): number {
    return this.words[(cell - this.columnOfCell(cell)) >> 2];
  }

  /** The column of a plain character, or RARE. */
  columnOfCode(code: number): number {
    if (code > 0xffff) return RARE;
    const entry = (CODES >> 1) + code;
    if (this.columns[entry] === UNSEEN) {
      const char = String.fromCharCode(code);
      const form = this.spelling ? plainForm(this.spelling, char) : char;
      const column = form ? OTHER_COLUMN + CELL * classOfChar(this.machine, form) : RARE;
      this.columns[entry] = column > MAX_COLUMN ? RARE : column;
    }
    return this.columns[entry];
  }

  /** Fills in what stopped a kernel at the address `at`. False when a kernel cannot take that step at all. */
  fill(row: number, at: number, end: number): boolean {
    const code = at < end ? decodeAt(this.bytes, at, end) : -1;
    if (code < 0) return false;
    const next = this.bytes[at + 1];
    const skips = this.spelling && ((code === 32 && next === 32) || (code === 13 && next === 10));
    const column = skips ? SKIP : this.columnOfCode(code);
    this.columns[(PAIRS >> 1) + (this.bytes[at] | (next << 8))] = code < 0x800 ? column : code < 0x10000 ? WIDE : RARE;
    return (
      column !== RARE && (this.words[(row + column + CELL_TARGET) >> 2] !== 0 || this.fillCell(row + column, column))
    );
  }

  private fillCell(cell: number, column: number): boolean {
    const copies = column === OTHER_COLUMN;
    const arc = resolveArc(this.machine, this.stateOfCell(cell), (column - OTHER_COLUMN) / CELL);
    // A kernel can copy only the character that it has just read, and only after the rest of the output.
    if (arc.text.indexOf(COPY) !== (copies ? Math.max(0, arc.text.length - 1) : -1)) return false;
    const { output } = this;
    let length = 0;
    for (const char of arc.text)
      if (char !== COPY && length <= MAX_WRITE) length = encodeAt(output, length, codeOf(char));
    if (length > MAX_WRITE || this.isFull) return false;
    const target = this.rowOf(arc.target);
    const isLong = length > CELL_LENGTH;
    if (isLong) {
      this.outputsStart -= MAX_WRITE;
      this.words[cell >> 2] = this.outputsStart;
    }
    for (let at = 0; at < length; at++) this.bytes[(isLong ? this.outputsStart : cell) + at] = output[at];
    this.bytes[cell + CELL_LENGTH] = length;
    this.words[(cell + CELL_TARGET) >> 2] = copies || isLong ? -target : target;
    return true;
  }
}
