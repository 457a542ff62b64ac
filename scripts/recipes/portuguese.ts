import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import { afterPreprocessing } from "../../src/learn/induce/written.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import { load } from "../../src/runtime/model.js";
import { readRules } from "../shipped.js";
import { inflect, type Lexicon } from "./portuguese-inflections.js";
import { oldSpellings, unaccentedSpellings } from "./portuguese-spellings.js";
import { bare, chooseReadings, type Pronounce, type Reading } from "./portuguese-variants.js";
import { type Built, includeLine, type Recipe } from "./recipe.js";

const WRITTEN = { preprocess: "portuguese/spelling.g2p", base: "portuguese/base.g2p" };
const SANDHI = "portuguese/sandhi.g2p";

/** The table has room for rules that rest on one word, once a model has carried its stem over to invented ones. */
const MIN_GAIN = 1.5;
const INVENTED = 60_000;

const PHONE = /ˈ?.\u0303?/gu;

export const portugueseStress = (): string => readRules("portuguese/portuguese-stress.g2p").source;

function pronouncerOf(table: Uint8Array): Pronounce {
  const { transcribe } = load(table);
  const known = new Map<string, string[]>();
  return (word) => known.get(word) ?? (known.set(word, transcribe(word).match(PHONE) ?? []).get(word) as string[]);
}

/** The stressed vowel, and the vowels after it. */
const rhyme = (phones: string[]): string => phones.slice(phones.findIndex(hasStress)).filter(isVowel).join("");

/** The rules are right if they give an accepted variant, with the stress of the chosen one. */
const isRight = (given: string[], { phones, accepted }: Reading): boolean =>
  accepted.includes(bare(given)) && rhyme(given) === rhyme(phones);

const asReadings = (lexicon: Lexicon): Map<string, Reading> =>
  new Map(Array.from(lexicon, ([word, phones]) => [word, { phones, accepted: [bare(phones)] }]));

function build(entries: Entry[], wordList: string[] = []): Built {
  const [preprocess, base] = [readRules(WRITTEN.preprocess), readRules(WRITTEN.base)];
  const rules = afterPreprocessing(preprocess, base);
  const written = pronouncerOf(compile(rules.source, rules).bytes);
  const spell = load(compile(preprocess.source).bytes).transcribe;
  // The base has the last word on clitics, and on the words that it lists.
  const settled = new Set(
    Array.from(base.source.matchAll(/^word (\S+) = [^/\n]*$/gm), ([, word]) => withoutStress(word)),
  );
  const isOpen = (word: string): boolean => !settled.has(word) && written(word).some(hasStress);

  const readings = chooseReadings(entries, written);
  const lexicon: Lexicon = new Map(Array.from(readings, ([word, { phones }]) => [word, phones]));
  const attested = new Set(wordList);
  const inflected = inflect(lexicon, attested, written);
  const old = oldSpellings(new Map([...lexicon, ...inflected]), attested);
  const known = new Map([...lexicon, ...inflected, ...old]);

  // Forms that are only possible would make every stem look common, so the rules learn from the attested ones alone.
  const training = [...known]
    .filter(([word]) => (lexicon.has(word) || attested.has(word)) && isOpen(word))
    .map(([word, phones], index): Entry => ({ word, phones, file: "the lexicon", line: index + 1 }));
  const induced = induce(training, { preprocess, base, minGain: MIN_GAIN, invent: INVENTED });

  const pronounce = pronouncerOf(induced.bytes);
  const list = (heading: string, words: Map<string, Reading>): string => {
    const wrong = [...words].filter(([word, reading]) => !isRight(pronounce(word), reading) && isOpen(word));
    const lines = wrong
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([word, { phones }]) => `word ${spell(word)} = ${phones.join(" ")}\n`);
    return `\n// ${heading}\n${lines.join("")}`;
  };
  const lists = [
    list("The words of the lexicon that the rules get wrong.", readings),
    list("The inflected forms that they get wrong, by what the lexicon says of the stem.", asReadings(inflected)),
    list("Spellings from before 1990.", asReadings(old)),
    list("Spellings without accents.", asReadings(unaccentedSpellings(known, attested))),
    "\n",
  ].join("");
  const words = new Set(entries.map(({ word }) => word)).size;
  return {
    // The tests of the base are of words before their sandhi, and `induce` has checked them.
    source: `${induced.source.replace(/^test .*/gm, "")}${lists}${readRules(SANDHI).source}`,
    addition: `${induced.addition}${lists}${includeLine(SANDHI)}`,
    rules: induced.rules,
    dropped: {
      "not a Portuguese word, or not in its phones": words - readings.size,
      "not aligned": induced.skipped.length,
    },
  };
}

export const portuguese: Recipe = {
  code: "pt",
  lexicons: ["lexicon"],
  written: WRITTEN,
  readsWordList: true,
  header: [
    "European Portuguese: portuguese/spelling.g2p, portuguese/base.g2p, exceptions induced from a lexicon, and",
    "portuguese/sandhi.g2p. Make changes in those three files. The lexicon is by Wiktionary's editors, through WikiPron",
    "(CUNY). Hermit Dave's FrequencyWords (CC BY-SA 4.0) says which inflected forms are in use.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build,
};
