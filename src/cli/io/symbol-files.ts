import { doubtAboutSymbols, readSymbols } from "../../lexicon/symbols.js";
import { blaming } from "../failure.js";
import { displayName, writeError } from "./descriptors.js";
import { readText } from "./files.js";

/** What `--symbols` names. A file that does not fit `phones` gets a warning. */
export function openSymbols(
  name: string,
  phones: string[],
  encoding?: string,
): Map<string, string> | "ipa" | "x-sampa" {
  if (name.toLowerCase() === "ipa") return "ipa";
  if (/^x-?sampa$/i.test(name)) return "x-sampa";
  const file = displayName(name);
  const symbols = blaming(file, () => readSymbols(readText(name, encoding)));
  const doubt = doubtAboutSymbols(symbols, phones);
  if (doubt) writeError(`${file}: warning: ${doubt}\n`);
  return symbols;
}
