import { decodeAt, encodeAt } from "../../utf8.js";
import type { Pass } from "../pass.js";
import {
  CELL,
  CELL_OUTPUT,
  CODES,
  CURSORS,
  FIRST_COLUMN,
  HEAP,
  MAX_ROW,
  MAX_WRITE,
  OUTPUTS,
  PAIRS,
  POOL,
  RARE,
  SKIP,
  UNSEEN,
  VECTOR,
  WIDE,
} from "./layout.js";

/** A pass, and how its tokens stand in the UTF-8 that it reads and writes. */
export interface CodedPass extends Pass {
  /** The token of a character that needs no preparer, or else the empty string. */
  plainToken(code: number): string;
  /** The code points that stand for a token in the output. */
  codesOf(token: string): number[];
  /** It reads the user's text, where spaces run together and CR LF is one line end. */
  readsText: boolean;
}

/** What a pass does for one state and token. */
export interface Move {
  state: string;
  output: number[];
}

const MIN_HEAP = 0x400000;
const MAX_HEAP = 0x4000000;
const HEAP_PER_STATE = 4096;
const FIRST_ROW_SIZE = 48 * CELL;
/** A row may always grow to this many bytes, and further if the heap would still hold every state. */
const WIDE_ROW = 2048;
/** A step without a column takes about this share of the time that filling a cell does. */
const SLOW_STEP_COST = 0.5;
const MAX_REMEMBERED_MOVES = 1 << 15;
const SHARED_OUTPUT_BITS = 14;

export const memoryFor = ({ size = 1 }: Pass): number =>
  HEAP + Math.min(MAX_HEAP, Math.max(MIN_HEAP, size * HEAP_PER_STATE));

/**
 * Fills the maps and rows of layout.ts as the input asks for them, so a large table costs only the rows in use. It
 * starts afresh when its memory is nearly full, and with wider rows when many tokens have found no column.
 */
export class DenseTable {
  private readonly pass: CodedPass;
  private readonly bytes: Uint8Array;
  private readonly halves: Uint16Array;
  private readonly words: Int32Array;
  private rowSize = FIRST_ROW_SIZE;
  private readonly rows = new Map<string, number>();
  private states: string[] = [];
  private readonly columns = new Map<string, number>();
  private tokens: string[] = [];
  private poolEnd = POOL;
  /** By hash: the second word of a cell that had such an output. */
  private readonly sharedOutputs = new Int32Array(1 << SHARED_OUTPUT_BITS);
  private cellsFilled = 0;
  private stepsWithoutColumn = 0;
  private readonly moves = new Map<string, Map<string, Move>>();
  private movesRemembered = 0;
  /** The output of the pass's last step. */
  private readonly output: number[] = [];
  private length = 0;

  constructor(pass: CodedPass, buffer: ArrayBuffer) {
    this.pass = pass;
    this.bytes = new Uint8Array(buffer);
    this.halves = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
  }

  /** Only while no cursor stands on a row. */
  tidy(): void {
    const heap = this.bytes.length - HEAP;
    const widest = Math.min(MAX_ROW, Math.max(WIDE_ROW, heap / (this.pass.size ?? 1) / 2));
    const wider = Math.floor(Math.min(widest, FIRST_COLUMN + this.columns.size * CELL * 1.125) / CELL) * CELL;
    const widens = wider > this.rowSize && this.stepsWithoutColumn * SLOW_STEP_COST > this.cellsFilled / 8;
    const used = this.states.length * this.rowSize;
    if (!widens && used < heap * 0.95 && this.poolEnd - POOL < (OUTPUTS - POOL) * 0.95) return;
    this.bytes.fill(0, PAIRS, CURSORS).fill(0, HEAP, HEAP + used);
    this.sharedOutputs.fill(0);
    this.rows.clear();
    this.columns.clear();
    this.states = [];
    this.tokens = [];
    this.poolEnd = POOL;
    this.cellsFilled = this.stepsWithoutColumn = 0;
    if (widens) this.rowSize = wider;
  }

