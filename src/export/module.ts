import { load } from "../runtime/model.js";

/** An expression for some bytes, which needs no `eval`, `fetch` or bundler. Base64 can close no string or comment. */
export function bytesExpression(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `Uint8Array.from(atob("${base64}"), (char) => char.charCodeAt(0))`;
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
