// How a word is cut into pieces, written plainly. The kernel has the same search over numbers.
import { MAX_SPLIT } from "../../runtime/table/format.js";
import type { Parts, Rule } from "../model.js";

/** A piece, and the letters of the word that it covers. */
export interface Cut {
  letters: string;
  rule: Rule;
}

/** What the start of a word may end in: a suffix or a stem; a stem alone; or what may stand before a stem. */
type Expected = "suffix" | "stem" | "link" | "prefix";

const sum = (cuts: Cut[], count: (cut: Cut) => number | boolean): number =>
  cuts.reduce((total, cut) => total + Number(count(cut)), 0);

/** Lower is better: fewer pieces, fewer stems, more letters in stems, and a longer last piece. */
function rankOf(cuts: Cut[]): number[] {
  const stems = cuts.filter(({ rule }) => (rule.role ?? "stem") === "stem");
  const inStems = sum(stems, ({ rule }) => [...(rule.word ?? "")].length);
  return [
    sum(cuts, ({ letters }) => letters !== ""),
    stems.length,
    -inStems,
    -[...(cuts.at(-1)?.letters ?? "")].length,
  ];
}

function isBetter(cuts: Cut[], best: Cut[]): boolean {
  const [own, other] = [cuts, best].map(rankOf);
  const differing = own.findIndex((value, at) => value !== other[at]);
  return own[differing] < other[differing];
}

/** The pieces of a word, or `undefined` if it is not made of any. */
export function splitWord({ affixes, stems }: Pick<Parts, "affixes" | "stems">, word: string): Cut[] | undefined {
  const known = new Map<string, Cut[] | undefined>();

  /** The best pieces for a start of the word. The last is looked up with the letters that were `restored`. */
  function best(text: string, expected: Expected, restored: string): Cut[] | undefined {
    const mayStart = expected === "link" || expected === "prefix";
    if (text === "") return mayStart ? [] : undefined;
    const key = `${text.length} ${expected} ${restored}`;
    if (known.has(key)) return known.get(key);
    let found: Cut[] | undefined;
    const offer = (rule: Rule, letters: string, before: Expected): void => {
      const rest = best(text.slice(0, text.length - letters.length), before, rule.restored ?? "");
      const cuts = rest && [...rest, { letters, rule }];
      if (cuts && (!found || isBetter(cuts, found))) found = cuts;
    };
    for (const affix of affixes) {
      const letters = affix.word.slice(0, affix.word.length - restored.length);
      const fits = affix.role === expected || (affix.role === "prefix" && mayStart);
      if (fits && letters + restored === affix.word && text.endsWith(letters) && (letters || !affix.word))
        offer(affix, letters, affix.role === "link" ? "stem" : (affix.role as Expected));
    }
    for (let start = 0; !mayStart && start < text.length; start++) {
      const stem = stems.get(text.slice(start) + restored);
      if (stem) offer(stem, text.slice(start), "link");
    }
    known.set(key, found);
    return found;
  }

  return [...word].length > MAX_SPLIT ? undefined : best(word, "suffix", "");
}
