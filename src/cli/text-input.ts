import { chooseEncoding, createDecoder } from "../lexicon/decode.js";
import { readChunks } from "./descriptors.js";

/** Enough to know any byte-order mark. */
const MARK_BYTES = 4;

/** Yields a text file as UTF-8, as it arrives. Each chunk is valid until the next. Throws a `DecodeError`. */
export function* readAsUtf8(path: string, encoding?: string, size?: number): Generator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  let decode: ((bytes?: Uint8Array) => string) | undefined;
  const convert = (bytes: Uint8Array): Uint8Array => {
    if (start) {
      const chosen = chooseEncoding(bytes, encoding);
      if (chosen !== "utf-8") decode = createDecoder(chosen);
      start = undefined;
    }
    return decode ? Buffer.from(decode(bytes)) : bytes;
  };
  for (const chunk of readChunks(path, size)) {
    const bytes: Uint8Array = start?.length ? Buffer.concat([start, chunk]) : chunk;
    // A line that is complete must be answered at once, however short.
    if (start && bytes.length < MARK_BYTES && !bytes.includes(10)) start = Uint8Array.from(bytes);
    else yield convert(bytes);
  }
  if (start) yield convert(start);
  if (decode) yield Buffer.from(decode());
}
