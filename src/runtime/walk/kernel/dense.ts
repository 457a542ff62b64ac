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
const FIRST_ROW_SIZE = 512;
/** A row may always grow to this many bytes, and further if the heap would still hold every state. */
const WIDE_ROW = 2048;
/** A step outside the kernel costs about as much as moving this many rows. */
const ROWS_MOVED_PER_STEP = 8;
/** The share of its memory at which a table starts afresh. */
const FULL = 0.95;
const HEADROOM = 1.125;
const MAX_REMEMBERED_MOVES = 1 << 15;
const SHARED_OUTPUT_BITS = 14;

export const memoryFor = ({ states = 1 }: Pass): number =>
  HEAP + Math.min(MAX_HEAP, Math.max(MIN_HEAP, states * HEAP_PER_STATE));

/**
 * Fills the maps and rows of layout.ts as the input asks for them, so a large table costs only the rows in use. It
 * starts afresh when its memory is nearly full, and widens its rows when tokens often find no column.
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
    const widest = Math.min(MAX_ROW, Math.max(WIDE_ROW, heap / (this.pass.states ?? 1) / 2));
    const wider = Math.floor(Math.min(widest, FIRST_COLUMN + this.columns.size * CELL * HEADROOM) / CELL) * CELL;
    const rowSize =
      this.stepsWithoutColumn * ROWS_MOVED_PER_STEP > this.states.length ? Math.max(wider, this.rowSize) : this.rowSize;
    const isFull = this.states.length * rowSize > heap * FULL || this.poolEnd - POOL > (OUTPUTS - POOL) * FULL;
    if (!isFull && rowSize === this.rowSize) return;
    if (isFull) this.forget();
    this.widen(rowSize);
  }

  private forget(): void {
    this.bytes.fill(0, HEAP, HEAP + this.states.length * this.rowSize);
    this.sharedOutputs.fill(0);
    this.rows.clear();
    this.columns.clear();
    this.states = [];
    this.tokens = [];
    this.poolEnd = POOL;
  }

  private widen(rowSize: number): void {
    const { words, rowSize: narrow } = this;
    const moved = (row: number): number => HEAP + ((row - HEAP) / narrow) * rowSize;
    for (let index = this.states.length - 1; index >= 0; index--) {
      const [from, to] = [(HEAP + index * narrow) >> 2, (HEAP + index * rowSize) >> 2];
      words.copyWithin(to, from, from + narrow / 4).fill(0, to + narrow / 4, to + rowSize / 4);
      for (let at = to; at < to + narrow / 4; at += CELL / 4) {
        if (words[at] !== 0) words[at] = words[at] > 0 ? moved(words[at]) : -moved(-words[at]);
      }
    }
    this.bytes.fill(0, PAIRS, CURSORS);
    this.rowSize = rowSize;
    this.stepsWithoutColumn = 0;
  }

  /** 0 when there is no room for it. */
  rowOf(state: string): number {
    const index = this.rows.get(state) ?? this.states.length;
    const row = HEAP + index * this.rowSize;
    if (index === this.states.length) {
      if (row + this.rowSize > this.bytes.length) return 0;
      this.rows.set(state, this.states.push(state) - 1);
      this.words[(row + SKIP) >> 2] = row;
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
