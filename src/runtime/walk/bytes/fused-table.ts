import { MAX_CELLS } from "../../constants.js";
import {
  CHAIN,
  COLUMN_STEP,
  COLUMNS,
  CR_LF,
  CURSORS,
  FIRST_COLUMN,
  FROM,
  KEY,
  NO_COLUMN,
  NOT_PLAIN,
  ORIGIN,
  PAIRS,
  TARGET,
  TWO_SPACES,
} from "../../kernel/layout.js";
import { decodeAt } from "../../utf8.js";
import { Kernel } from "../host.js";
import { Linker, numberKernelTokens, tableBytesOf } from "../links.js";
import type { Pass } from "../pass.js";

/** How tokens stand in the UTF-8 that a run of passes reads and writes. */
export interface Coding {
  /** The token of a character that needs no preparer, or else the empty string. */
  plainToken(code: number): string;
  bytesOf(token: string): number[];
  /** It reads the user's text, where spaces run together and CR LF is one line end. */
  readsText: boolean;
}

/** Someone with a state of the table, which it must give up while the table starts afresh. */
export interface Holder {
  release(): number;
  hold(state: number): void;
}

/** A run of passes as one chain of a kernel, from characters to bytes. An input is a character's key, or ~token. */
export class FusedTable {
  readonly kernel: Kernel;
  readonly coding: Coding;
  readonly holders: Holder[] = [];
  start = 0;
  private readonly passes: Pass[];
  private readonly tokens = numberKernelTokens();
  /** By code point: its token plus one, or -1, or 0 before it is met. */
  private readonly ids = new Int32Array(1 << 16);
  /** By token. */
  private readonly columns = new Map<number, number>();
  private linker!: Linker;

  constructor(passes: Pass[], coding: Coding, wasm: boolean) {
    this.passes = passes;
    this.coding = coding;
    this.kernel = new Kernel(tableBytesOf(passes), wasm);
    this.kernel.bytes.fill(NO_COLUMN, PAIRS, CURSORS);
    this.open();
    this.kernel.makeRoom();
  }

  /** Before a slice, while no cursor stands on a row. */
  tidy(): void {
    if (!this.kernel.calls.tidyRows()) this.restart();
    this.ensureRoom();
  }

  /** Whether a kernel can take the character. */
  isPlain(code: number): boolean {
    if (code > 0xffff) return false;
    if (this.ids[code] === 0) {
      const token = this.coding.plainToken(code);
      this.ids[code] = token ? this.tokens[0](token) + 1 : -1;
    }
    return this.ids[code] > 0;
  }

  /** Before a step outside a walk. */
  ensureRoom(): void {
    if (this.kernel.isFull || this.linker.cells.length > MAX_CELLS) this.restart();
  }

  cellFor(state: number, token: string): number {
    return this.cellOf(state, ~this.tokens[0](token));
  }

  /** Forgets everything, and finds the holders' states again by the inputs that first led to them. */
  private restart(): void {
    const { kernel, holders } = this;
    const paths = holders.map((holder) => {
      const path: number[] = [];
      for (let at = holder.release(); at !== this.start; at = kernel.get(kernel.get(at + ORIGIN) + FROM))
        path.push(kernel.get(kernel.get(at + ORIGIN) + KEY));
      return path;
    });
    this.open();
    const step = (from: number, key: number): number => kernel.get(this.cellOf(from, ~this.idOfKey(key)) + TARGET);
    for (const [index, path] of paths.entries()) holders[index].hold(path.reduceRight(step, this.start));
    kernel.makeRoom();
  }

  private cellOf(state: number, input: number): number {
    return this.kernel.calls.chainCell(this.kernel.get(CHAIN), state, input);
  }

  private isSkipped(key: number): boolean {
    return this.coding.readsText && (key === TWO_SPACES || key === CR_LF);
  }

  /** Negative if the key is of no plain character. */
  private idOfKey(key: number): number {
    if (key < 0) return ~key;
    const code = decodeAt(Uint8Array.of(key, key >> 8, key >> 16), 0, 3);
    return code >= 0 && this.isPlain(code) ? this.ids[code] - 1 : -1;
  }

  private columnOf(key: number): number {
    if (key === TWO_SPACES || key === CR_LF) return NO_COLUMN;
    const id = this.idOfKey(key);
    if (id < 0) return NOT_PLAIN;
    if (!this.coding.readsText) return key < 0x80 ? key : NO_COLUMN;
    if (key > 0xffff) return NO_COLUMN;
    const { columns } = this;
    if (!columns.has(id) && FIRST_COLUMN + columns.size < COLUMNS) columns.set(id, FIRST_COLUMN + columns.size);
    return columns.get(id) ?? NO_COLUMN;
  }

  private open(): void {
    const { kernel, tokens, coding } = this;
    kernel.clear(1);
    const linker = new Linker(kernel, tokens, false);
    const encoder = linker.stateless((id, output) => output.push(...coding.bytesOf(tokens[1][id])), 0);
    const first = linker.passes(this.passes, encoder);
    const reader = linker.stateless((key, output) => this.isSkipped(key) || output.push(this.idOfKey(key)), first);
    const chain = kernel.calls.addChain(reader);
    kernel.set(CHAIN, chain);
    kernel.set(
      COLUMN_STEP,
      kernel.host((_, key) => this.columnOf(key)),
    );
    this.linker = linker;
    this.start = kernel.calls.stateOf(chain);
  }
}
