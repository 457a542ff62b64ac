import { decodeAt, utf8Length } from "../runtime/utf8.js";

/** The bytes of a file are not text in the encoding tried. */
export class DecodeError extends Error {
  override name = "DecodeError";
  line: number;
  column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

export const notUtf8 = (byte: number): string =>
  `byte 0x${byte.toString(16).toUpperCase()} is not UTF-8. Save the file as UTF-8, or name its encoding, ` +
  "as in --encoding windows-1253 (or iso-8859-7, windows-1252, latin1).";

/** The standard name of an encoding, or undefined if there is none of that label. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^latin-(?=\d)/i, "latin").replace(/^utf-?16/i, "utf-16")).encoding;
  } catch {
    return undefined;
  }
}

const SNIFFED_BYTES = 4096;

/** A byte-order mark decides, then the encoding given, then the look of the first bytes. */
export function chooseEncoding(start: Uint8Array, given?: string): string {
  const head = [...start.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (head === "fffe0000" || head === "0000feff") throw new DecodeError("this is UTF-32. Save it as UTF-8.", 1, 1);
  if (head === "504b0304") throw new DecodeError("this is a zip archive, such as .xlsx. Save it as plain text.", 1, 1);
  if (head.startsWith("1f8b08")) throw new DecodeError("this is compressed with gzip. Unpack it first.", 1, 1);
  if (head.startsWith("efbbbf")) return "utf-8";
  if (head.startsWith("fffe")) return "utf-16le";
  if (head.startsWith("feff")) return "utf-16be";
  if (given) return given;
  // In UTF-16, most alphabets have a byte under 9 in every other place. Text in UTF-8 has no such bytes.
  const low = [0, 0];
  const sample = start.subarray(0, SNIFFED_BYTES);
  sample.forEach((byte, at) => {
    if (byte < 9) low[at % 2]++;
  });
  const side = low[1] > low[0] ? 1 : 0;
  const isUtf16 = sample.length >= 4 && low[side] > sample.length / 4 && low[1 - side] < low[side] / 4;
  return isUtf16 ? ["utf-16be", "utf-16le"][side] : "utf-8";
}

/** The line and column after some text, given those before it. */
function advance([line, column]: [number, number], text: string): [number, number] {
  const lines = text.split(text.includes("\n") ? "\n" : "\r");
  return [line + lines.length - 1, (lines.length > 1 ? 1 : column) + (lines.at(-1) as string).length];
}

/** Decodes any encoding but UTF-8, in chunks. Call it without bytes at the end. */
export function createDecoder(encoding: string): (bytes?: Uint8Array) => string {
  const lenient = new TextDecoder(encoding);
  const strict = new TextDecoder(encoding, { fatal: true });
  let place: [number, number] = [1, 1];
  return (bytes) => {
    // Without `stream`, some versions of Node read windows-1252 as ISO 8859-1.
    const options = { stream: bytes !== undefined };
    const text = lenient.decode(bytes, options);
    try {
      strict.decode(bytes, options);
    } catch {
      const [line, column] = advance(place, text.split("\ufffd")[0]);
      throw new DecodeError(`these bytes are not ${encoding}. Name the right encoding with --encoding.`, line, column);
    }
    place = advance(place, text);
    return text;
  };
}

/** UTF-8 and UTF-16 need no `encoding`. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const chosen = chooseEncoding(bytes, encoding);
  if (chosen !== "utf-8") {
    const decode = createDecoder(chosen);
    return decode(bytes) + decode();
  }
  try {
    return new TextDecoder(chosen, { fatal: true }).decode(bytes);
  } catch {
    let at = 0;
    for (let code = decodeAt(bytes, 0, bytes.length); code >= 0; code = decodeAt(bytes, at, bytes.length))
      at += utf8Length(code);
    throw new DecodeError(notUtf8(bytes[at]), ...advance([1, 1], new TextDecoder().decode(bytes.subarray(0, at))));
  }
}
