// All that the kernel does to its memory, and asks of its host, where it runs as JavaScript. The WebAssembly build has
// scripts/kernel/platform.ts in this file's place.
import { countLineFeeds } from "../utf8.js";

export interface Host {
  /** Writes the next state of a store's step at `at`, and its output after that. Gives where that ends. */
  ask(store: number, state: number, input: number, at: number): number;
  /** Throws, since one step has outgrown the memory. */
  overflow(): void;
}

let view: DataView;
let bytes: Uint8Array;
let host: Host;

/** Gives a function that makes these the memory and the host of the calls that follow. */
export function createSelector(buffer: ArrayBuffer, ownHost: Host): () => void {
  const ownView = new DataView(buffer);
  const ownBytes = new Uint8Array(buffer);
  return () => {
    view = ownView;
    bytes = ownBytes;
    host = ownHost;
  };
}

export const ask = (store: number, state: number, input: number, at: number): number =>
  host.ask(store, state, input, at);
export const overflow = (): void => host.overflow();

export const multiply = (a: number, b: number): number => Math.imul(a, b);
export const byteAt = (at: number): number => view.getUint8(at);
export const unitAt = (at: number): number => view.getUint16(at, true);
export const wordAt = (at: number): number => view.getInt32(at, true);
export const setByte = (at: number, value: number): void => view.setUint8(at, value);
export const setWord = (at: number, value: number): void => view.setInt32(at, value, true);

export function fill(start: number, end: number, value: number): void {
  bytes.fill(value, start, end);
}

/** It may copy up to WIDE_COPY bytes, whatever the length. No eight bytes of UTF-8 or of tokens are a NaN, so a double keeps their bits. */
export function copyWide(to: number, from: number, length: number): void {
  view.setFloat64(to, view.getFloat64(from, true), true);
  for (let done = 8; done < length; done += 8) view.setFloat64(to + done, view.getFloat64(from + done, true), true);
}

export const countLines = (start: number, end: number): number => countLineFeeds(bytes, end, start);

/** Reverses the bytes between two addresses. Gives 0 only if all of them are ASCII. */
export const turn = (start: number, end: number): number => bytes.subarray(start, end).reverse().length;
