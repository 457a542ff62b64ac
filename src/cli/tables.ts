import { readFileSync } from "node:fs";
import { TableError } from "../runtime/errors.js";
import { load, type Model } from "../runtime/model.js";
import { attempt, Failure } from "./failure.js";

export const readTableFile = (path: string): Uint8Array => attempt("read", path, () => readFileSync(path));

export function loadTableFile(path: string, bytes = readTableFile(path)): Model {
  try {
    return load(bytes);
  } catch (error) {
    if (Buffer.from(bytes.subarray(0, 4)).toString() === "RMDL") {
      throw new Failure(`${path}: error: this is a statistical model, not a table. Run it with \`rulec predict\`.`);
    }
    throw error instanceof TableError ? new Failure(`${path}: error: ${error.message}`) : error;
  }
}
