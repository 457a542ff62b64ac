import { compile } from "../../src/compiler/compile.js";
import { type Mappings, parseMappings } from "../../src/learn/align/mappings.js";
import { audit } from "../../src/learn/audit/audit.js";
import { induce } from "../../src/learn/induce/induce.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { withoutStress } from "../../src/lexicon/phones.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";
import { readRules } from "../shipped.js";
import { inNotationOf } from "./greek-variation.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { base: "greek-base.g2p" };

const GREEK_WORD = /^[ΆΈ-ώ]+$/;
/** Loanwords and rare glides score high, too, so only the very top goes. Chosen on five folds of the training part. */
const WRONG_BITS = 12;
/** Rules that mend one word each make the table two thirds larger, and do worse on held-out words. */
const MIN_GAIN = 2;

export const greekBase = (): string => readRules(WRITTEN.base).source;
export const greekMappings = (): Mappings => parseMappings(readRules("greek.map").source, { file: "greek.map" });

function build(entries: Entry[]): Built {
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
  const { source, addition, rules, skipped } = induce(training.map(restate), { base, minGain: MIN_GAIN });
  const unmapped = wrong.filter(({ evidence }) => evidence === "alignment").length;
  const dropped = {
    "not in Greek letters": entries.length - greek.length,
    "ruled out by greek.map": unmapped,
    "ranked as wrong by the audit": wrong.length - unmapped,
    "not aligned with the base": skipped.length,
  };
  return { source, addition, rules, dropped };
}

export const greek: Recipe = {
  code: "el",
  written: WRITTEN,
  header: [
    "Greek: the written rules of greek-base.g2p, then exceptions induced from a lexicon. Make changes in the base.",
    "The lexicon is by Wiktionary's editors, through WikiPron (CUNY) and WikDict/FreeDict.",
    "Licence of the lexicon and of this file: CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
  ],
  build,
};
