import {
  AT,
  CURSOR,
  CURSORS,
  ITEMS,
  LANE_OUTPUT,
  OUTPUT,
  OUTPUTS,
  ROW,
  SIZE,
  SLICE,
  TARGET,
  WORD,
  WRITTEN,
} from "../../kernel/layout.js";
import type { Sink } from "../../prepare.js";
import { decodeAt, isContinuation, utf8Length } from "../../utf8.js";
import { NEWLINE } from "../tokens.js";
import type { ByteSink } from "./filters.js";
import type { FusedTable, Holder } from "./fused-table.js";

/** Gives a function that takes characters with their code points, or "" at a cut, and hands on their tokens. */
export type Tokenizer = (take: (token: string) => void) => Sink;

/**
 * One walk through a stretch of the input. A kernel takes its runs of plain characters. Where the kernel stops for good
 * (a rare character, the end of the stretch), the tokenizer takes over until two plain characters meet again. In the
 * user's text the kernel's last step is first undone, because what follows may still change that character.
 */
export class Lane implements Holder {
  readonly cursor: number;
  /** The address of the next input. Once the lane is done, it is short of the end only at bytes that are no character. */
  at = 0;
  /** The cursor is set, and waits for a kernel. */
  isReady = false;

  private readonly table: FusedTable;
  private readonly bytes: Uint8Array;
  private readonly read: Sink;
  private readonly outputStart: number;
  private written: number;
  /** Output that did not fit in the lane's stretch of memory. */
  private spilled: Uint8Array[] = [];
  private end = 0;
  private state: number;
  private afterPlain = true;
  /** Up to here the tokenizer goes on, since a kernel has tried. */
  private triedAt = -1;

  constructor(table: FusedTable, tokenizer: Tokenizer, index: number) {
    this.table = table;
    this.bytes = table.kernel.bytes;
    this.state = table.start;
    this.cursor = CURSORS + index * CURSOR;
    this.outputStart = OUTPUTS + index * LANE_OUTPUT;
    this.written = this.outputStart;
    this.read = tokenizer((token) => this.step(token));
    table.holders.push(this);
  }

  release(): number {
    const { kernel } = this.table;
    const stop = kernel.get(this.cursor + AT);
    if (this.isReady && !this.table.coding.readsText) {
      this.at = stop;
      this.state = kernel.calls.ownerOf(kernel.get(this.cursor + ROW));
      this.written = kernel.get(this.cursor + WRITTEN);
    } else if (this.isReady && stop > this.at) {
      this.at = stop - 1;
      while (isContinuation(this.bytes[this.at])) this.at--;
      this.state = kernel.calls.undo(this.cursor);
      this.written = kernel.get(this.cursor + WRITTEN);
    }
    return this.state;
  }

  hold(state: number): void {
    this.state = state;
    if (this.isReady) this.setCursor();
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
    this.release();
    this.triedAt = this.table.kernel.get(this.cursor + AT);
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
      const isPlain = this.table.isPlain(code);
      if (isPlain && this.afterPlain && code !== 32 && this.at > this.triedAt) {
        this.read("", 0);
        this.setCursor();
        return;
      }
      this.read(String.fromCodePoint(code), code);
      this.afterPlain = isPlain;
      this.at += utf8Length(code);
    }
  }

  private setCursor(): void {
    const { kernel } = this.table;
    this.makeRoom();
    kernel.set(this.cursor + AT, this.at);
    kernel.set(this.cursor + ROW, kernel.calls.rowOf(this.state));
    kernel.set(this.cursor + WRITTEN, this.written);
    this.isReady = true;
  }

  private makeRoom(): void {
    if (this.written - this.outputStart <= SLICE) return;
    this.spilled.push(this.bytes.slice(this.outputStart, this.written));
    this.written = this.outputStart;
  }

  private step(token: string): void {
    const { kernel } = this.table;
    this.table.ensureRoom();
    const cell = this.table.cellFor(this.state, token);
    const output = kernel.get(cell + OUTPUT);
    this.state = kernel.get(cell + TARGET);
    for (let at = output + ITEMS, end = at + kernel.get(output + SIZE); at < end; at += WORD) {
      if (!isContinuation(kernel.get(at))) this.makeRoom();
      this.bytes[this.written++] = kernel.get(at);
    }
  }
}
