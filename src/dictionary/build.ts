import { createMatchKey, groupByWord, type WritableEntry } from "../lexicon/entry.js";
import { OUTPUT_FORMATS, type OutputFormat } from "../lexicon/formats.js";
import { LEXICON, type LexiconInput, toWritableEntries } from "../lexicon/input.js";
import { PREDICT_OPTIONS, type PredictOptions, type Pronouncer, toPronouncer } from "../lexicon/pronouncer.js";
import { WRITERS } from "../lexicon/write/writers.js";
import { type Allowed, CALLBACK, checkArgument, checkOptions, FLAG } from "../runtime/arguments.js";
import { OptionError } from "../runtime/errors.js";
import type { Model } from "../runtime/model.js";
import type { Progress } from "../support/progress.js";
import { type Attestation, heardVariants } from "./attested.js";
import { type Guess, guess, type Variant } from "./guess.js";
import type { CountedWord } from "./vocabulary.js";
import { toCountedWords, type WordsInput } from "./word-counts.js";

/** All the model's variants; only the attested ones; or expert entries, and for other words what the model gives. */
export const DICTIONARY_KINDS = ["auto", "filtered", "union"] as const;
export type DictionaryKind = (typeof DICTIONARY_KINDS)[number];

/** How many of a heard word's variants are looked at, unless `nbest` or `mass` says. */
const CANDIDATES = 20;

export interface DictionaryOptions extends PredictOptions {
  /** `auto` uses neither `expert` nor `attested`, and `filtered` only the latter. By default all that is given is used. */
  kind?: DictionaryKind;
  /**
   * A word keeps those of the model's variants that are among these, stress included, or else its best one. No variant
   * is added. Without `nbest` or `mass`, a heard word's 20 best are looked at.
   */
  attested?: Attestation[] | LexiconInput;
  /**
   * A word that these have gets all its variants here, and is not given to the model. Case does not matter, unless the
   * vocabulary has the word in two spellings.
   */
  expert?: LexiconInput;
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
export function buildDictionary<T extends CountedWord = CountedWord>(
  words: T[] | WordsInput,
  pronouncer: Pronouncer | Model,
  options: DictionaryOptions = {},
): DictionaryWord<T>[] {
  checkOptions(options, {
    ...PREDICT_OPTIONS,
    kind: DICTIONARY_KINDS,
    attested: LEXICON,
    expert: LEXICON,
    progress: CALLBACK,
  });
  const { kind, nbest, mass, progress } = options;
  const needed = kind === "filtered" ? "attested" : kind === "union" && "expert";
  if (needed && !options[needed]) throw new OptionError((name) => `${name("kind", kind)} needs ${name(needed)}`);
  const vocabulary = toCountedWords(words) as T[];
  const model = toPronouncer(pronouncer);
  const expert = toWritableEntries(options.expert ?? [], "`expert`");
  const attested: Attestation[] | undefined = options.attested && toWritableEntries(options.attested, "`attested`");
  const keyOf = createMatchKey();
  const known = groupByWord(kind === "auto" || kind === "filtered" ? [] : expert, keyOf);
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

export const DICTIONARY: Allowed = {
  what: "what `buildDictionary` gives",
  test: (value) => Array.isArray(value) && value.every((word) => Array.isArray(word?.variants)),
};

/** An entry for each variant, with the model's own probability. */
export function dictionaryEntries<T extends DictionaryWord>(dictionary: T[]): (T & Variant)[] {
  checkArgument("the dictionary", dictionary, DICTIONARY);
  return dictionary.flatMap((word) => word.variants.map((variant) => ({ ...word, ...variant })));
}

export interface WeightOptions {
  /** Keep the probabilities as they are. By default `lexiconp` and `mfa` get them scaled, so that a word's best has 1. */
  rawProbabilities?: boolean;
}

const SIGNIFICANT_DIGITS = 6;

/** An entry for each variant, with the probability that a format expects, if it has a place for one. */
export function entriesToWrite<T extends DictionaryWord>(
  dictionary: T[],
  format: OutputFormat,
  options: WeightOptions = {},
): (T & WritableEntry)[] {
  checkArgument("the dictionary", dictionary, DICTIONARY);
  checkArgument("the format", format, OUTPUT_FORMATS);
  checkOptions(options, { rawProbabilities: FLAG });
  const { hasProbabilities, scalesToBest, leastProbability = 0 } = WRITERS[format];
  return dictionary.flatMap((word) => {
    const best = word.variants.reduce((most, { probability }) => Math.max(most, probability), 0);
    return word.variants.map(({ phones, probability }) => {
      const scaled = probability === best ? 1 : probability / best;
      const weight = scalesToBest && !options.rawProbabilities ? scaled : probability;
      const figure = Math.max(Number(weight.toPrecision(SIGNIFICANT_DIGITS)), leastProbability);
      return { ...word, phones, probability: hasProbabilities ? figure : undefined };
    });
  });
}
