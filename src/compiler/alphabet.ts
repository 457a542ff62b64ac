import { DIGITS } from "../rules/characters.js";
import type { Pattern, Stage } from "../rules/model.js";
import { phonesNamed } from "../rules/pattern.js";
import { formsOf } from "../rules/stress.js";
import { isAlphabetic, type Spelling } from "../runtime/prepare.js";
import { FIXED_CLASSES, LINE_END, OTHER, OTHER_PHONE, SPACE } from "../runtime/table/format.js";
import { codeOf } from "../runtime/utf8.js";

/** A pattern that matches one symbol. A class does so only in a stage over phones. */
type Leaf = Exclude<Pattern, { kind: "sequence" | "choice" | "repeat" }>;

/** What a stage reads as small numbers, called symbols: the table's fixed classes, then what is named, in order. */
export interface Alphabet {
  /** Characters, or whole phones. */
  named: string[];
  size: number;
  /** A text for each symbol; for OTHER and OTHER_PHONE, one that is not named. */
  chars: string[];
  symbolOf(char: string): number;
  symbolsOf(pattern: Leaf): number[];
  /** Whether `#` matches the symbol with this text. */
  isEdge(char: string): boolean;
}

function numberSymbols(
  fixed: string[],
  named: string[],
  isEdge: Alphabet["isEdge"],
  listedIn: (leaf: Leaf) => string[],
): Alphabet {
  const chars = [...fixed, ...named];
  const symbols = new Map(chars.map((char, symbol) => [char, symbol]));
  const symbolOf = (char: string): number => symbols.get(char) ?? OTHER;
  const letters = chars.slice(FIXED_CLASSES).filter((char) => !isEdge(char));
  const edges = [OTHER, SPACE, ...named.filter(isEdge).map(symbolOf), LINE_END];
  return {
    named,
    size: chars.length,
    chars,
    symbolOf,
    isEdge,
    symbolsOf(pattern) {
      if (pattern.kind === "edge")
        return pattern.noDigit ? edges.filter((edge) => !DIGITS.includes(chars[edge])) : edges;
      if (pattern.kind === "space") return [SPACE];
      const listed = new Set(listedIn(pattern));
      const isNegated = pattern.kind === "set" && pattern.negated;
      return (isNegated ? letters.filter((char) => !listed.has(char)) : [...listed]).map(symbolOf);
    },
  };
}

const strangerTo = (isTaken: (char: string) => boolean): string =>
  [..."!.;:§¶†‡"].find((char) => !isTaken(char)) ?? "\t";

export function createAlphabet({ named: names, folds, lookalikes }: Spelling): Alphabet {
  const named = [...names.keys()].sort((a, b) => codeOf(a) - codeOf(b));
  const stranger = strangerTo((char) => names.has(char) || folds.has(char) || lookalikes.has(char));
  return numberSymbols([stranger, "\n", " "], named, (char) => !names.has(char) || !isAlphabetic(char), phonesNamed);
}

/** Stands in messages for any phone that a stage does not name. */
const SOME_PHONE = "‹any›";

export function createPhoneAlphabet({ named, edges }: NonNullable<Stage["phones"]>): Alphabet {
  const fixed = [strangerTo((char) => named.has(char)), "\n", " "];
  const allEdges = new Set([...fixed, ...edges]);
  fixed[OTHER_PHONE] = SOME_PHONE;
  return numberSymbols(
    fixed,
    [...named].sort(),
    (phone) => allEdges.has(phone),
    (leaf) => phonesNamed(leaf).flatMap(formsOf),
  );
}
