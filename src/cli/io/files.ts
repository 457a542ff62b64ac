import { isUtf8 } from "node:buffer";
import { NORMALIZER_MAGIC } from "../../compiler/normalizer/format.js";
import { MODEL_MAGIC } from "../../learn/models/file.js";
import { MAGIC } from "../../runtime/table/format.js";
import { HEADER_BYTES } from "../../runtime/table/sections.js";
import { decodeText } from "../../text/decode.js";
import { blaming, FileFailure } from "../failure.js";
import { displayName, readBytes } from "./descriptors.js";

/** Whether bytes start like one of our binary files. Text that starts with the same letters has no zero after them. */
export const hasMagic = (bytes: Uint8Array, magic: number): boolean =>
  bytes.length >= HEADER_BYTES && Buffer.from(bytes.subarray(0, 4)).readUInt32LE() === magic && bytes[7] === 0;

const BINARY_FILES: [magic: number, kind: string][] = [
  [MAGIC, "a compiled table"],
  [MODEL_MAGIC, "a trained model"],
  [NORMALIZER_MAGIC, "a normalizer compiled for C and Python"],
];

export function readText(path: string, encoding?: string, bytes = readBytes(path)): string {
  const kind = BINARY_FILES.find(([magic]) => hasMagic(bytes, magic))?.[1];
  if (kind) throw new FileFailure(displayName(path), `this is ${kind}. Name a text file here.`);
  // One encoding is given for all files of a call. In UTF-16, any space, tab or line end has a zero byte.
  const isOther = encoding?.startsWith("utf-16") && !bytes.includes(0) && isUtf8(bytes);
  return blaming(displayName(path), () => decodeText(bytes, isOther ? undefined : encoding));
}
