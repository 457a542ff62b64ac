import { EncodingError, UnknownLetterError } from "../../runtime/errors.js";
import { chooseEncoding, createDecoder, DecodeError, notUtf8 } from "../../text/decode.js";
import { ESCAPE, UNFINISHED_CODE, withoutTerminalCodes } from "../../text/terminal-codes.js";
import { Failure, withFlags } from "../failure.js";

const ESCAPE_BYTE = ESCAPE.charCodeAt(0);

interface CodeFilter {
  /** Gives a chunk of UTF-8 without its terminal codes. The result does not depend on where chunks are cut. */
  filter(chunk: Uint8Array, isLast: boolean): Uint8Array;
  /** The last chunk ended in what may be the start of a code. */
  isHolding(): boolean;
}

export function createCodeFilter(): CodeFilter {
  let held = "";
  return {
    isHolding: () => held !== "",
    filter(chunk, isLast) {
      // A `Buffer` is searched natively, so plain text costs next to nothing.
      const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      if (!held && !bytes.includes(ESCAPE_BYTE)) return chunk;
      // Latin-1 keeps each byte, also of a character that is cut.
      const text = held + bytes.toString("latin1");
      held = isLast ? "" : (UNFINISHED_CODE.exec(text)?.[0] ?? "");
      return Buffer.from(withoutTerminalCodes(text.slice(0, text.length - held.length)), "latin1");
    },
  };
}

/** Enough to know any byte-order mark. */
const MARK_BYTES = 4;

interface Converter {
  /** Gives a chunk as UTF-8 without terminal codes; call it without one at the end. Throws a `DecodeError`. */
  convert(chunk?: Uint8Array): Uint8Array;
  /** The input has turned out to be UTF-8 already, and none of it is held back. */
  isPlain(): boolean;
}

export function createConverter(encoding?: string, keepsCodes = false): Converter {
  const { filter, isHolding } = createCodeFilter();
  let start: Uint8Array | undefined = new Uint8Array();
  let decode: ((bytes?: Uint8Array) => string) | undefined;
  return {
    isPlain: () => !start && !decode && !isHolding(),
    convert(chunk) {
      let bytes = chunk ?? new Uint8Array();
      if (start) {
        if (start.length > 0) bytes = Buffer.concat([start, bytes]);
        // A line that is complete must be answered at once, however short.
        if (chunk && bytes.length < MARK_BYTES && !bytes.includes(10)) {
          start = Uint8Array.from(bytes);
          return new Uint8Array();
        }
        start = undefined;
        const chosen = chooseEncoding(bytes, encoding);
        if (chosen !== "utf-8") decode = createDecoder(chosen);
      }
      if (decode) bytes = Buffer.from(decode(bytes) + (chunk ? "" : decode()));
      return keepsCodes ? bytes : filter(bytes, !chunk);
    },
  };
}

/** Turns an error in a text into a `Failure` with its place. Any other error comes back as it is. */
export function placeError(error: unknown, name: string, linesBefore = 0): unknown {
  const at = ({ line, column }: { line: number; column: number }, message: string): Failure =>
    new Failure(`${name}:${linesBefore + line}:${column}: error: ${message}`);
  if (error instanceof EncodingError)
    return at(error, withFlags(new DecodeError(notUtf8(error.byte), error.line, error.column)));
  if (error instanceof DecodeError) return at(error, withFlags(error));
  if (!(error instanceof UnknownLetterError)) return error;
  return at(error.letter, withFlags(error));
}
