import { DecodeError, decodeText } from "../../text/decode.js";
import { displayName, readChunks } from "./descriptors.js";
import { createConverter, placeError } from "./text-input.js";

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** A longer line is given in pieces, cut at spaces where there are any. */
const MAX_PIECE = 1 << 20;

export interface Lines {
  lines: string[];
  /** The number of the first, from 1. */
  first: number;
  /** The last is only the start of its line, which goes on as the first of the next batch. */
  isOpen: boolean;
}

/** Yields the lines of a text file of any size, in batches as they arrive. */
export function* readLines(path: string, encoding?: string): Generator<Lines> {
  const { convert } = createConverter(encoding);
  let rest: Uint8Array = new Uint8Array();
  let first = 1;
  let afterReturn = false;

  const batch = (bytes: Uint8Array, isOpen: boolean): Lines => {
    let text: string;
    try {
      text = decodeText(afterReturn && bytes[0] === 10 ? bytes.subarray(1) : bytes, "utf-8");
    } catch (error) {
      throw placeError(error, displayName(path), first - 1);
    }
    afterReturn = text.endsWith("\r");
    const lines = text.split(/\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    const taken = { lines, first, isOpen };
    first += lines.length - Number(isOpen);
    return taken;
  };

  try {
    for (const chunk of readChunks(path)) {
      const bytes = Buffer.concat([rest, convert(chunk)]);
      let cut = Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1;
      const isOpen = cut === 0 && bytes.length > MAX_PIECE;
      if (isOpen)
        cut = bytes.lastIndexOf(32) + 1 || bytes.findLastIndex((byte) => !isContinuation(byte)) || bytes.length;
      rest = bytes.subarray(cut);
      if (cut > 0) yield batch(bytes.subarray(0, cut), isOpen);
    }
    yield batch(Buffer.concat([rest, convert()]), false);
  } catch (error) {
    throw error instanceof DecodeError ? placeError(error, displayName(path)) : error;
  }
}
