import { createWordKey, groupByWord } from "./entry.js";
import { type Guess, guess, type Variant } from "./guess.js";
import type { PredictOptions, Pronouncer } from "./pronouncer.js";
import type { CountedWord } from "./vocabulary.js";
import type { WritableEntry } from "./write.js";

export interface DictionaryOptions extends PredictOptions {
  /** A word that these have is not given to the model. */
  expert?: WritableEntry[];
  progress?: (step: string, done: number, total: number) => void;
}

/** A word of the vocabulary with its pronunciations, and who gave them. */
export type DictionaryWord<T extends CountedWord = CountedWord> = T & Guess & { source: "expert" | "model" };

/** Without repeats. Entries that state no probability get an equal share. */
function expertVariants(entries: WritableEntry[]): Variant[] {
  const distinct = [...new Map(entries.map((entry) => [entry.phones.join(" "), entry])).values()];
  return distinct.map(({ phones, probability = 1 / distinct.length }) => ({ phones, probability }));
}

/** Gives every word of the vocabulary, in its order, even one for which the model has no phones. */
export function buildDictionary<T extends CountedWord>(
  vocabulary: T[],
  model: Pronouncer,
  { expert = [], nbest, mass, progress }: DictionaryOptions = {},
): DictionaryWord<T>[] {
  const keyOf = createWordKey();
  const known = groupByWord(expert, keyOf);
  const spellings = groupByWord(vocabulary, keyOf);
  return vocabulary.map((listed, index) => {
    progress?.("pronouncing", index, vocabulary.length);
    const key = keyOf(listed.word);
    const entries = known.get(key);
    if (!entries) return { ...listed, ...guess(model, listed.word, { nbest, mass }), source: "model" };
    // Only a vocabulary that has both `Polish` and `polish` shows that case matters to it.
    const exact = spellings.get(key)?.length === 1 ? [] : entries.filter(({ word }) => word === listed.word);
    return { ...listed, variants: expertVariants(exact.length > 0 ? exact : entries), unknown: [], source: "expert" };
  });
}

/** An entry for each variant, as `writeLexicon` takes them. */
export const dictionaryEntries = <T extends DictionaryWord>(dictionary: T[]): (T & Variant)[] =>
  dictionary.flatMap((word) => word.variants.map((variant) => ({ ...word, ...variant })));
