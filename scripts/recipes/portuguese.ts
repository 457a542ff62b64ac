import { induce } from "../../src/learn/induce/induce.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { readRules } from "../shipped.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { preprocess: "portuguese-stress.g2p", base: "portuguese-base.g2p" };

/** Leaves out elisions, so that an apostrophe is a word edge, and foreign letters. */
const PORTUGUESE_WORD = /^[a-zàáâãçéêíóôõúü]+$/i;
/** Rules that mend one word each make the table much larger. */
const MIN_GAIN = 2;

export const portugueseStress = (): string => readRules(WRITTEN.preprocess).source;

/** Whether an entry has b for v, t͡ʃ for ch, e for ei, a vowel after a final r or l, or a glide in -oa or -uir. */
function isRegional({ word, phones }: Entry): boolean {
  const spelling = word.toLowerCase();
  const count = (symbols: string[], symbol: string): number => symbols.filter((one) => one === symbol).length;
  return (
    count(phones, "b") > count([...spelling], "b") ||
    (phones.includes("t͡ʃ") && !spelling.includes("tch")) ||
    (/[rl]$/.test(spelling) && /[ɾl][iɨ]$/.test(phones.join(""))) ||
    (spelling.includes("ei") && !phones.includes("j")) ||
    phones.join("").endsWith("ujɾ") ||
    (spelling.endsWith("oa") && phones.at(-2) === "w")
  );
}

function build(entries: Entry[]): Built {
  const native = entries.filter(({ word }) => PORTUGUESE_WORD.test(word));
  const standard = [...groupByWord(native).values()].flatMap((variants) =>
    variants.every(isRegional) ? variants : variants.filter((entry) => !isRegional(entry)),
  );
  const { source, addition, rules, skipped } = induce(standard, {
    preprocess: readRules(WRITTEN.preprocess),
    base: readRules(WRITTEN.base),
    minGain: MIN_GAIN,
  });
  const dropped = {
    "not in Portuguese letters": entries.length - native.length,
    "regional variants": native.length - standard.length,
    "not aligned": skipped.length,
  };
  return { source, addition, rules, dropped };
}

export const portuguese: Recipe = {
  code: "pt",
  written: WRITTEN,
  header: [
    "European Portuguese: portuguese-stress.g2p, portuguese-base.g2p, then rules induced from a lexicon.",
    "Make changes in those two files. The lexicon is by Wiktionary's editors, through WikiPron (CUNY).",
    "Licence of the lexicon and of this file: CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
  ],
  build,
};
