import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { attempt, errorCode } from "../failure.js";

/** Blocking reads and writes. They cost less than streams, and a full pipe holds the writer back by itself. */

export const STANDARD_INPUT = "-";
export const displayName = (path: string): string => (path === STANDARD_INPUT ? "standard input" : path);

/** Another process may have left a shared descriptor non-blocking; then wait and try again. */
function whenReady(operation: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(10, 2 * pause)) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

const writerTo =
  (descriptor: number, name: string) =>
  (data: Uint8Array | string): void => {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    attempt("write", name, () => {
      for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(descriptor, bytes, at));
    });
  };

export const writeOut = writerTo(1, "standard output");
/** For a listing on standard error that was asked for, and so counts as a result. */
export const writeListing = writerTo(2, "standard error");

export function writeError(message: string): void {
  try {
    writeListing(message);
  } catch {
    // A message that nobody can read is no reason to leave the work undone.
  }
}

export const openInput = (path: string): number =>
  path === STANDARD_INPUT ? 0 : attempt("read", path, () => openSync(path, "r"));

export function closeInput(descriptor: number): void {
  if (descriptor !== 0) closeSync(descriptor);
}

/** Reads what has arrived, waiting only if nothing has. Gives 0 at the end. */
export const readInto = (descriptor: number, name: string, buffer: Uint8Array): number =>
  attempt("read", name, () => whenReady(() => readSync(descriptor, buffer)));

/** Yields a file, or standard input, as it arrives. Each chunk is valid until the next. */
export function* readChunks(path: string, size = 1 << 16): Generator<Uint8Array> {
  const descriptor = openInput(path);
  const buffer = new Uint8Array(size);
  const read = (): number => readInto(descriptor, displayName(path), buffer);
  try {
    for (let length = read(); length > 0; length = read()) yield buffer.subarray(0, length);
  } finally {
    closeInput(descriptor);
  }
}
