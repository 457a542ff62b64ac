// What a table shows of itself: the words that it knows, and whether it can say English ones.
import { configure, createAnalyzer } from "../../runtime/configure.js";
import type { Model } from "../../runtime/model.js";
import { bare, type ForeignData, NOTHING } from "./data.js";

/** A table of another accent, such as Spanish without θ, may lack this share of the phones. */
const MAY_LACK = 0.1;
const SHORTEST_STEM = 4;

/** Tells whether the table lists a word. Such a word is one span, while rules take a few letters at a time. */
export function createListCheck(model: Model): (word: string) => boolean {
  const analyze = createAnalyzer(model);
  return (word) =>
    analyze(word).some(({ parts: [first] }) => first.end - first.start === word.length && !first.unknown);
}

export interface English {
  phonesOf(word: string): string[];
  /** Whether the table lists the word, or a stem of it. */
  knows(word: string): boolean;
}

export function openEnglish(model: Model): English {
  const analyze = createAnalyzer(configure(model, { unknown: "drop" }));
  return {
    phonesOf: (word) => analyze(word).flatMap(({ phones }) => phones),
    knows: (word) =>
      analyze(word).some(({ parts }) =>
        parts.some(({ letters }) => letters.length >= Math.min(word.length, SHORTEST_STEM)),
      ),
  };
}

export const readsLatin = ({ table }: Model): boolean => table.spelling.named.has("e");

/** Why the table cannot read words that are spelled by this data, if it cannot. */
export function misfit(model: Model, { spellings, alike }: ForeignData): string | undefined {
  const { named, folds } = model.table.spelling;
  const letters = new Set([...spellings.values()].flatMap(([usual]) => [...usual]));
  const unread = [...letters].filter((letter) => !named.has(letter) && !folds.has(letter));
  if (unread.length > 0) return `it does not read ${unread.join(" ")}`;
  const written = model.table.machines.flatMap(({ units }) => units.map(([, phones]) => phones)).join(" ");
  const own = new Set(written.replace(/[ˈˌ]/g, "").split(" "));
  const needed = new Set([...spellings.keys()].flatMap((phones) => phones.split(" ").map(bare)));
  const lacking = [...needed].filter((phone) => phone !== "#" && !own.has(phone) && alike.get(phone) !== NOTHING);
  return lacking.length > MAY_LACK * needed.size ? `it does not have the phones ${lacking.join(" ")}` : undefined;
}
