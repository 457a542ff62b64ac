import { compile } from "../../src/compiler/compile.js";
import { inventCompounds } from "../../src/learn/induce/examples/invent.js";
import { induce } from "../../src/learn/induce/induce.js";
import { loadModel, train } from "../../src/learn/train.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { readSymbols } from "../../src/lexicon/symbols.js";
import { load } from "../../src/runtime/model.js";
import { editDistance } from "../../src/support/edit-distance.js";
import { readRules } from "../shipped.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { base: "swedish/swedish.g2p" };

const SWEDISH_WORD = /^[a-zåäöé]{2,}$/;
/** Most Swedish words that a lexicon lacks are compounds of words that it has. */
const COMPOUNDS = 20_000;
const ONE_SYLLABLE = /^[^aeiouyåäöé]*[aeiouyåäöé][^aeiouyåäöé]*$/;

// These were chosen on a held-out ninth of the training part.
/** Most exceptions are compounds and loans that stand alone. */
const MIN_GAIN = 1;
const CANDIDATES = 5;
/** Each phone in which a candidate departs from the written rules divides its probability by this. */
const DEPARTURE_COST = 2;
/** A label needs more than this share of the candidates' weight. */
const CONFIDENT = 0.5;

export const swedishRules = (): string => readRules(WRITTEN.base).source;

/** From the rules' SAMPA to the lexicon's IPA, one to one. */
export const swedishIpa = (): Map<string, string> => readSymbols(readRules("swedish/swedish-ipa.tsv").source);

/** Entries for those words on which a joint model of the lexicon, weighed by the written rules, is confident. */
function labelByModel(words: string[], lexicon: Entry[]): Entry[] {
  const model = loadModel(train(lexicon, { method: "joint" }).bytes);
  const rules = tablePronouncer(load(compile(swedishRules()).bytes));
  return words.flatMap((word, index) => {
    const written = rules.pronounce(word);
    const labelled = (phones: string[]): Entry => ({ word, phones, file: "model-labelled", line: index + 1 });
    // The model takes a short word for an unstressed ending, and these are the commonest words of all.
    if (ONE_SYLLABLE.test(word)) return labelled(written);
    const { pronunciations } = model.predict(word, { nbest: CANDIDATES });
    const weights = pronunciations.map(
      ({ phones, probability }) => probability / DEPARTURE_COST ** editDistance(phones, written),
    );
    const best = Math.max(...weights);
    if (best <= CONFIDENT * weights.reduce((sum, weight) => sum + weight)) return [];
    return labelled(pronunciations[weights.indexOf(best)].phones);
  });
}

function build(entries: Entry[], wordList: string[] = []): Built {
  const sampa = new Map([...swedishIpa()].map(([phone, ipa]) => [ipa, phone]));
  const restate = (entry: Entry): Entry => ({ ...entry, phones: entry.phones.map((ipa) => sampa.get(ipa) ?? ipa) });
  const native = entries.filter(({ phones }) => !phones.includes("x") && !phones.includes("w"));
  const lexicon = native.map(restate);
  const known = new Set(lexicon.map(({ word }) => word));
  const unlisted = [...new Set([...wordList, ...inventCompounds([...known], COMPOUNDS).keys()])].filter(
    (word) => SWEDISH_WORD.test(word) && !known.has(word),
  );
  const { source, addition, rules, skipped } = induce([...lexicon, ...labelByModel(unlisted, lexicon)], {
    base: readRules(WRITTEN.base),
    minGain: MIN_GAIN,
    invent: 0,
  });
  const dropped = { "with foreign phones": entries.length - native.length, "not aligned": skipped.length };
  return { source, addition, rules, dropped };
}

export const swedishInduced: Recipe = {
  code: "sv",
  written: WRITTEN,
  header: [
    "Swedish: the written rules of swedish.g2p, then exceptions induced from a lexicon. Make changes in swedish.g2p.",
    "The lexicon is Folkets lexikon (KTH), through ipa-dict, CC BY-SA 2.5. To it were added model-labelled words:",
    "invented compounds, and those of Hermit Dave's FrequencyWords, CC BY-SA 4.0. Example words may be of either kind.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  readsWordList: true,
  build,
};
