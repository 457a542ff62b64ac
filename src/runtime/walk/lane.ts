import { createPreparer, type Sink, type Spelling } from "../prepare.js";
import { classOfChar } from "../table/arc-cache.js";
import type { Arc } from "../table/arcs.js";
import { COPY, codeOf, LINE_END, type Machine, OTHER } from "../table/table.js";
import { decodeAt, encodeAt, isContinuation, utf8Length } from "../utf8.js";
import type { DenseTable } from "./dense.js";
import {
  AT,
  CELL_LENGTH,
  CURSOR,
  CURSORS,
  LANE_OUTPUT,
  LAST_CELL,
  OTHER_COLUMN,
  OUTPUTS,
  RARE,
  ROW,
  SLICE,
  WRITTEN,
} from "./layout.js";
import type { ByteSink } from "./slices.js";

interface Shared {
  machine: Machine;
  /** Only the first stage has one, and prepares its input. */
  spelling?: Spelling;
  dense: DenseTable;
  buffer: ArrayBuffer;
  arcOf(state: number, symbolClass: number): Arc;
}

/**
 * One walk through a stretch of the input. A kernel takes its runs of plain characters. Where the kernel stops for good
 * (a rare character, the end of the stretch), its last step is undone, because what follows may still change that
 * character, and the preparer takes over until two plain characters meet again.
 */
export class Lane {
  readonly cursor: number;
  /** The address of the next input. Once the lane is done, it is short of the end only at bytes that are no character. */
  at = 0;
  /** The cursor is set, and waits for a kernel. */
  isReady = false;

  private readonly shared: Shared;
  private readonly machine: Machine;
  private readonly bytes: Uint8Array;
  private readonly fields: Int32Array;
  private readonly prepare: Sink;
  private readonly outputStart: number;
  private written: number;
  /** Output that did not fit in the lane's stretch of memory. */
  private spilled: Uint8Array[] = [];
  private end = 0;
  private state = 0;
  /** Characters that wait to be copied. A kernel runs only while there are none. */
  private held: number[] = [];
  private afterPlain = true;
  /** Up to here the preparer goes on, since a kernel has tried. */
  private triedAt = -1;

  constructor(shared: Shared, index: number) {
    this.shared = shared;
    this.machine = shared.machine;
    this.bytes = new Uint8Array(shared.buffer);
    this.cursor = CURSORS + index * CURSOR;
    this.fields = new Int32Array(shared.buffer, this.cursor, CURSOR / 4);
    this.outputStart = OUTPUTS + index * LANE_OUTPUT;
    this.written = this.outputStart;
    const step: Sink = (char) => char && this.step(char);
    this.prepare = shared.spelling ? createPreparer(shared.spelling, step) : step;
  }

  /** The byte at `end` must not be UTF-8. */
  start(at: number, end: number): void {
    this.at = at;
    this.end = end;
    this.triedAt = -1;
    this.advance();
  }

  /** Deals with what stopped a kernel in this lane. */
  resume(): void {
    const { fields, bytes } = this;
    const { dense } = this.shared;
    if (dense.fill(fields[ROW], fields[AT], this.end)) return;
    if (fields[AT] > this.at) {
      const cell = fields[LAST_CELL];
      this.at = fields[AT] - 1;
      while (isContinuation(bytes[this.at])) this.at--;
      const copied = dense.columnOfCell(cell) === OTHER_COLUMN ? fields[AT] - this.at : 0;
      this.written = fields[WRITTEN] - bytes[cell + CELL_LENGTH] - copied;
      this.state = dense.stateOfCell(cell);
    }
    this.triedAt = fields[AT];
    this.advance();
  }

  endLine(): void {
    this.prepare("\n", 0);
    this.afterPlain = true;
  }

  /** Writes what is undecided, and forgets the text. */
  finish(): void {
    this.prepare("", 0);
    this.step("\n");
    this.written--;
    this.afterPlain = true;
  }

  drain(sink: ByteSink): void {
    const { spilled, written } = this;
    this.spilled = [];
    this.written = this.outputStart;
    for (const piece of spilled) sink(piece);
    if (written > this.outputStart) sink(this.bytes.subarray(this.outputStart, written));
  }

  private advance(): void {
    const { dense } = this.shared;
    this.isReady = false;
    while (this.at < this.end) {
      const code = decodeAt(this.bytes, this.at, this.end);
      if (code < 0) return;
      const isPlain = dense.columnOfCode(code) !== RARE;
      if (isPlain && this.afterPlain && code !== 32 && this.at > this.triedAt && this.setCursor()) return;
      this.prepare(String.fromCodePoint(code), 0);
      this.afterPlain = isPlain;
      this.at += utf8Length(code);
    }
  }

  private setCursor(): boolean {
    this.prepare("", 0);
    this.makeRoom();
    this.fields[AT] = this.at;
    this.fields[ROW] = this.shared.dense.rowOf(this.state);
    this.fields[WRITTEN] = this.written;
    this.isReady = this.held.length === 0 && this.fields[ROW] > 0;
    return this.isReady;
  }

  private makeRoom(): void {
    if (this.written - this.outputStart <= SLICE) return;
    this.spilled.push(this.bytes.slice(this.outputStart, this.written));
    this.written = this.outputStart;
  }

  private step(char: string): void {
    const symbolClass = classOfChar(this.machine, char);
    if (symbolClass === OTHER) this.held.push(codeOf(char));
    const { text, target } = this.shared.arcOf(this.state, symbolClass);
    this.makeRoom();
    for (const part of text) {
      const code = part === COPY ? this.held.shift() : codeOf(part);
      if (code !== undefined) this.written = encodeAt(this.bytes, this.written, code);
    }
    if (symbolClass === LINE_END && this.held.length > 0) this.held = [];
    this.state = target;
  }
}
