import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { asFailure, attempt, errorCode, FileFailure } from "../failure.js";
import { GZIP_MAGIC, isGzip, type Read, unpacking } from "./gzip.js";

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

export const writerTo =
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

/** Ends a command that threw. A reader that has closed the pipe has all it wants, so that is no error. */
export function exitWith(error: unknown): void {
  if (errorCode(error) === "EPIPE") process.exit(0);
  if (String(errorCode(error)).startsWith("commander.")) process.exit((error as { exitCode: number }).exitCode ? 2 : 0);
  const { message, status } = asFailure(error);
  writeError(`${message}\n`);
  process.exit(status);
}

/** All writes are synchronous, so nothing is left to wait for but V8's compiler threads. */
export const exitAtOnce = (): void => process.exit();

/**
 * Large arrays start 16 bytes into a page. Some AMD processors copy a file's pages to such a place at a fifth of their
 * speed, so this one starts further in.
 */
export const createReadBuffer = (size: number): Uint8Array => new Uint8Array(new ArrayBuffer(size + 112), 112);

/** Reads what has arrived, waiting only if nothing has. Gives 0 at the end. */
export const readInto = (descriptor: number, name: string, buffer: Uint8Array): number =>
  attempt("read", name, () => whenReady(() => readSync(descriptor, buffer)));

/** A file, or standard input, which is unpacked if it is gzipped. */
export interface Input {
  name: string;
  descriptor: number;
  read: Read;
  /** Known after the first read. If not, other threads may go on reading from the descriptor. */
  isPacked(): boolean;
  close(): void;
}

export function openInput(path: string): Input {
  const name = displayName(path);
  const descriptor = path === STANDARD_INPUT ? 0 : attempt("read", path, () => openSync(path, "r"));
  const readRaw: Read = (buffer) => readInto(descriptor, name, buffer);
  let read: Read = (buffer) => {
    let length = readRaw(buffer);
    if (length === 1 && buffer[0] === GZIP_MAGIC[0]) length += readRaw(buffer.subarray(1));
    const start = buffer.subarray(0, length);
    read = isGzip(start) ? unpacking(name, start, readRaw) : readRaw;
    return read === readRaw ? length : read(buffer);
  };
  return {
    name,
    descriptor,
    read: (buffer) => read(buffer),
    isPacked: () => read !== readRaw,
    close: () => descriptor === 0 || closeSync(descriptor),
  };
}

/** Yields an input as it arrives. Each chunk is valid until the next. */
export function* readChunks(path: string, size = 1 << 16): Generator<Uint8Array> {
  const { read, close } = openInput(path);
  const buffer = new Uint8Array(size);
  try {
    for (let length = read(buffer); length > 0; length = read(buffer)) yield buffer.subarray(0, length);
  } finally {
    close();
  }
}

/** Rule files and lexicons are read whole. */
const MAX_FILE_MEGABYTES = 256;

export function readBytes(path: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of readChunks(path, 1 << 20)) {
    size += chunk.length;
    if (size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new FileFailure(displayName(path), `larger than ${MAX_FILE_MEGABYTES} MB. Split the file.`);
    }
    chunks.push(chunk.slice());
  }
  return Buffer.concat(chunks);
}
