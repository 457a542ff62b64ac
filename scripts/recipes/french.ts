import { afterPreprocessing, parseBase } from "../../src/learn/induce/base.js";
import { induce } from "../../src/learn/induce/induce.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import { type Built, type Recipe, readRules } from "./recipe.js";

/** Leaves out elisions, so that an apostrophe is a word edge, and foreign letters. */
const FRENCH_WORD = /^[a-zàâäæçéèêëîïôöœùûüÿ]+$/i;
/** Rules that mend one word each make the table much larger. */
const MIN_GAIN = 2;

function build(entries: Entry[]): Built {
  const preprocess = readRules("french-liaison.g2p");
  const base = readRules("french-base.g2p");
  const interpret = createInterpreter(parseBase(afterPreprocessing(preprocess, base)));
  const isWritten = ({ word }: Entry): boolean => interpret(word).every(({ rule }) => rule);

  const native = entries.filter(({ word }) => FRENCH_WORD.test(word));
  const unlinked = native.filter(({ phones }) => !phones.includes("‿"));
  const training = unlinked.filter((entry) => !isWritten(entry));
  const { source, rules, skipped } = induce(training, { preprocess, base, minGain: MIN_GAIN });
  const dropped = {
    "not in French letters": entries.length - native.length,
    "liaison forms": native.length - unlinked.length,
    "given by the base": unlinked.length - training.length,
    "not aligned": skipped.length,
  };
  return { source, rules, dropped };
}

export const french: Recipe = {
  code: "fr",
  header: [
    "French: french-liaison.g2p, french-base.g2p, then rules induced from a lexicon.",
    "Make changes in those two files. The lexicon is by Wiktionary's editors, through WikiPron (CUNY).",
    "Licence of the lexicon and of this file: CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
  ],
  build,
};
