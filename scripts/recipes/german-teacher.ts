// Asks a joint model of the whole lexicon, which reads unseen words better than rules do.
import type { StatisticalModel } from "../../src/learn/models/statistical.js";
import type { Entry } from "../../src/lexicon/entry.js";
import type { Pronunciation } from "../../src/lexicon/pronouncer.js";
import { isStressed, outline } from "./german-phones.js";

const READINGS = 6;
/** A label needs this share of the probability of the readings that a word can have. */
const CONFIDENT = 0.5;

const readingsOf = (model: StatisticalModel, word: string): Pronunciation[] =>
  model
    .predict(word, { nbest: READINGS })
    .pronunciations.filter(({ phones }) => phones.filter(isStressed).length === 1);

/** The likeliest variant, since the first may be regional or a slip. */
export function chooseVariant(model: StatisticalModel, variants: Entry[]): Entry {
  if (variants.length === 1) return variants[0];
  const readings = readingsOf(model, variants[0].word).map(({ phones }) => outline(phones));
  const rankOf = ({ phones }: Entry): number => (readings.indexOf(outline(phones)) + READINGS + 1) % (READINGS + 1);
  return variants.toSorted((a, b) => rankOf(a) - rankOf(b))[0];
}

/** The entries for those spellings of which the model is confident. */
export function label(model: StatisticalModel, spellings: string[]): Entry[] {
  const sum = (readings: Pronunciation[]): number => readings.reduce((total, one) => total + one.probability, 0);
  return spellings.flatMap((word) => {
    const readings = readingsOf(model, word);
    const alike = readings.filter(({ phones }) => outline(phones) === outline(readings[0].phones));
    return sum(alike) > CONFIDENT * sum(readings) ? [{ word, phones: alike[0].phones }] : [];
  });
}
