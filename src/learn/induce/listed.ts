// The words that must come out right. What the rules get wrong of them is listed: that spoils no other word, and costs
// a few bytes and no states.
import { createMatchKey, type Entry, groupByWord } from "../../lexicon/entry.js";
import { hasStress, withoutStress } from "../../lexicon/phones.js";
import { tablePronouncer } from "../../lexicon/pronouncer.js";
import { LIMITS } from "../../rules/limits.js";
import type { RuleSet } from "../../rules/model.js";
import { load } from "../../runtime/model.js";
import type { Corpus, CorpusWord } from "./corpus.js";
import { type Examples, spellingOf } from "./examples/examples.js";

/** The commonest word weighs this much more than the rarest for each factor of ten between their counts. */
const WEIGHT_PER_DECADE = 0.5;

export interface RequiredWord {
  /** As the stage that is being learnt reads it. */
  spelling: string;
  entries: Entry[];
  /** The pronunciation to list. */
  phones: string[];
  /** Absent if no entry could be aligned. */
  example?: CorpusWord;
  /** A `word` line for it would be unreadable, or would overrule the written rules. */
  isUnlistable: boolean;
}

/** Gives a function from a word to its count, which is 0 if it has none. */
export function createCounter(counted: { word: string; count: number }[]): (word: string) => number {
  const keyOf = createMatchKey();
  const counts = new Map<string, number>();
  for (const { word, count } of counted) counts.set(keyOf(word), (counts.get(keyOf(word)) ?? 0) + count);
  return (word) => counts.get(keyOf(word)) ?? 0;
}

/** Counts themselves would let a few hundred words decide every rule, and unseen words are rare ones. */
export function weighByFrequency({ examples }: Examples, countOf: (word: string) => number): void {
  const counts = examples.map(({ word, origin }) => (origin === "test" ? 0 : countOf(word)));
  const least = counts.reduce((lowest, count) => (count > 0 ? Math.min(lowest, count) : lowest), Infinity);
  examples.forEach((example, index) => {
    if (counts[index] > 0) example.weight *= 1 + WEIGHT_PER_DECADE * Math.log10(counts[index] / least);
  });
}

const RULE_SYNTAX = /\/|=|->|→/;
const partsOf = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

export function findRequired(entries: Entry[], examples: Examples, corpus: Corpus, base?: RuleSet): RequiredWord[] {
  const { graphones } = examples;
  const groups = groupByWord(entries, (word) => spellingOf(examples, word));
  const words = new Set(entries.map(({ word }) => word));
  const aligned = new Map(
    corpus.words
      .filter(({ word, origin }) => origin === "lexicon" && words.has(word))
      .map((example) => [spellingOf(examples, example.word), example]),
  );
  const tested = corpus.words.filter(({ origin }) => origin === "test").map(({ word }) => spellingOf(examples, word));
  const written = new Set([
    ...tested.flatMap((test) => [test, ...test.split(" "), ...partsOf(test)]),
    ...(base?.stages.at(-1)?.words ?? []).filter(({ contextLength }) => contextLength === 0).map(({ word }) => word),
  ]);
  return Array.from(groups, ([spelling, own]) => {
    const example = aligned.get(spelling);
    const phones = example?.variants[0].flatMap((graphone) => graphones.phonesOf(graphone)) ?? own[0].phones;
    const isTooLong = spelling.length > LIMITS.targetLength || phones.length > LIMITS.phones;
    const isUnlistable = isTooLong || RULE_SYNTAX.test(spelling) || written.has(spelling);
    return { spelling, entries: own, phones, example, isUnlistable };
  });
}

/** A lexicon without stress has no say in that of the written rules. */
const accepts = (entries: Entry[], phones: string, hasMarks: boolean): boolean =>
  entries.some((entry) => entry.phones.join("") === (hasMarks ? phones : withoutStress(phones)));

export const marksStress = (entries: Entry[]): boolean => entries.some(({ phones }) => phones.some(hasStress));

/** Those that rules which give these labels get wrong, and those in which one of them would match too. */
export function foreseeWrong(
  required: RequiredWord[],
  corpus: Corpus,
  labels: Int32Array,
  hasMarks: boolean,
): RequiredWord[] {
  const phonesIn = (source: Int32Array, { start, end }: CorpusWord): string =>
    Array.from(source.subarray(start, end), (label) => corpus.labels.names[label] ?? "")
      .join("")
      .replaceAll(" ", "");
  const isWrong = ({ example, entries }: RequiredWord): boolean => {
    if (!example) return true;
    const given = phonesIn(labels, example);
    return given !== phonesIn(corpus.gold, example) && !accepts(entries, given, hasMarks);
  };
  const wrong = new Set(required.filter(isWrong).map(({ spelling }) => spelling));
  return required.filter(({ spelling }) => wrong.has(spelling) || partsOf(spelling).some((part) => wrong.has(part)));
}

/** Those that a table gets wrong. */
export function findWrong(required: RequiredWord[], table: Uint8Array, hasMarks: boolean): RequiredWord[] {
  if (required.length === 0) return [];
  const { pronounce } = tablePronouncer(load(table));
  return required.filter(({ entries }) => !accepts(entries, pronounce(entries[0].word).join(""), hasMarks));
}
