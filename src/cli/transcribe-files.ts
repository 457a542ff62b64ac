import { DecodeError, notUtf8 } from "../lexicon/decode.js";
import { EncodingError, UnknownLetterError } from "../runtime/errors.js";
import type { Model } from "../runtime/model.js";
import { createByteStream } from "../runtime/stream.js";
import { displayName, STANDARD_INPUT, writeOut } from "./descriptors.js";
import { Failure } from "./failure.js";
import { readAsUtf8 } from "./text-input.js";

export interface Job {
  model: Model;
  paths: string[];
  encoding?: string;
  /** Told before each file is read. */
  onFile?: (name: string) => void;
}

function describe(error: unknown): string | undefined {
  if (error instanceof EncodingError) return `${error.line}:${error.column}: error: ${notUtf8(error.byte)}`;
  if (error instanceof DecodeError) return `${error.line}:${error.column}: error: ${error.message}`;
  if (!(error instanceof UnknownLetterError)) return undefined;
  const remedy = "Give the word in --lexicon, or choose --unknown keep or drop.";
  return `${error.letter.line}:${error.letter.column}: error: ${error.message}. ${remedy}`;
}

export function transcribeFiles({ model, paths, encoding, onFile }: Job): void {
  const stream = createByteStream(model);
  let lineIsOpen = false;
  const write = (bytes: Uint8Array): void => {
    writeOut(bytes);
    if (bytes.length > 0) lineIsOpen = bytes[bytes.length - 1] !== 10;
  };
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    if (lineIsOpen) write(Uint8Array.of(10));
    onFile?.(displayName(path));
    try {
      for (const chunk of readAsUtf8(path, encoding)) stream.pushTo(chunk, write);
      write(stream.end());
    } catch (error) {
      const message = describe(error);
      throw message ? new Failure(`${displayName(path)}:${message}`) : error;
    }
  }
}
