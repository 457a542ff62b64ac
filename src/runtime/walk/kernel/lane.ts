import type { Sink } from "../../prepare.js";
import { decodeAt, isContinuation, utf8Length } from "../../utf8.js";
import type { ByteSink } from "../filters.js";
import { NEWLINE } from "../tokens.js";
import type { DenseTable } from "./dense.js";
import { AT, CELL_OUTPUT, CURSOR, CURSORS, LANE_OUTPUT, LAST_CELL, OUTPUTS, ROW, SLICE, WRITTEN } from "./layout.js";

/** Gives a function that takes characters with their code points, or "" at a cut, and hands on their tokens. */
export type Tokenizer = (take: (token: string) => void) => Sink;

/**
 * One walk through a stretch of the input. A kernel takes its runs of plain characters. Where the kernel stops for good
 * (a rare character, the end of the stretch), the tokenizer takes over until two plain characters meet again. In the
 * user's text the kernel's last step is first undone, because what follows may still change that character.
 */
export class Lane {
  readonly cursor: number;
  /** The address of the next input. Once the lane is done, it is short of the end only at bytes that are no character. */
  at = 0;
  /** The cursor is set, and waits for a kernel. */
  isReady = false;

  private readonly dense: DenseTable;
  private readonly bytes: Uint8Array;
  private readonly fields: Int32Array;
  private readonly read: Sink;
  private readonly outputStart: number;
  private written: number;
  /** Output that did not fit in the lane's stretch of memory. */
  private spilled: Uint8Array[] = [];
  private end = 0;
  private state = 0;
  private afterPlain = true;
  /** Up to here the tokenizer goes on, since a kernel has tried. */
  private triedAt = -1;

  constructor(dense: DenseTable, buffer: ArrayBuffer, tokenizer: Tokenizer, index: number) {
    this.dense = dense;
    this.bytes = new Uint8Array(buffer);
    this.cursor = CURSORS + index * CURSOR;
    this.fields = new Int32Array(buffer, this.cursor, CURSOR / 4);
    this.outputStart = OUTPUTS + index * LANE_OUTPUT;
    this.written = this.outputStart;
    this.read = tokenizer((token) => this.step(token));
  }

  /** Lets the table rearrange itself before a walk. No other lane may be in the middle of a line. */
  tidy(steps: number): void {
    this.state = this.dense.tidy(this.state, steps);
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
    const { fields, bytes, dense } = this;
    if (dense.fill(fields[ROW], fields[AT], this.end)) return;
    if (!dense.readsText) {
      this.at = fields[AT];
      this.written = fields[WRITTEN];
      this.state = dense.rows.stateOfRow(fields[ROW]);
    } else if (fields[AT] > this.at) {
      const cell = fields[LAST_CELL];
      this.at = fields[AT] - 1;
      while (isContinuation(bytes[this.at])) this.at--;
      this.written = fields[WRITTEN] - bytes[cell + CELL_OUTPUT];
      this.state = dense.rows.stateOfCell(cell);
    }
    this.triedAt = fields[AT];
    this.advance();
  }

  endLine(): void {
    this.read("\n", 10);
    this.afterPlain = true;
  }

  /** Writes what is undecided, and forgets the text. */
  finish(): void {
    this.read("", 0);
    this.step(NEWLINE);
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
    this.isReady = false;
    while (this.at < this.end) {
      const code = decodeAt(this.bytes, this.at, this.end);
      if (code < 0) return;
      const isPlain = this.dense.isPlain(code);
      if (isPlain && this.afterPlain && code !== 32 && this.at > this.triedAt && this.setCursor()) return;
      this.read(String.fromCodePoint(code), code);
      this.afterPlain = isPlain;
      this.at += utf8Length(code);
    }
  }

  private setCursor(): boolean {
    this.read("", 0);
    this.makeRoom();
    this.fields[AT] = this.at;
    this.fields[ROW] = this.dense.rows.ofState[this.state];
    this.fields[WRITTEN] = this.written;
    this.isReady = this.fields[ROW] > 0;
    return this.isReady;
  }

  private makeRoom(): void {
    if (this.written - this.outputStart <= SLICE) return;
    this.spilled.push(this.bytes.slice(this.outputStart, this.written));
    this.written = this.outputStart;
  }

  private step(token: string): void {
    const output: number[] = [];
    this.state = this.dense.move(this.state, token, output);
    for (let at = 0; at < output.length; at++) {
      if (!isContinuation(output[at])) this.makeRoom();
      this.bytes[this.written++] = output[at];
    }
  }
}
