import { mapsAnyOf, readSymbols } from "../../lexicon/symbols.js";
import { blaming } from "../failure.js";
import { displayName, writeError } from "./descriptors.js";
import { readText } from "./files.js";

/**
 * What `--symbols` names. A file that rewrites none of
 * `phones` gets a warning.
 */
export function openSymbols(
  name: string,
  phones: string[],
  encoding?: string,
): Map<string, string> | "ipa" | "x-sampa" {
  if (name.toLowerCase() === "ipa") return "ipa";
  if (/^x-?sampa$/i.test(name)) return "x-sampa";
  const file = displayName(name);
  const symbols = blaming(file, () => readSymbols(readText(name, encoding)));
  if (!mapsAnyOf(symbols, phones)) {
    writeError(
      `${file}: warning: it maps none of the table's phones. Put each phone first in its row, as \`rulec info\` lists it, and then its symbol.\n`,
    );
  }
  return symbols;
}
