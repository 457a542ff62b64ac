import { compile } from "../../compiler/compile.js";
import { openStageCache } from "../cache/stages.js";
import { exitWith } from "../io/descriptors.js";
import { openRuleFile, showWarnings } from "../io/rule-files.js";

/** This is a program of its own, with its own error classes, so it reports its failures itself. */
export function compileFile(path: string, encoding?: string): Uint8Array | undefined {
  try {
    const { source, options } = openRuleFile(path, encoding);
    const { bytes, warnings } = compile(source, { ...options, cache: openStageCache() });
    showWarnings(warnings);
    return bytes;
  } catch (error) {
    exitWith(error);
  }
}
