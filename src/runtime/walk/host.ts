import { RulecError } from "../errors.js";
import { KERNEL_IN_BASE64 } from "../kernel/binary.generated.js";
import {
  addChain,
  addIndex,
  addLink,
  addMachine,
  addMatcher,
  addSection,
  addStore,
  addTokenWalk,
  allocate,
  chainCell,
  clearArena,
  clearRows,
  countLines,
  cutParts,
  decodeTargets,
  ownerOf,
  rowOf,
  startTrace,
  stateOf,
  tidyRows,
  tracePass,
  turn,
  undo,
  walkAll,
  walkOne,
  walkTokens,
} from "../kernel/index.js";
import { ARENA, ARENA_END, FULL_AT, ITEMS, MEMORY_END, RESULT, SIZE, STORE, WORD } from "../kernel/layout.js";
import { createSelector, type Host } from "../kernel/platform.js";
import type { Step } from "../memo.js";

const PAGE = 65_536;
/** What one more step may need once the kernel is full. */
const HEADROOM = 6_000_000;
const FOR_CELLS = { least: 12_000_000, byTableByte: 100, most: 50_000_000 };
/** The most that a byte of a table takes in the kernel. */
const UNPACKED = 20;

type Calls = typeof import("../kernel/index.js");

let compiled: WebAssembly.Module | undefined;

/** Nothing, where WebAssembly or its vector instructions are missing or forbidden. */
function inWebAssembly(pages: number, host: Host): [Calls, ArrayBuffer] | undefined {
  try {
    if (!compiled) {
      const text = atob(KERNEL_IN_BASE64);
      const binary = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) binary[at] = text.charCodeAt(at);
      compiled = new WebAssembly.Module(binary);
    }
    const memory = new WebAssembly.Memory({ initial: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory }, "platform.js": { ...host } });
    return [exports as unknown as Calls, memory.buffer];
  } catch {
    return undefined;
  }
}

function inJavaScript(pages: number, host: Host): [Calls, ArrayBuffer] {
  const buffer = new ArrayBuffer(pages * PAGE);
  const select = createSelector(buffer, host);
  // They are named one by one, since bundlers would keep a namespace even in apps that only load a table.
  const source: Calls = {
    addChain,
    addStore,
    addIndex,
    addLink,
    addMachine,
    addMatcher,
    addSection,
    allocate,
    chainCell,
    clearRows,
    clearArena,
    addTokenWalk,
    ownerOf,
    countLines,
    cutParts,
    startTrace,
    tracePass,
    decodeTargets,
    rowOf,
    stateOf,
    tidyRows,
    turn,
    undo,
    walkAll,
    walkOne,
    walkTokens,
  };
  const calls = Object.entries<(...given: never[]) => unknown>(source).map(([name, call]) => [
    name,
    (...given: never[]) => {
      select();
      return call(...given);
    },
  ]);
  return [Object.fromEntries(calls), buffer];
}

/** An instance of the kernel with its memory, and the steps that it asks JavaScript for. */
export class Kernel {
  readonly calls: Calls;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** By store. */
  private readonly steps = new Map<number, Step>();
  private readonly roomForCells: number;

  /** `tableBytes` is the size of the parts of a table that it will be given. */
  constructor(tableBytes: number, wasm: boolean, moreRoom = 0) {
    this.roomForCells = moreRoom + Math.min(FOR_CELLS.least + FOR_CELLS.byTableByte * tableBytes, FOR_CELLS.most);
    const pages = Math.ceil((ARENA + UNPACKED * tableBytes + this.roomForCells + HEADROOM) / PAGE);
    const overflow = (): never => {
      throw new RulecError("too-long", "the stages multiply their input too many times");
    };
    const ask: Host["ask"] = (store, state, input, at) => {
      const output: number[] = [];
      this.words[at / WORD] = (this.steps.get(store) as Step)(state, input, output);
      const end = at + WORD * (1 + output.length);
      if (end > RESULT) overflow();
      this.words.set(output, at / WORD + 1);
      return end;
    };
    const [calls, buffer] = (wasm && inWebAssembly(pages, { ask, overflow })) || inJavaScript(pages, { ask, overflow });
    this.calls = calls;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.set(MEMORY_END, buffer.byteLength);
  }

  get isFull(): boolean {
    return this.get(ARENA_END) > this.get(FULL_AT);
  }

  get(address: number): number {
    return this.words[address >> 2];
  }

  set(address: number, value: number): void {
    this.words[address >> 2] = value;
  }

  /** Forgets all links and cells. `itemSize` is how many bytes it is to write for each number of an output. */
  clear(itemSize: number): void {
    this.calls.clearRows(itemSize);
    this.calls.clearArena();
    this.steps.clear();
  }

  /** Gives the store of a step that the kernel asks for. */
  host(step: Step): number {
    const store = this.calls.addStore(STORE);
    this.steps.set(store, step);
    return store;
  }

  /** After its chains are built: from here on it may fill its room for cells. */
  makeRoom(): void {
    this.set(FULL_AT, this.get(ARENA_END) + this.roomForCells);
  }

  itemsOf(list: number): Int32Array {
    return this.words.subarray((list + ITEMS) / WORD, (list + ITEMS + this.get(list + SIZE)) / WORD);
  }
}
