import { compile } from "../compiler/compile.js";
import { MODEL_MAGIC, ModelError } from "../learn/models/file.js";
import type { StatisticalModel } from "../learn/models/statistical.js";
import { loadModel } from "../learn/train.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { load } from "../runtime/model.js";
import { MAGIC } from "../runtime/table.js";
import { displayName, STANDARD_INPUT } from "./descriptors.js";
import { Failure } from "./failure.js";
import { hasMagic, readBytes } from "./files.js";
import { reportingRules } from "./rule-files.js";
import { findModel, loadTableFile } from "./tables.js";
import { openUnicodeRules } from "./unicode-files.js";

function compileFile(path: string): Uint8Array {
  const { source, options } = openUnicodeRules(path);
  if (source.includes("\t") && !source.includes("->") && !path.endsWith(".g2p")) {
    throw new Failure(
      `${displayName(path)}: error: this looks like a lexicon. Name a table, a rule file or a trained model here.`,
    );
  }
  return reportingRules(() => compile(source, options)).bytes;
}

/** Standard input cannot be read twice, so it is taken for rules. */
const peek = (path: string): Uint8Array =>
  path === STANDARD_INPUT || path.endsWith(".g2p") ? new Uint8Array() : readBytes(findModel(path));

/** The table in a file, or that of a rule file, compiled in memory. */
export function openTable(path: string, bytes = peek(path)): Uint8Array {
  // A damaged .fst file should be reported as a table, not as rules with strange characters.
  if (!path.endsWith(".fst") && !hasMagic(bytes, MAGIC)) return compileFile(path);
  loadTableFile(path, bytes);
  return bytes;
}

/** The statistical model in a file, if it is one. */
export function openStatisticalModel(path: string, bytes = peek(path)): StatisticalModel | undefined {
  try {
    return hasMagic(bytes, MODEL_MAGIC) ? loadModel(bytes) : undefined;
  } catch (error) {
    throw error instanceof ModelError ? new Failure(`${path}: error: ${error.message}`) : error;
  }
}

/** Opens a model of any kind. */
export function openModel(path: string): Pronouncer {
  const bytes = peek(path);
  return openStatisticalModel(path, bytes) ?? tablePronouncer(load(openTable(path, bytes)));
}
