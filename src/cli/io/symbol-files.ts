import { xSampa } from "../../runtime/output/x-sampa.js";
import { Failure } from "../failure.js";
import { readText } from "./files.js";

const MAX_SYMBOL_LENGTH = 32;

/** A line holds a phone, or a part of one, and after a tab or spaces what replaces it; `∅` deletes it. */
function readSymbolFile(path: string, encoding?: string): Map<string, string> {
  const symbols = new Map<string, string>();
  const problems: string[] = [];
  for (const [index, line] of readText(path, encoding)
    .split(/\r\n?|\n/)
    .entries()) {
    const [phone, ...parts] = line
      .replace(/\p{Cf}/gu, "")
      .normalize()
      .trim()
      .split(/\s+/);
    if (phone === "" || phone.startsWith("//")) continue;
    const comment = parts.indexOf("//");
    const written = (comment < 0 ? parts : parts.slice(0, comment)).join(" ");
    const symbol = written === "∅" ? "" : written;
    const report = (message: string): number => problems.push(`${path}:${index + 1}: error: ${message}`);
    if (written === "") report(`"${phone}" has no replacement. Write a phone, a tab, then its symbol or ∅.`);
    else if (symbol.length > MAX_SYMBOL_LENGTH || /\p{Cc}/u.test(symbol)) {
      report(`a symbol has at most ${MAX_SYMBOL_LENGTH} characters, and no control character. Change it.`);
    } else if ((symbols.get(phone) ?? symbol) !== symbol) report(`"${phone}" has another symbol above. Keep one.`);
    else symbols.set(phone, symbol);
  }
  if (problems.length > 0) throw new Failure(problems.join("\n"));
  return symbols;
}

/** What `--symbols` names. IPA needs no map: it leaves the table's phones as they are. */
export function openSymbols(name: string, encoding?: string): Map<string, string> | undefined {
  if (name.toLowerCase() === "ipa") return undefined;
  return /^x-?sampa$/i.test(name) ? xSampa() : readSymbolFile(name, encoding);
}
