import { mapsAnyOf, readSymbols } from "../../lexicon/symbols.js";
import { xSampa } from "../../runtime/output/x-sampa.js";
import { blaming } from "../failure.js";
import { displayName, writeError } from "./descriptors.js";
import { readText } from "./files.js";

/**
 * What `--symbols` names. IPA needs no map: it leaves the table's phones as they are. A file that rewrites none of
 * `phones` gets a warning.
 */
export function openSymbols(name: string, phones: string[], encoding?: string): Map<string, string> | undefined {
  if (name.toLowerCase() === "ipa") return undefined;
  if (/^x-?sampa$/i.test(name)) return xSampa();
  const file = displayName(name);
  const symbols = blaming(file, () => readSymbols(readText(name, encoding)));
  if (!mapsAnyOf(symbols, phones)) {
    writeError(
      `${file}: warning: it maps none of the table's phones. Put each phone first in its row, as \`rulec info\` lists it, and then its symbol.\n`,
    );
  }
  return symbols;
}
