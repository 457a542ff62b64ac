import { readFileSync } from "node:fs";
import { TableError } from "../runtime/errors.js";
import { load, type Model } from "../runtime/model.js";
import { attempt, Failure } from "./failure.js";

export function loadTableFile(path: string): Model {
  const bytes = attempt("read", path, () => readFileSync(path));
  try {
    return load(bytes);
  } catch (error) {
    throw error instanceof TableError ? new Failure(`${path}: error: ${error.message}`) : error;
  }
}
