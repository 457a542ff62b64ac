#!/usr/bin/env node
import { EncodingError } from "../runtime/errors.js";
import { type ByteStream, createByteStream } from "../runtime/stream.js";
import { displayName, readChunks, STANDARD_INPUT, writeOut } from "./descriptors.js";
import { exitWith, Failure } from "./failure.js";
import { loadTableFile } from "./tables.js";

/** Gives whether the output ended in the middle of a line. */
function transcribeFile(stream: ByteStream, path: string, lineIsOpen: boolean): boolean {
  let open = lineIsOpen;
  const write = (bytes: Uint8Array): void => {
    writeOut(bytes);
    if (bytes.length > 0) open = bytes[bytes.length - 1] !== 10;
  };
  if (open) write(Uint8Array.of(10));
  try {
    for (const chunk of readChunks(path)) stream.pushTo(chunk, write);
    write(stream.end());
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new Failure(`${displayName(path)}: error: ${error.message}. Save the file as UTF-8.`);
  }
  return open;
}

function run([table, ...paths]: string[]): void {
  const stream = createByteStream(loadTableFile(table));
  let open = false;
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) open = transcribeFile(stream, path, open);
}

async function main(args: string[]): Promise<void> {
  // Loading the argument parser takes longer than a short run, so a call without flags does without it.
  if (args.length > 0 && !args.some((arg) => arg.startsWith("-"))) return run(args);
  const { parseRunArguments } = await import("./run-arguments.js");
  run(parseRunArguments());
}

main(process.argv.slice(2)).catch(exitWith);
