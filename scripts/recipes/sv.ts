import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { readRules } from "../shipped.js";
import { type Built, includeLine, type Recipe } from "./recipe.js";
import { markRoots, splitRetroflexes } from "./swedish-roots.js";
import { lacksConsonant } from "./swedish-slips.js";

/** The earlier wins where they disagree: a word before a name, and NST, which has stress, before Folkets. */
export const LEXICONS = ["nst", "nst-names", "lexicon"];

const BASE = "swedish/base.g2p";
/** The written words stand before the induced ones, since the first wins. The other files follow them. */
const WORDS = "swedish/words.g2p";
const ENDING = ["swedish/numerals.g2p", "swedish/spelled.g2p", "swedish/prosody.g2p"];

/**
 * NST has about seven forms of a stem, so one word in four shows most stems as often as a rule needs. A denser sample
 * gives fewer errors in rare words, and a larger machine, which is slower on them.
 */
const STRIDE = 4;
const MIN_GAIN = 2;
/** So many words of the frequency list must come out right. */
const COMMON = 25_000;

const SPOKEN_WORD = /^(?=.*[aeiouyåäöé])[a-zåäöé]+$/;
const INITIALS = /\p{Lu}{2}/u;
const FOREIGN_PHONE = /^[xw]$/;

const isPlain = ({ word, phones }: Entry): boolean =>
  SPOKEN_WORD.test(word.toLowerCase()) && !INITIALS.test(word) && !phones.some((phone) => FOREIGN_PHONE.test(phone));

/** The first entry of each spelling, for the common words and for an even sample of the others. */
function sample(entries: Entry[], isCommon: (word: string) => boolean): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) {
    const word = entry.word.toLowerCase();
    if (!firsts.has(word)) firsts.set(word, { ...entry, word });
  }
  return [...firsts.values()]
    .sort((a, b) => (a.word < b.word ? -1 : 1))
    .filter(({ word }, index) => index % STRIDE === 0 || isCommon(word));
}

const sourceOf = (induced: string): string =>
  [
    ...[BASE, WORDS].map((file) => readRules(file).source),
    induced,
    ...ENDING.map((file) => readRules(file).source),
  ].join("\n");

/** A list of words is a pass of its own. As rules they make the table a fifth larger, and running text much faster. */
const wordsAsRules = (induced: string): string => induced.replace(/^word (\S+) = (.*)$/gm, "$1 -> $2 / # _ #");

/** Induction sees only the base, so a written word or numeral may hide a line of its result. */
function withoutHidden(induced: string): string {
  const hidden = new Set(compile(sourceOf(induced)).warnings.map(({ span }) => span.source));
  return induced
    .split("\n")
    .filter((line) => !hidden.has(line))
    .join("\n");
}

function build(entries: Entry[], wordList: string[] = []): Built {
  const frequencies = new Map(wordList.slice(0, COMMON).map((word, rank) => [word, COMMON / (rank + 1)]));
  const plain = entries.filter(isPlain);
  const sampled = sample(plain, (word) => frequencies.has(word));
  const chosen = sampled
    .map((entry) => ({ ...entry, phones: splitRetroflexes(entry.word, entry.phones) }))
    .filter(({ word, phones }) => !lacksConsonant(word, phones));
  const roots = markRoots(chosen.map(({ phones }) => phones));
  // Contexts are literal, since classes would multiply the states.
  const { addition, rules, skipped } = induce(
    chosen.map((entry, index) => ({ ...entry, phones: roots[index] })),
    { base: readRules(BASE), frequencies, invent: 0, literal: true, minGain: MIN_GAIN },
  );
  const induced = withoutHidden(wordsAsRules(addition));
  return {
    source: sourceOf(induced),
    addition: [includeLine(WORDS), induced, ...ENDING.map(includeLine)].join("\n"),
    rules,
    dropped: {
      "initials, or with a hyphen or a foreign letter or phone": entries.length - plain.length,
      "not in the sample": plain.length - sampled.length,
      "without a consonant of the spelling": sampled.length - chosen.length,
      "not aligned": skipped.length,
    },
  };
}

export const sv: Recipe = {
  code: "sv",
  lexicons: LEXICONS,
  written: { base: BASE },
  header: [
    "Swedish in IPA, with stress: written rules, and rules induced from two lexicons. They are NST (Nordisk",
    "Språkteknologi, through the National Library of Norway and STTS), CC0, and Folkets lexikon (KTH), through ipa-dict,",
    "CC BY-SA 2.5. Words were weighed by Hermit Dave's FrequencyWords, CC BY-SA 4.0.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  readsWordList: true,
  build,
};