  /** 0 when there is no room for it. */
  rowOf(state: string): number {
    let row = this.rows.get(state);
    if (row === undefined) {
      row = HEAP + this.states.length * this.rowSize;
      if (row + this.rowSize > this.bytes.length) return 0;
      this.states.push(state);
      this.words[(row + SKIP) >> 2] = row;
      this.rows.set(state, row);
    }
    return row;
  }

  stateOfCell(cell: number): string {
    return this.states[Math.floor((cell - HEAP) / this.rowSize)];
  }

  /** RARE if a kernel cannot take the character. */
  columnOfCode(code: number): number {
    if (code > 0xffff) return RARE;
    const entry = (CODES >> 1) + code;
    if (this.halves[entry] === UNSEEN) {
      const token = this.pass.plainToken(code);
      if (token && !this.columns.has(token))
        this.columns.set(token, FIRST_COLUMN + CELL * (this.tokens.push(token) - 1));
      const column = this.columns.get(token) ?? RARE;
      this.halves[entry] = column < this.rowSize ? column : RARE;
    }
    return this.halves[entry];
  }

  /** Fills in what stopped a kernel at the address `at`. False when a kernel cannot take that step at all. */
  fill(row: number, at: number, end: number): boolean {
    const code = at < end ? decodeAt(this.bytes, at, end) : -1;
    if (code < 0) return false;
    const next = this.bytes[at + 1];
    const skips = this.pass.readsText && ((code === 32 && next === 32) || (code === 13 && next === 10));
    const column = skips ? SKIP : this.columnOfCode(code);
    this.halves[(PAIRS >> 1) + (this.bytes[at] | (next << 8))] = code < 0x800 ? column : code < 0x10000 ? WIDE : RARE;
    return column !== RARE && (this.words[(row + column) >> 2] !== 0 || this.fillCell(row, column));
  }

  /** A step outside the kernel. */
  move(from: string, token: string): Move {
    if ((this.columns.get(token) ?? 0) >= this.rowSize) this.stepsWithoutColumn++;
    let move = this.moves.get(from)?.get(token);
    if (!move) {
      if (++this.movesRemembered % MAX_REMEMBERED_MOVES === 0) this.moves.clear();
      move = { state: this.step(from, token), output: this.output.slice(0, this.length) };
      this.moves.set(from, (this.moves.get(from) ?? new Map()).set(token, move));
    }
    return move;
  }

  private readonly write = (token: string): void => {
    for (const code of this.pass.codesOf(token)) this.length = encodeAt(this.output, this.length, code);
  };

  private step(state: string, token: string): string {
    this.length = 0;
    return this.pass.step(state, token, this.write);
  }

  private fillCell(row: number, column: number): boolean {
    const target = this.rowOf(this.step(this.stateOfCell(row), this.tokens[(column - FIRST_COLUMN) / CELL]));
    if (!target || this.length > MAX_WRITE || this.poolEnd + MAX_WRITE > OUTPUTS) return false;
    this.words[(row + column) >> 2] = this.length > VECTOR ? -target : target;
    this.words[(row + column + CELL_OUTPUT) >> 2] = this.poolOutput();
    this.cellsFilled++;
    return true;
  }

  /** Gives the second word of a cell with the last step's output. */
  private poolOutput(): number {
    const { output, length, bytes } = this;
    let hash = length;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ output[at], 0x9e3779b1);
    const bucket = hash >>> (32 - SHARED_OUTPUT_BITS);
    const known = this.sharedOutputs[bucket];
    let same = 0;
    while (same < length && bytes[(known >> 8) + same] === output[same]) same++;
    if (same === length && (known & 0xff) === length) return known;
    this.sharedOutputs[bucket] = (this.poolEnd << 8) | length;
    for (let at = 0; at < length; at++) bytes[this.poolEnd++] = output[at];
    return this.sharedOutputs[bucket];
  }
}
