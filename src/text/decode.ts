import { checkArgument } from "../runtime/arguments.js";
import { RulecError, type Wording } from "../runtime/errors.js";
import { decodePrefix } from "../runtime/utf8.js";

/** The bytes of a file are not text in the encoding tried. */
export class DecodeError extends RulecError<"encoding"> {
  override name = "DecodeError";
  line: number;
  column: number;

  constructor(wording: Wording, line: number, column: number) {
    super("encoding", wording);
    this.line = line;
    this.column = column;
  }
}

/** In place of an encoding: the file must be in UTF-8 or UTF-16, because the user has no way to name another for it. */
export const UNICODE = "Unicode";

export const notUtf8 =
  (byte: number, encoding?: string): Wording =>
  (name) =>
    `byte 0x${byte.toString(16).toUpperCase()} is not UTF-8. ` +
    (encoding === UNICODE
      ? `Save it as UTF-8: ${name("encoding")} is for lexicons only.`
      : `Save the file as UTF-8, or name its encoding, as in ${name("encoding", "windows-1252")} for Western languages or ${name("encoding", "windows-1253")} for Greek.`);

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
      throw new DecodeError(
        (name) => `these bytes are not ${encoding}. Name the right one with ${name("encoding")}.`,
        line,
        column,
      );
    }
    place = advance(place, text);
    return text;
  };
}

/** A declaration stands at the very start, and is short. */
const DECLARATION_BYTES = 200;

/** The encoding that an XML file declares. One that can be read as ASCII is not in UTF-16, whatever it says. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, DECLARATION_BYTES));
  const label = /^<\?xml [^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1];
  return label === undefined || /^utf/i.test(label) ? undefined : encodingNamed(label);
}

const isBytes = (value: unknown): boolean => value instanceof ArrayBuffer || ArrayBuffer.isView(value);

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * The text of a whole file. `encoding` is for one that is neither UTF-8 nor UTF-16: text in an older encoding is all but
 * never valid UTF-8 from end to end, so files of both kinds can be read with one setting.
 */
export function decodeText(source: Uint8Array | ArrayBuffer, encoding?: string): string {
  checkArgument("the bytes", source, { what: "a Uint8Array or an ArrayBuffer", test: isBytes });
  checkArgument("the encoding", encoding, {
    what: "a name such as windows-1253 or latin1",
    test: (value) => value === undefined || (typeof value === "string" && encodingNamed(value) !== undefined),
  });
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const given = encoding === undefined || encoding === UNICODE ? undefined : encodingNamed(encoding);
  const marked = chooseEncoding(bytes, given?.startsWith("utf") ? given : undefined);
  const text = marked === "utf-8" ? strictUtf8(bytes) : undefined;
  // Text of only ASCII bytes shows nothing: ISO-2022-JP has no others.
  if (text !== undefined && (!given || given === marked || text.length < bytes.length)) return text;
  // Editors save a file as UTF-8 and leave its declaration alone, so that counts only now.
  const chosen = marked === "utf-8" ? chooseEncoding(bytes, given ?? declaredEncoding(bytes)) : marked;
  if (chosen !== "utf-8") {
    const decode = createDecoder(chosen);
    return decode(bytes) + decode();
  }
  const [, at] = decodePrefix(bytes);
  const place = advance([1, 1], new TextDecoder().decode(bytes.subarray(0, at)));
  throw new DecodeError(notUtf8(bytes[at], encoding), ...place);
}

/** A text, or the bytes of a file in UTF-8 or UTF-16. */
export type TextInput = string | Uint8Array | ArrayBuffer;

export function toText(source: TextInput): string {
  if (typeof source === "string") return source;
  checkArgument("the text", source, { what: "a string, or the bytes of a file", test: isBytes });
  return decodeText(source);
}
