import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { attempt, errorCode } from "./failure.js";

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
export const writeError = writerTo(2, "standard error");

/** Yields a file, or standard input, as it arrives. Each chunk is valid until the next. */
export function* readChunks(path: string, size = 1 << 16): Generator<Uint8Array> {
  const descriptor = path === STANDARD_INPUT ? 0 : attempt("read", path, () => openSync(path, "r"));
  const buffer = new Uint8Array(size);
  try {
    for (;;) {
      const length = attempt("read", displayName(path), () => whenReady(() => readSync(descriptor, buffer)));
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
