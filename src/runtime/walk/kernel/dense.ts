import { MAX_CELLS } from "../../constants.js";
import { remember, type Step } from "../../memo.js";
import { decodeAt, utf8Length } from "../../utf8.js";
import { type Encoder, numberTokens, type Pass } from "../pass.js";
import {
  COLUMNS,
  CURSORS,
  FIRST_COLUMN,
  HASH_FACTOR,
  HEAP,
  MAX_WRITE,
  NO_COLUMN,
  PAIRS,
  POOL,
  SKIP,
  UNSEEN,
  VECTOR,
} from "./layout.js";
import { Rows } from "./rows.js";

/** A pass, and how its tokens stand in the UTF-8 that it reads and writes. */
export interface CodedPass extends Pass {
  /** The token of a character that needs no preparer, or else the empty string. */
  plainToken(code: number): string;
  encode: Encoder;
  /** It reads the user's text, where spaces run together and CR LF is one line end. */
  readsText: boolean;
}

/** The share of its memory at which a table is packed, and if that does not help, starts afresh. */
const FULL = 0.9;
/** Packing takes about as long as this many steps for each cell. It is done once it has been earned, and cells have grown. */
const PACKING = { steps: 200, growth: 1.2 };
/** A state that is further from the start than this is not carried over; the table waits for a nearer one. */
const MAX_PATH = 4096;
const SHARED_OUTPUT_BITS = 14;
const NOT_PLAIN = -1;

/** Fills the maps and rows of layout.ts as the input asks for them. */
export class DenseTable {
  readonly rows: Rows;
  private readonly pass: CodedPass;
  readonly readsText: boolean;
  private readonly bytes: Uint8Array;
  private readonly tokens = numberTokens();
  private cells!: number[];
  /** A cell is filled once, but a step outside the kernel may come again. */
  private step!: Step;
  private rememberedStep!: Step;
  /** By state: the state and the token that first led to it. */
  private origins!: number[];
  /** By code point: its token plus one, or NOT_PLAIN, or 0 before it is met. */
  private readonly ids = new Int32Array(1 << 16);
  /** By token. */
  private readonly columns = new Map<number, number>();
  private poolEnd = POOL;
  /** By hash: the second word of a cell that had such an output. */
  private readonly sharedOutputs = new Int32Array(1 << SHARED_OUTPUT_BITS);
  private stepsSincePacking = 0;
  private packedCells = 0;

  constructor(pass: CodedPass, buffer: ArrayBuffer) {
    this.pass = pass;
    this.readsText = pass.readsText;
    this.bytes = new Uint8Array(buffer).fill(UNSEEN, PAIRS, CURSORS);
    this.rows = new Rows(buffer);
    this.open();
  }

  /**
   * Before a walk of some steps, while no cursor stands on a row. Gives the number that the one state in use has
   * afterwards.
   */
  tidy(state: number, steps: number): number {
    const { rows } = this;
    this.stepsSincePacking += steps;
    const isDue = this.stepsSincePacking > PACKING.steps * rows.cells && rows.cells > PACKING.growth * this.packedCells;
    if (isDue || (rows.load > FULL && rows.cells > this.packedCells)) {
      rows.pack();
      this.stepsSincePacking = 0;
      this.packedCells = rows.cells;
    }
    const isFull = rows.load > FULL || this.poolEnd > HEAP * FULL || this.cells.length > 2 * MAX_CELLS;
    return isFull ? this.restart(state) : state;
  }

  /** Whether a kernel can take the character. */
  isPlain(code: number): boolean {
    if (code > 0xffff) return false;
    if (this.ids[code] === 0) {
      const token = this.pass.plainToken(code);
      this.ids[code] = token ? this.tokens[0](token) + 1 : NOT_PLAIN;
    }
    return this.ids[code] > 0;
  }

  /** Fills in what stopped a kernel at the address `at`. False when a kernel cannot take that step at all. */
  fill(row: number, at: number, end: number): boolean {
    const { bytes, rows } = this;
    const code = at < end ? decodeAt(bytes, at, end) : -1;
    if (code < 0) return false;
    const pair = bytes[at] | (bytes[at + 1] << 8);
    const skips = this.readsText && (pair === 0x2020 || pair === 0x0a0d);
    const isPlain = skips || this.isPlain(code);
    const isNewPair = bytes[PAIRS + pair] === UNSEEN;
    if (isNewPair) bytes[PAIRS + pair] = skips ? SKIP : isPlain ? this.columnOf(code) : NO_COLUMN;
    if (!isPlain) return false;
    // The cell may be there already, which the kernel will find out.
    if (isNewPair) return true;

    const state = rows.stateOfRow(row);
    const output: number[] = [];
    const target = skips ? state : this.take(this.step, state, this.ids[code] - 1, output);
    if (output.length > MAX_WRITE || this.poolEnd + MAX_WRITE > HEAP) return false;
    const key = (pair | (bytes[at + 2] << 16)) & ((1 << (8 * (skips ? 2 : utf8Length(code)))) - 1);
    return rows.addCell(
      state,
      output.length > VECTOR ? NO_COLUMN : bytes[PAIRS + pair],
      key,
      target,
      this.pool(output),
    );
  }

  /** A step outside the kernel. */
  move(state: number, token: string, output: number[]): number {
    return this.take(this.rememberedStep, state, this.tokens[0](token), output);
  }

  private columnOf(code: number): number {
    if (!this.readsText) return code < 0x80 ? code : NO_COLUMN;
    if (code >= 0x800) return NO_COLUMN;
    const { columns } = this;
    const id = this.ids[code];
    if (!columns.has(id) && FIRST_COLUMN + columns.size < COLUMNS) columns.set(id, FIRST_COLUMN + columns.size);
    return columns.get(id) ?? NO_COLUMN;
  }

  private open(): void {
    this.cells = [0];
    this.step = this.pass.open(this.tokens, this.pass.encode, this.cells);
    this.rememberedStep = remember(this.cells, this.step);
    this.origins = [0, 0];
    this.rows.addRow();
  }

  private take(step: Step, state: number, id: number, output: number[]): number {
    const next = step(state, id, output);
    if (2 * next === this.origins.length) {
      this.origins.push(state, id);
      this.rows.addRow();
    }
    return next;
  }

  /** Forgets everything, and finds a state again by the tokens that first led to it. */
  private restart(state: number): number {
    const path: number[] = [];
    for (let at = state; at > 0; at = this.origins[2 * at]) {
      if (path.push(this.origins[2 * at + 1]) > MAX_PATH) return state;
    }
    this.rows.forget();
    this.sharedOutputs.fill(0);
    this.poolEnd = POOL;
    this.packedCells = 0;
    this.open();
    return path.reduceRight((from, id) => this.take(this.step, from, id, []), 0);
  }

  /** Gives the second word of a cell with this output. */
  private pool(output: number[]): number {
    const { bytes } = this;
    const { length } = output;
    let hash = length;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ output[at], HASH_FACTOR);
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
