// How the rules of a variety of Portuguese are made: induced exceptions, then lists of what they still get wrong.
import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import { afterPreprocessing } from "../../src/learn/induce/written.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import { load } from "../../src/runtime/model.js";
import { assemble, readRules } from "../shipped.js";
import type { Lexicon } from "./portuguese-inflections.js";
import { unaccentedSpellings } from "./portuguese-spellings.js";
import { type Accent, bare, chooseReadings, type Pronounce, type Reading } from "./portuguese-variants.js";
import { type Built, includeLine } from "./recipe.js";

export interface Variety extends Accent {
  written: { preprocess: string; base: string };
  /** The file of the last stage. */
  sandhi: string;
  /** The forms that the lexicon lacks. `attested` holds real spellings. */
  forms(lexicon: Lexicon, attested: Set<string>, pronounce: Pronounce): Lexicon;
  /** Whether rules should be learnt from these phones, given those of the written rules. By default, yes. */
  isInstructive?(phones: string[], written: string[]): boolean;
  /** The attested spellings from before the reform of 1990, if the written rules cannot read them. */
  oldSpellings?(known: Lexicon, attested: Set<string>): Lexicon;
}

/** The table has room for rules that rest on one word, once a model has carried its stem over to invented ones. */
const MIN_GAIN = 1.5;
const INVENTED = 60_000;

const PHONE = /ˈ?.\u0303?/gu;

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

export function buildVariety(variety: Variety, entries: Entry[], wordList: string[] = []): Built {
  const [preprocess, base] = [readRules(variety.written.preprocess), readRules(variety.written.base)];
  const rules = afterPreprocessing(preprocess, base);
  const written = pronouncerOf(compile(rules.source, rules).bytes);
  const spell = load(compile(preprocess.source, preprocess).bytes).transcribe;
  // The base has the last word on clitics, and on the words that it lists.
  const settled = new Set(
    Array.from(assemble(variety.written.base).matchAll(/^word (\S+) = [^/\n]*$/gm), ([, word]) => withoutStress(word)),
  );
  const isOpen = (word: string): boolean => !settled.has(word) && written(word).some(hasStress);

  const readings = chooseReadings(entries, written, variety);
  const lexicon: Lexicon = new Map(Array.from(readings, ([word, { phones }]) => [word, phones]));
  const attested = new Set(wordList);
  const inflected = variety.forms(lexicon, attested, written);
  const old: Lexicon = variety.oldSpellings?.(new Map([...lexicon, ...inflected]), attested) ?? new Map();
  const known = new Map([...lexicon, ...inflected, ...old]);

  // Forms that are only possible would make every stem look common, so the rules learn from the attested ones alone.
  const training = [...known]
    .filter(([word]) => (lexicon.has(word) || attested.has(word)) && isOpen(word))
    .filter(([word, phones]) => variety.isInstructive?.(phones, written(word)) ?? true)
    .map(([word, phones], index): Entry => ({ word, phones, file: "the lexicon", line: index + 1 }));
  const induced = induce(training, { preprocess, base, minGain: MIN_GAIN, invent: INVENTED });

  const pronounce = pronouncerOf(induced.bytes);
  const list = (heading: string, words: Map<string, Reading>): string => {
    const wrong = [...words].filter(([word, reading]) => !isRight(pronounce(word), reading) && isOpen(word));
    const lines = wrong
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([word, { phones }]) => `word ${spell(word)} = ${phones.join(" ")}\n`);
    return lines.length > 0 ? `\n// ${heading}\n${lines.join("")}` : "";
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
    source: `${induced.source.replace(/^test .*/gm, "")}${lists}${readRules(variety.sandhi).source}`,
    addition: `${induced.addition}${lists}${includeLine(variety.sandhi)}`,
    rules: induced.rules,
    dropped: {
      "not a Portuguese word, or not in its phones": words - readings.size,
      "not aligned": induced.skipped.length,
    },
  };
}
