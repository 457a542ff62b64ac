import { compile } from "../../src/compiler/compile.js";
import { type Mappings, parseMappings } from "../../src/learn/align/mappings.js";
import { audit } from "../../src/learn/audit/audit.js";
import { induce } from "../../src/learn/induce/induce.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { withoutStress } from "../../src/lexicon/phones.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { load } from "../../src/runtime/model.js";
import { dictionaryWords } from "../data.js";
import { readRules } from "../shipped.js";
import { endsWithGlide, inferGlides } from "./greek-paradigms.js";
import { stemRules } from "./greek-stems.js";
import { inNotationOf } from "./greek-variation.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { base: "greek/base.g2p" };

const GREEK_WORD = /^[ΆΈ-ώ]+$/;
/** One such rule, for three words, can double the states. */
const RULE_WITH_REPEAT = /^.* -> .*>\*.*\n/gm;
const STEMS_HEADING =
  "// Glides before an ending, by the paradigm. After each: how many forms it mends, and one of them.";
/** Loanwords and rare glides score high, too, so only the very top goes. Chosen on five folds of the training part. */
const WRONG_BITS = 12;
/** Rules that mend one word each make the table two thirds larger, and do worse on held-out words. */
const MIN_GAIN = 2;

export const greekBase = (): string => readRules(WRITTEN.base).source;
export const greekMappings = (): Mappings => parseMappings(readRules("greek/greek.map").source, { file: "greek.map" });

function build(entries: Entry[], withGlide: string[] = []): Built {
  const base = readRules(WRITTEN.base);
  const { pronounce } = tablePronouncer(load(compile(base.source).bytes));
  const written = (word: string): string[] => pronounce(word).map(withoutStress);
  const restate = (entry: Entry): Entry => ({ ...entry, phones: inNotationOf(written(entry.word), entry.phones) });
  const agrees = (entry: Entry): boolean => restate(entry).phones.join("") === written(entry.word).join("");

  const greek = entries.filter(({ word }) => GREEK_WORD.test(word));
  // An unusual entry that the base confirms is right, and keeps exceptions from reaching too far.
  const wrong = audit(greek, { mappings: greekMappings() }).filter((one) => one.score >= WRONG_BITS && !agrees(one));
  const place = ({ file, line }: Entry): string => `${file}:${line}`;
  const wrongPlaces = new Set(wrong.map(place));
  const sound = greek.filter((entry) => !wrongPlaces.has(place(entry)));

  // A word needs no exception if the base gives any of its variants.
  const training = [...groupByWord(sound).values()].flatMap((variants) => variants.find(agrees) ?? variants);
  const restated = training.map(restate);
  const spellings = dictionaryWords().map((word) => word.toLowerCase());
  const glides = inferGlides({ spellings, withGlide, lexicon: restated }, (word) => endsWithGlide(written(word)));
  const stems = stemRules(glides, parseRules(base.source).ruleSet, written);
  const stemsText = `${STEMS_HEADING}\n${stems.join("\n")}\n`;
  const withStems = { ...base, source: `${base.source}\n${stemsText}` };
  const induced = induce(restated, { base: withStems, minGain: MIN_GAIN, invent: 0 });
  const exceptions = induced.addition.replace(RULE_WITH_REPEAT, "");
  const rules = stems.length + induced.rules - (induced.addition.match(RULE_WITH_REPEAT)?.length ?? 0);
  const unmapped = wrong.filter(({ evidence }) => evidence === "alignment").length;
  const dropped = {
    "not in Greek letters": entries.length - greek.length,
    "ruled out by greek.map": unmapped,
    "ranked as wrong by the audit": wrong.length - unmapped,
    "not aligned with the base": induced.skipped.length,
  };
  return { source: `${withStems.source}\n${exceptions}`, addition: `${stemsText}\n${exceptions}`, rules, dropped };
}

export const greek: Recipe = {
  code: "el",
  written: WRITTEN,
  readsWordList: true,
  wordListFile: "synizesis.tsv",
  header: [
    "Greek: the written rules of greek/base.g2p, then exceptions induced from a lexicon. Make changes in the base.",
    "The lexicon is by Wiktionary's editors, through WikiPron (CUNY) and WikDict/FreeDict.",
    "Words with a glide are by Greek Wiktionary's editors, through daxida/grac. dictionary-el says what forms they have.",
    "Licence of the lexicon and of this file: CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
  ],
  build,
};
