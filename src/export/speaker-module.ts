import { type Allowed, checkOptions } from "../runtime/arguments.js";
import { configure } from "../runtime/configure.js";
import { load } from "../runtime/model.js";
import type { SymbolMap } from "../runtime/options/symbols.js";
import { type DataFile, linesOf } from "../text/normalize/definitions.js";
import type { Normalizer } from "../text/normalize/normalizer.js";
import { bytesExpression } from "./module.js";

export interface SpeakerModuleOptions {
  normalize?: Normalizer;
  /** As for `configure`, but a notation is the bytes of its table. */
  symbols?: "ipa" | "x-sampa" | SymbolMap | Uint8Array;
}

const ALLOWED: Record<keyof SpeakerModuleOptions, Allowed> = {
  normalize: { what: "a normalizer", test: (value) => Array.isArray((value as Normalizer).files) },
  symbols: { what: "symbols, or the bytes of a notation", test: (value) => !Object(value).table },
};

/** A script that declares `runtime`, an object with the functions that the module calls. The build puts it here. */
declare const EMBEDDED_SPEECH: string;

/** Data as an expression that cannot end a script element, and has the same meaning in any encoding. */
const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -;=-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Without comments, and without the folders of the machine that exports. */
const shipped = ({ name, text }: DataFile): DataFile => ({
  name: name.replace(/.*[\\/]/, ""),
  text: linesOf(text).join("\n"),
});

function symbolsExpression(symbols: SpeakerModuleOptions["symbols"]): string {
  if (symbols instanceof Uint8Array) return `runtime.load(${bytesExpression(symbols)})`;
  if (typeof symbols !== "object") return symbols ? literal(symbols) : "undefined";
  return `new Map(${literal(symbols instanceof Map ? [...symbols] : Object.entries(symbols))})`;
}

const TYPES = `export interface Sentence {
  text: string;
  start: number;
  end: number;
  words: { text: string; start: number; end: number; phones: string }[];
  phones: string;
  codePoints: number[];
  /** The input of the voice's model. Empty without a voice. */
  ids: number[];
  wordOfId: number[];
}
export interface SpeakerOptions {
  /** A Piper voice's NAME.onnx.json, as text or parsed. */
  voice?: string | object;
  lexicon?: Record<string, string> | Map<string, string>;
  maxSigns?: number;
  wrapped?: boolean;
  onWarning?: (message: string) => void;
}
export interface Speaker {
  sentences(text: string): Sentence[];
  stream(): { push(piece: string): Sentence[]; end(): Sentence[] };
  follow(pieces: Iterable<string> | AsyncIterable<string>): AsyncGenerator<Sentence>;
  with(changes: SpeakerOptions): Speaker;
}
/** The phones of a text, normalized and in the symbols. */
export declare function transcribe(text: string): string;
declare const speaker: Speaker;
export default speaker;
`;

/** One ES module whose default export is a speaker, and its declarations. It throws what `load` and `configure` would. */
export function exportSpeaker(
  table: Uint8Array | ArrayBuffer,
  options: SpeakerModuleOptions = {},
): { text: string; types: string } {
  checkOptions(options, ALLOWED);
  const { normalize, symbols } = options;
  configure(load(table), { symbols: symbols instanceof Uint8Array ? load(symbols) : symbols });
  return {
    text: `// @ts-nocheck
// Made by \`rulec export\`. The code is under the MIT licence, and the data under that of its sources.
// Number words may be from CLDR, (c) Unicode, Inc., under the Unicode License v3.
${EMBEDDED_SPEECH}
const model = runtime.configure(runtime.load(${bytesExpression(new Uint8Array(table))}), {
  normalize: ${normalize ? `runtime.normalizerOf(${literal(normalize.files.map(shipped))})` : "undefined"},
  symbols: ${symbolsExpression(symbols)},
});

export const transcribe = (text) => model.transcribe(text);

export default runtime.createSpeaker(model);
`,
    types: TYPES,
  };
}
