// Cuts words as a table does, among stems that change between calls. The interpreter's search, which tries every affix
// at every place, is too slow to go through a lexicon several times.
import { groupByWord } from "../../src/lexicon/entry.js";
import type { Piece } from "../../src/rules/model.js";

export interface Cut {
  /** Its spelling, if it is a stem. */
  stem?: string;
  phones: string[];
}

export type StemLookup = (spelling: string) => string[] | undefined;
export type Splitter = (word: string, stemOf: StemLookup) => Cut[] | undefined;

type Expected = "suffix" | "stem" | "link" | "prefix";
interface Path {
  cuts: Cut[];
  cost: number;
}

/** Fewer pieces win, then fewer stems, then more letters in stems. */
const PIECE = 10_000;
const STEM = 100;

export function createSplitter(affixes: Piece[], shortestStem: number): Splitter {
  const byLetters = groupByWord(affixes, (word) => word);
  return (word, stemOf) => {
    const known = new Map<string, Path | undefined>();
    const best = (end: number, expected: Expected, restored: string): Path | undefined => {
      const mayStart = expected === "link" || expected === "prefix";
      if (end === 0) return mayStart ? { cuts: [], cost: 0 } : undefined;
      const key = end + expected + restored;
      if (known.has(key)) return known.get(key);
      let found: Path | undefined;
      const offer = (cut: Cut, cost: number, rest?: Path): void => {
        if (rest && (!found || rest.cost + cost < found.cost))
          found = { cuts: [...rest.cuts, cut], cost: rest.cost + cost };
      };
      for (let start = 0; start <= end; start++) {
        const letters = word.slice(start, end) + restored;
        for (const { role, phones, restored: next = "" } of byLetters.get(letters) ?? []) {
          if ((role !== expected && !(role === "prefix" && mayStart)) || (start === end && letters)) continue;
          const rest = best(start, role === "link" ? "stem" : (role as Expected), next);
          offer({ phones }, letters ? PIECE : 0, rest);
        }
        const phones = !mayStart && start < end && letters.length >= shortestStem && stemOf(letters);
        if (phones) offer({ stem: letters, phones }, PIECE + STEM - letters.length, best(start, "link", ""));
      }
      known.set(key, found);
      return found;
    };
    return best(word.length, "suffix", "")?.cuts;
  };
}
