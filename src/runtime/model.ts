import { WASM_AT_HAND } from "./at-hand.js";
import { stageSteps } from "./run/stages.js";
import { createTranscriber } from "./run/transcriber.js";
import { readTable, type Table } from "./table/table.js";

/** A loaded table. */
export interface Model {
  /** Joins each word's phones and copies what lies between words. Time is linear in the text. */
  transcribe(text: string): string;
  /** What the other functions of the runtime work on. The shapes of these two are not public. */
  readonly table: Table;
  readonly configuration?: unknown;
}

/** Reads a compiled table. Throws a `TableError` for any bytes that are not one. */
export function load(bytes: Uint8Array | ArrayBuffer): Model {
  const table = readTable(bytes);
  return { table, transcribe: createTranscriber({ table, steps: stageSteps(table), wasm: WASM_AT_HAND }) };
}
