import { EncodingError, UnknownLetterError } from "../../runtime/errors.js";
import { chooseEncoding, createDecoder, DecodeError, notUtf8 } from "../../text/decode.js";
import { Failure, withFlags } from "../failure.js";

/** Enough to know any byte-order mark. */
const MARK_BYTES = 4;

interface Converter {
  /** Gives a chunk as UTF-8; call it without one at the end. Throws a `DecodeError`. */
  convert(chunk?: Uint8Array): Uint8Array;
  /** The input has turned out to be UTF-8 already. */
  isPlain(): boolean;
}

export function createConverter(encoding?: string): Converter {
  let start: Uint8Array | undefined = new Uint8Array();
  let decode: ((bytes?: Uint8Array) => string) | undefined;
  return {
    isPlain: () => !start && !decode,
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
      return decode ? Buffer.from(decode(bytes) + (chunk ? "" : decode())) : bytes;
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
