import { compile } from "../compiler/compile.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { load } from "../runtime/model.js";
import { displayName, STANDARD_INPUT } from "./descriptors.js";
import { Failure } from "./failure.js";
import { isTable, readBytes } from "./files.js";
import { reportingRules } from "./rule-files.js";
import { loadTableFile } from "./tables.js";
import { openUnicodeRules } from "./unicode-files.js";

/** A damaged .fst file should be reported as a table, not as rules with strange characters. */
const holdsTable = (path: string): boolean =>
  path.endsWith(".fst") || (path !== STANDARD_INPUT && !path.endsWith(".g2p") && isTable(readBytes(path)));

/** Opens a model of any kind: a table, or a rule file, which is compiled in memory. */
export function openModel(path: string): Pronouncer {
  if (holdsTable(path)) return tablePronouncer(loadTableFile(path));
  const { source, options } = openUnicodeRules(path);
  if (source.includes("\t") && !source.includes("->") && !path.endsWith(".g2p")) {
    throw new Failure(
      `${displayName(path)}: error: this looks like a lexicon. Name a table or a rule file as the model.`,
    );
  }
  return tablePronouncer(load(reportingRules(() => compile(source, options)).bytes));
}
