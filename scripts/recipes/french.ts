import { induce } from "../../src/learn/induce/induce.js";
import { afterPreprocessing, readWrittenRules } from "../../src/learn/induce/written.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import { readRules } from "../shipped.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { preprocess: "french-liaison.g2p", base: "french-base.g2p" };

/** Leaves out elisions, so that an apostrophe is a word edge, and foreign letters. */
const FRENCH_WORD = /^[a-zàâäæçéèêëîïôöœùûüÿ]+$/i;
/** Rules that mend one word each make the table much larger. */
const MIN_GAIN = 2;

function build(entries: Entry[]): Built {
  const preprocess = readRules(WRITTEN.preprocess);
  const base = readRules(WRITTEN.base);
  const interpret = createInterpreter(readWrittenRules(afterPreprocessing(preprocess, base)).ruleSet);
  const isWritten = ({ word }: Entry): boolean => interpret(word).every(({ rule }) => rule);

  const native = entries.filter(({ word }) => FRENCH_WORD.test(word));
  const unlinked = native.filter(({ phones }) => !phones.includes("‿"));
  const training = unlinked.filter((entry) => !isWritten(entry));
  const { source, addition, rules, skipped } = induce(training, { preprocess, base, minGain: MIN_GAIN });
  const dropped = {
    "not in French letters": entries.length - native.length,
    "liaison forms": native.length - unlinked.length,
    "given by the base": unlinked.length - training.length,
    "not aligned": skipped.length,
  };
  return { source, addition, rules, dropped };
}

export const french: Recipe = {
  code: "fr",
  written: WRITTEN,
  header: [
    "French: french-liaison.g2p, french-base.g2p, then rules induced from a lexicon.",
    "Make changes in those two files. The lexicon is by Wiktionary's editors, through WikiPron (CUNY).",
    "Licence of the lexicon and of this file: CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
  ],
  build,
};
