import type { Pattern } from "../rules/model.js";
import { isAlphabetic, type Spelling } from "../runtime/prepare.js";
import { codeOf, FIXED_CLASSES, LINE_END, OTHER, SPACE } from "../runtime/table/table.js";

/** Input characters as small numbers, called symbols: the table's fixed classes, then the named characters in order. */
export interface Alphabet {
  named: string[];
  size: number;
  /** A character for each symbol; for OTHER, one that the file does not name. */
  chars: string[];
  symbolOf(char: string): number;
  /** The symbols of a pattern that matches one character. */
  symbolsOf(pattern: Pattern & { kind: "char" | "set" | "edge" | "space" }): number[];
}

export function createAlphabet({ named: names, folds, lookalikes }: Spelling): Alphabet {
  const named = [...names.keys()].sort((a, b) => codeOf(a) - codeOf(b));
  const stranger = [..."!.;:§¶†‡\t"].find((char) => !names.has(char) && !folds.has(char) && !lookalikes.has(char));
  const chars = [stranger ?? "\t", "\n", " ", ...named];
  const symbols = new Map(chars.map((char, symbol) => [char, symbol]));
  const symbolOf = (char: string): number => symbols.get(char) ?? OTHER;
  const letters = named.filter(isAlphabetic);
  const edges = [OTHER, SPACE, ...named.filter((char) => !isAlphabetic(char)).map(symbolOf), LINE_END];
  return {
    named,
    size: FIXED_CLASSES + named.length,
    chars,
    symbolOf,
    symbolsOf(pattern) {
      if (pattern.kind === "edge") return edges;
      if (pattern.kind === "space") return [SPACE];
      if (pattern.kind === "char") return [symbolOf(pattern.char)];
      const listed = new Set(pattern.chars);
      return (pattern.negated ? letters.filter((char) => !listed.has(char)) : [...listed]).map(symbolOf);
    },
  };
}
