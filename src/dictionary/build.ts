import { createWordKey, groupByWord, type WritableEntry } from "../lexicon/entry.js";
import type { PredictOptions, Pronouncer } from "../lexicon/pronouncer.js";
import type { Progress } from "../support/progress.js";
import { type Attestation, heardVariants } from "./attested.js";
import { type Guess, guess, type Variant } from "./guess.js";
import type { CountedWord } from "./vocabulary.js";

/** All the model's variants; only the attested ones; or expert entries, and for other words what the model gives. */
export const DICTIONARY_KINDS = ["auto", "filtered", "union"] as const;
export type DictionaryKind = (typeof DICTIONARY_KINDS)[number];

/** How many of a heard word's variants are looked at, unless `nbest` or `mass` says. */
const CANDIDATES = 20;

export interface DictionaryOptions extends PredictOptions {
  /** `auto` uses neither `expert` nor `attested`, and `filtered` only the latter. By default all that is given is used. */
  kind?: DictionaryKind;
  /** A word keeps those of the model's variants that are among these, or else its best one. */
  attested?: Attestation[];
  /** A word that these have is not given to the model. */
  expert?: WritableEntry[];
  progress?: Progress;
}

interface Filtered extends Guess {
  /** Where variants were filtered: whether the word is attested with one of the model's, only otherwise, or never. */
  heard?: "yes" | "otherwise" | "never";
}

/** A word of the vocabulary with its pronunciations, and who gave them. */
export type DictionaryWord<T extends CountedWord = CountedWord> = T & Filtered & { source: "expert" | "model" };

/** Without repeats. Entries that state no probability get an equal share. */
function expertVariants(entries: WritableEntry[]): Variant[] {
  const distinct = [...new Map(entries.map((entry) => [entry.phones.join(" "), entry])).values()];
  return distinct.map(({ phones, probability = 1 / distinct.length }) => ({ phones, probability }));
}

function filtered(model: Pronouncer, word: string, attested: Attestation[], { nbest, mass }: PredictOptions): Filtered {
  const isHeard = attested.some(({ count }) => count !== 0);
  const { variants, unknown } = guess(model, word, {
    nbest: nbest ?? (isHeard && mass === undefined ? CANDIDATES : undefined),
    mass,
  });
  const kept = heardVariants(variants, attested);
  if (kept.length > 0) return { variants: kept, unknown, heard: "yes" };
  return { variants: variants.slice(0, 1), unknown, heard: isHeard ? "otherwise" : "never" };
}

/** Gives every word of the vocabulary, in its order, even one for which the model has no phones. */
export function buildDictionary<T extends CountedWord>(
  vocabulary: T[],
  model: Pronouncer,
  { kind, expert, attested, nbest, mass, progress }: DictionaryOptions = {},
): DictionaryWord<T>[] {
  if (kind && !DICTIONARY_KINDS.includes(kind))
    throw new RangeError(`kind must be one of ${DICTIONARY_KINDS.join(", ")}`);
  if (kind === "filtered" && !attested) throw new RangeError("a filtered dictionary needs `attested`");
  if (kind === "union" && !expert) throw new RangeError("a union needs `expert`");
  const keyOf = createWordKey();
  const known = groupByWord(kind === "auto" || kind === "filtered" ? [] : (expert ?? []), keyOf);
  const heard = attested && kind !== "auto" ? groupByWord(attested, keyOf) : undefined;
  const spellings = groupByWord(vocabulary, keyOf);
  return vocabulary.map((listed, index) => {
    progress?.("pronouncing", index, vocabulary.length);
    const key = keyOf(listed.word);
    // Only a vocabulary that has both `Polish` and `polish` shows that case matters to it.
    const closest = <E extends { word: string }>(entries: E[]): E[] => {
      const exact = spellings.get(key)?.length === 1 ? [] : entries.filter(({ word }) => word === listed.word);
      return exact.length > 0 ? exact : entries;
    };
    const entries = known.get(key);
    if (entries) return { ...listed, variants: expertVariants(closest(entries)), unknown: [], source: "expert" };
    const guessed = heard
      ? filtered(model, listed.word, closest(heard.get(key) ?? []), { nbest, mass })
      : guess(model, listed.word, { nbest, mass });
    return { ...listed, ...guessed, source: "model" };
  });
}

/** An entry for each variant, as `writeLexicon` takes them. */
export const dictionaryEntries = <T extends DictionaryWord>(dictionary: T[]): (T & Variant)[] =>
  dictionary.flatMap((word) => word.variants.map((variant) => ({ ...word, ...variant })));
