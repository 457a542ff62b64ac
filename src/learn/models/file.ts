import { sealSections } from "../../compiler/sections.js";
import { checksum } from "../../runtime/checksum.js";
import { HEADER_BYTES, type Numbers } from "../../runtime/table.js";

/** "RMDL", read as a little-endian word. */
export const MODEL_MAGIC = 0x4c444d52;
const MODEL_VERSION = 1;

/** The bytes are not a statistical model that this version can use. */
export class ModelError extends Error {
  override name = "ModelError";
  code: "not-a-model" | "version" | "damaged";

  constructor(code: ModelError["code"], message: string) {
    super(message);
    this.code = code;
  }
}

export function checkModel(holds: boolean): asserts holds {
  if (!holds) throw new ModelError("damaged", "the model is damaged: copy or train it again");
}

/** A model file has the header and sections of a table. Its first section is JSON, which says what the others are. */
export const writeModelFile = (description: { method: string }, arrays: ArrayLike<number>[]): Uint8Array =>
  sealSections(MODEL_MAGIC, MODEL_VERSION, [JSON.stringify(description), ...arrays]);

export function readModelFile(source: Uint8Array | ArrayBuffer): {
  description: Record<string, unknown>;
  arrays: Numbers[];
} {
  const bytes = new Uint8Array(Math.max(HEADER_BYTES, Math.ceil(source.byteLength / 4) * 4));
  bytes.set(new Uint8Array(source));
  const words = new Int32Array(bytes.buffer);
  if (words[0] !== MODEL_MAGIC) throw new ModelError("not-a-model", "not a model: make one with `rulec train`");
  checkModel(words[2] === source.byteLength && words[3] === checksum(words.subarray(HEADER_BYTES / 4)));
  if (words[1] !== MODEL_VERSION) {
    throw new ModelError("version", `the model has format ${words[1]}, not ${MODEL_VERSION}: update rulec`);
  }
  const arrays: Numbers[] = [];
  for (let at = HEADER_BYTES; at < bytes.length; ) {
    const [count, widthLog] = [words[at / 4] >>> 2, words[at / 4] & 3];
    const start = at + 4;
    at = start + Math.ceil((count * 2 ** widthLog) / 4) * 4;
    checkModel(widthLog < 3 && at <= bytes.length);
    arrays.push(new [Uint8Array, Uint16Array, Uint32Array][widthLog](bytes.buffer, start, count));
  }
  let description: unknown;
  try {
    description = JSON.parse(new TextDecoder().decode(arrays.shift()));
  } catch {
    checkModel(false);
  }
  checkModel(typeof description === "object" && description !== null);
  return { description: description as Record<string, unknown>, arrays };
}

export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

export const isNumbers = (value: unknown, length: number): value is number[] =>
  Array.isArray(value) &&
  value.length === length &&
  value.every((item) => Math.abs(item) < 1e6 && typeof item === "number");

export const isInteger = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
