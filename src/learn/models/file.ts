import { RulecError } from "../../runtime/errors.js";
import { type Numbers, readSections } from "../../runtime/table/sections.js";
import { sealSections } from "../../support/seal-sections.js";

/** "RMDL", read as a little-endian word. */
export const MODEL_MAGIC = 0x4c444d52;
export const FIRST_FORMAT = 1;
/** Only a model that keeps case or joiners has this format, because a reader of the first would misread it. */
export const FORMAT_WITH_DISTINCTIONS = 2;
/** No trained weight comes near this, and sums of larger ones could overflow. */
const MAX_WEIGHT = 1e6;

/** The bytes are not a statistical model that this version can use. */
export class ModelError extends RulecError<"not-a-model" | "version" | "damaged"> {
  override name = "ModelError";
}

export function checkModel(holds: boolean): asserts holds {
  if (!holds) throw new ModelError("damaged", "the model is damaged: copy or train it again");
}

/** A model file has the header and sections of a table. Its first section is JSON, which says what the others are. */
export const writeModelFile = (
  format: number,
  description: { method: string },
  arrays: ArrayLike<number>[],
): Uint8Array => sealSections(MODEL_MAGIC, format, [JSON.stringify(description), ...arrays]);

export function readModelFile(source: Uint8Array | ArrayBuffer): {
  description: Record<string, unknown>;
  arrays: Numbers[];
} {
  const [magic, version, arrays] = readSections(source);
  if (magic !== MODEL_MAGIC) throw new ModelError("not-a-model", "not a model: make one with `rulec train`");
  checkModel(arrays.length > 0);
  if (version !== FIRST_FORMAT && version !== FORMAT_WITH_DISTINCTIONS) {
    throw new ModelError(
      "version",
      `the model has format ${version}, not ${FIRST_FORMAT} or ${FORMAT_WITH_DISTINCTIONS}: update rulec`,
    );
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
  value.every((item) => Math.abs(item) < MAX_WEIGHT && typeof item === "number");

export const isInteger = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
