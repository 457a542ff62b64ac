import { WASM_AT_HAND } from "./at-hand.js";
import * as source from "./kernel/index.js";
import { FREE, HEAP, MEMORY_END, WORD } from "./kernel/layout.js";
import { select } from "./kernel/platform.js";

/** As in scripts/kernel/build.ts. */
const FIRST_SIZE = 1 << 20;

/** What gives an instance of the kernel as WebAssembly. Without one, it runs as JavaScript. */
export type Wasm = (() => object | undefined) | null;

/** One memory, and the kernel's functions over it. */
export class Kernel {
  /** Once it has used more bytes than this, it is dropped before the next block, and its rows with it. */
  cap = 64_000_000;
  private readonly opened = new WeakMap<object, unknown>();
  private readonly instance?: typeof source & { memory: { buffer: ArrayBuffer } };
  private readonly memory: Parameters<typeof select>[0];
  private view: Int32Array;

  constructor(wasm: Wasm = WASM_AT_HAND) {
    this.instance = wasm?.() as Kernel["instance"];
    const buffer = this.instance?.memory.buffer ?? new ArrayBuffer(FIRST_SIZE);
    this.memory = { bytes: new Uint8Array(buffer), view: new DataView(buffer) };
    this.view = new Int32Array(buffer);
    this.view.set([HEAP, FIRST_SIZE], FREE / WORD);
  }

  get calls(): typeof source {
    if (!this.instance) select(this.memory);
    return this.instance ?? source;
  }

  /** Valid until the memory grows, which any call may make it do. */
  get words(): Int32Array {
    if (!this.view[MEMORY_END / WORD]) this.view = new Int32Array((this.instance?.memory ?? this.memory.bytes).buffer);
    return this.view;
  }

  /** Gives the address of a copy of some numbers, each in `width` bytes, with their size before it and `room` zeros after. */
  put(numbers: ArrayLike<number>, width = WORD, room = 0): number {
    const address = this.calls.allocate(WORD + width * numbers.length + room) + WORD;
    const { words } = this;
    words[address / WORD - 1] = width * numbers.length;
    new [Uint8Array, Uint16Array, Int32Array][width >> 1](words.buffer as ArrayBuffer, address).set(numbers);
    return address;
  }

  /** Gives what `open` gave for the same thing before, if it did. All models share a machine and its rows so. */
  shared<Opened>(thing: object, open: () => Opened): Opened {
    if (!this.opened.has(thing)) this.opened.set(thing, open());
    return this.opened.get(thing) as Opened;
  }
}
