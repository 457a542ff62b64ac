import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { MODEL_MAGIC } from "../../learn/models/file.js";
import { HEADER_BYTES } from "../../runtime/table/sections.js";
import { MAGIC } from "../../runtime/table/table.js";
import { DecodeError, decodeText } from "../../text/decode.js";
import { attempt, Failure } from "../failure.js";
import { displayName, readChunks, writeOut } from "./descriptors.js";

/** Rule files and lexicons are read whole. */
const MAX_FILE_MEGABYTES = 256;

export function readBytes(path: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of readChunks(path, 1 << 20)) {
    size += chunk.length;
    if (size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new Failure(`${displayName(path)}: error: larger than ${MAX_FILE_MEGABYTES} MB. Split the file.`);
    }
    chunks.push(chunk.slice());
  }
  return Buffer.concat(chunks);
}

/** Whether bytes start like one of our binary files. Text that starts with the same letters has no zero after them. */
export const hasMagic = (bytes: Uint8Array, magic: number): boolean =>
  bytes.length >= HEADER_BYTES && Buffer.from(bytes.subarray(0, 4)).readUInt32LE() === magic && bytes[7] === 0;

export function readText(path: string, encoding?: string, bytes = readBytes(path)): string {
  const kind = hasMagic(bytes, MAGIC) ? "a compiled table" : hasMagic(bytes, MODEL_MAGIC) && "a trained model";
  if (kind) throw new Failure(`${displayName(path)}: error: this is ${kind}. Name a text file here.`);
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    throw new Failure(`${displayName(path)}:${error.line}:${error.column}: error: ${error.message}`);
  }
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Leaves either the whole new file or what was there before. `-` is standard output. */
export function writeAtomically(path: string, data: Uint8Array | string): void {
  if (path === "-") return void writeOut(data);
  attempt("write", path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (old && !old.isFile()) return writeFileSync(path, data);
    const target = old ? realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
    const descriptor = openSync(draft, "wx", old?.mode);
    // With a listener, a signal waits until this synchronous code has renamed or removed the draft.
    const postpone = (signal: NodeJS.Signals): void => void process.kill(process.pid, signal);
    for (const signal of INTERRUPTS) process.once(signal, postpone);
    try {
      writeFileSync(descriptor, data);
      fsyncSync(descriptor);
      renameSync(draft, target);
    } finally {
      closeSync(descriptor);
      rmSync(draft, { force: true });
      setImmediate(() => {
        for (const signal of INTERRUPTS) process.off(signal, postpone);
      });
    }
  });
}
