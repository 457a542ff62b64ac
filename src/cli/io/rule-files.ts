import { dirname, isAbsolute, join, normalize } from "node:path";
import type { CompileOptions } from "../../compiler/compile.js";
import { type Mappings, parseMappings } from "../../learn/align/mappings.js";
import { formatDiagnostic } from "../../rules/diagnostics/catalogue.js";
import type { Diagnostic } from "../../rules/model.js";
import { UNICODE } from "../../text/decode.js";
import { FileFailure } from "../failure.js";
import { displayName, writeError } from "./descriptors.js";
import { readText } from "./files.js";

/** The text of a rule file, with the options that let it include others. `files` lists all that were read. */
export function openRuleFile(
  path: string,
  encoding?: string,
  bytes?: Uint8Array,
): { source: string; options: CompileOptions; files: string[] } {
  const files = [path];
  const include = (name: string, from: string): { file: string; source: string } => {
    const file = isAbsolute(name) ? normalize(name) : join(dirname(from), name);
    files.push(file);
    try {
      return { file, source: readText(file, encoding) };
    } catch (error) {
      throw error instanceof FileFailure ? new Error(`${error.place}: ${error.reason}`) : error;
    }
  };
  return { source: readText(path, encoding, bytes), options: { file: normalize(displayName(path)), include }, files };
}

export function showWarnings(warnings: Diagnostic[]): void {
  for (const warning of warnings) writeError(`${formatDiagnostic(warning)}\n\n`);
}

/** Where `--encoding` is for a command's lexicons, its other files must be Unicode, and their errors must say so. */
export const openUnicodeRules = (path: string, bytes?: Uint8Array): ReturnType<typeof openRuleFile> =>
  openRuleFile(path, UNICODE, bytes);

export function readMappingsFile(path: string): Mappings {
  const { source, options } = openUnicodeRules(path);
  const mappings = parseMappings(source, options);
  showWarnings(mappings.warnings);
  return mappings;
}
