import { statSync } from "node:fs";
import { compile } from "../../compiler/compile.js";
import { MODEL_MAGIC } from "../../learn/models/file.js";
import type { StatisticalModel } from "../../learn/models/statistical.js";
import { loadModel } from "../../learn/train.js";
import { type Pronouncer, tablePronouncer } from "../../lexicon/pronouncer.js";
import { readStatements } from "../../rules/parse/statements.js";
import { load } from "../../runtime/model.js";
import { MAGIC } from "../../runtime/table/format.js";
import { attempt, blaming, Failure } from "../failure.js";
import { displayName, readBytes, STANDARD_INPUT } from "./descriptors.js";
import { hasMagic } from "./files.js";
import { openUnicodeRules } from "./rule-files.js";
import { findModel, loadTableFile } from "./tables.js";

function compileFile(path: string, bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0)
    throw new Failure(`${displayName(path)}: error: it is empty. Name a table, a rule file or a trained model here.`);
  const { source, options } = openUnicodeRules(path, bytes);
  if (source.includes("\t") && !source.includes("->") && !path.endsWith(".g2p")) {
    throw new Failure(
      `${displayName(path)}: error: this looks like a lexicon. Name a table, a rule file or a trained model here.`,
    );
  }
  return compile(source, options).bytes;
}

const readModel = (path: string): Uint8Array => readBytes(findModel(path));

/** The files that opening a model or a rule file reads, with those it includes. A pipe is not looked into. */
export function filesBehind(file: string | undefined): string[] {
  if (file === undefined) return [];
  if (file === STANDARD_INPUT || !attempt("read", file, () => statSync(file)).isFile()) return [file];
  const bytes = readBytes(file);
  if (hasMagic(bytes, MAGIC) || hasMagic(bytes, MODEL_MAGIC) || file.endsWith(".fst")) return [file];
  const { source, options, files } = openUnicodeRules(file, bytes);
  if (/include|words/.test(source)) readStatements(file, source, options.include);
  return files;
}

export const modelFiles = (name: string | undefined): string[] => filesBehind(name && findModel(name, false));

/** The table in a file, or that of a rule file, compiled in memory. */
export function openTable(path: string, bytes = readModel(path)): Uint8Array {
  // A damaged .fst file should be reported as a table, not as rules with strange characters.
  if (!path.endsWith(".fst") && !hasMagic(bytes, MAGIC)) return compileFile(path, bytes);
  loadTableFile(path, bytes);
  return bytes;
}

/** The statistical model in a file, if it is one. */
export function openStatisticalModel(path: string, bytes = readModel(path)): StatisticalModel | undefined {
  return hasMagic(bytes, MODEL_MAGIC) ? blaming(displayName(path), () => loadModel(bytes)) : undefined;
}

/** Opens a model of any kind. */
export function openModel(path: string): Pronouncer {
  const bytes = readModel(path);
  return openStatisticalModel(path, bytes) ?? tablePronouncer(load(openTable(path, bytes)));
}
