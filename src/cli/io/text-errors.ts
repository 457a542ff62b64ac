import { EncodingError, UnknownLetterError } from "../../runtime/errors.js";
import { DecodeError, notUtf8 } from "../../text/decode.js";
import { Failure, withFlags } from "../failure.js";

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
