import { type Mappings, parseMappings } from "../../src/learn/align/mappings.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { dictionaryWords } from "../data.js";
import { readRules } from "../shipped.js";
import { exceptionsFor } from "./greek-exceptions.js";
import { labelSites, signed } from "./greek-labels.js";
import { createReader, isSite, unaccented } from "./greek-sites.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { base: "greek/base.g2p" };

const HEADING = "// Induced exceptions. After each: how many forms it mends, and one of them.\nallow ties";
/** Capitals have no accents, and there -ΙΑ is most often -ία. It is worth this much that they stay as they are. */
const CAPITALS = 0.5;
const ACCENT_ON_I = /ί(ας?|ες|ου)$/;
const AFTER_FIRST_STOP = /^(\S+) -> (ç|i) \/ #([πτξψ] _ \S+)/;

const isGreek = (word: string): boolean => /^[ΆΈ-ώ]+$/.test(word);

export const greekBase = (): string => readRules(WRITTEN.base).source;
export const greekMappings = (): Mappings => parseMappings(readRules("greek/greek.map").source, { file: "greek.map" });

/** A proclitic voices the first stop of a word and its glide, so a rule for that place needs a twin: τον πιάνω. */
function withTwin(line: string): string[] {
  const [, target, phone, rest] = AFTER_FIRST_STOP.exec(line) ?? [];
  return target ? [line, `${target} -> ${phone === "ç" ? "ʝ" : phone} / # <Leaning> ν ~ ${rest}`] : [line];
}

function build(entries: Entry[], withGlide: string[] = []): Built {
  const base = greekBase();
  const { ruleSet } = parseRules(base);
  const read = createReader(ruleSet);
  const lexicon = entries.filter(({ word }) => isGreek(word));
  const spellings = dictionaryWords().filter(isGreek);
  const tested = ruleSet.tests.flatMap(({ input }) => input.toLowerCase().split(" ")).filter(isGreek);
  const capitals = spellings.filter((word) => ACCENT_ON_I.test(word)).map((word) => unaccented(word.toLowerCase()));
  const kept = capitals
    .flatMap(read)
    .filter(isSite)
    .map((site) => ({ site, worth: signed(site.isMarked, CAPITALS) }));
  const labelled = labelSites({ lexicon, spellings, withGlide, tested }, read);
  const lines = exceptionsFor([...labelled, ...kept]).flatMap(withTwin);

  const addition = `${HEADING}\n${lines.join("\n")}\n`;
  const dropped = { "not in Greek letters": entries.length - lexicon.length };
  return { source: `${base}\n${addition}`, addition, rules: lines.length, dropped };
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
