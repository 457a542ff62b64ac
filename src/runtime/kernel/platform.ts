// All that the kernel does to its memory, where it runs as JavaScript. The WebAssembly build has
// scripts/kernel/platform.ts in this file's place.
import { MEMORY_END, WORD } from "./layout.js";

let memory: { bytes: Uint8Array; view: DataView };
let view: DataView;

/** Makes this the memory of the calls that follow. A call runs to its end, so no other can come between. */
export function select(chosen: typeof memory): void {
  memory = chosen;
  view = chosen.view;
}

export function grow(size: number): void {
  const bytes = new Uint8Array(size);
  bytes.set(memory.bytes);
  // WebAssembly empties the old memory, by which the host knows to take the new one.
  setWord(MEMORY_END, 0);
  select(Object.assign(memory, { bytes, view: new DataView(bytes.buffer) }));
}

export const rotate = (value: number, bits: number): number => (value << bits) | (value >>> -bits);
export const byteAt = (at: number): number => view.getUint8(at);
export const wordAt = (at: number): number => view.getInt32(at, true);
export const setWord = (at: number, value: number): void => view.setInt32(at, value, true);
export const move = (to: number, from: number, size: number): void =>
  void memory.bytes.copyWithin(to, from, from + size);

/** Like `move`, for a few whole words that do not overlap. */
export function copy(to: number, from: number, size: number): void {
  for (let done = 0; done < size; done += WORD) setWord(to + done, wordAt(from + done));
}

/** Like `copy`, but it may overwrite up to WIDE bytes more. */
export const copyWide = copy;

export function isSame(one: number, other: number, size: number): boolean {
  for (let done = 0; done < size; done += WORD) if (wordAt(one + done) !== wordAt(other + done)) return false;
  return true;
}
