import { load } from "../runtime/model.js";

/** Printable ASCII that can close or open no string, comment, script or entity. An escape is below every digit. */
const DIGITS = Array.from({ length: 127 }, (_, code) => String.fromCharCode(code))
  .slice("%".charCodeAt(0))
  .filter((char) => !"&'/<>\\`".includes(char));
const ESCAPES = [" ", "!", "#"];
const CODES = ["", ...ESCAPES].flatMap((prefix) => DIGITS.map((digit) => prefix + digit));

/** The text opens with the codes of the bytes 0 to 255, in order. An array of bytes stores -256 as 0. */
const DECODER = `(text, size) => {
  const byteOf = new Uint8Array(${DIGITS[0].charCodeAt(0)} << 7), bytes = new Uint8Array(size);
  for (let at = 0, count = -256; count < size; count++) {
    let code = text.charCodeAt(at++);
    if (code < ${DIGITS[0].charCodeAt(0)}) code = code << 7 | text.charCodeAt(at++);
    if (count < 0) byteOf[code] = count;
    else bytes[count] = byteOf[code];
  }
  return bytes;
}`;

/**
 * An expression for some bytes, which needs no `eval`, `fetch` or bundler. A byte is always the same text, one
 * character if it is common and two if not, so gzip finds the repeats that it would in the file. Base64 hides them.
 */
export function bytesExpression(bytes: Uint8Array): string {
  const uses = Array<number>(256).fill(0);
  for (const byte of bytes) uses[byte]++;
  const commonestFirst = [...uses.keys()].sort((a, b) => uses[b] - uses[a]);
  const codes = uses.map((_, byte) => CODES[commonestFirst.indexOf(byte)]);
  const text = codes.join("") + Array.from(bytes, (byte) => codes[byte]).join("");
  return `(${DECODER})("${text}", ${bytes.length})`;
}

const SUMMARY = "Joins each word's phones and copies what lies between words.";

/** A script that declares `runtime`, an object with `load`. The build bundles it from src/runtime and puts it here. */
declare const EMBEDDED_RUNTIME: string;

/** One ES module with a table and the runtime, and its declarations. Throws a `TableError` for bytes that are no table. */
export function exportModule(table: Uint8Array | ArrayBuffer): { text: string; types: string } {
  load(table);
  return {
    text: `// @ts-nocheck
// Made by \`rulec export\`. The runtime is under the MIT licence, and the table under that of its rules.
${EMBEDDED_RUNTIME}
const model = runtime.load(${bytesExpression(new Uint8Array(table))});

/**
 * ${SUMMARY}
 * @param {string} text
 * @returns {string}
 */
export function transcribe(text) {
  return model.transcribe(text);
}

export default { transcribe };
`,
    types: `/** ${SUMMARY} */
export declare function transcribe(text: string): string;
declare const model: { transcribe: typeof transcribe };
export default model;
`,
  };
}
