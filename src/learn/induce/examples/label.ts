import type { Progress } from "../../../support/progress.js";
import { type Example, type Examples, sampleOf } from "./examples.js";
import { inventShortWords, inventWords } from "./invent.js";
import { findVowelLetters } from "./possible.js";
import { trainTeacher } from "./teacher.js";

/** A model of fewer words knows no more than rules do. */
const MIN_WORDS_TO_TEACH = 200;
const INVENTED_PER_WORD = 8;
/** Invented words fill a lexicon up to this size. A larger one has enough company for its stems. */
const ENOUGH_WORDS = 250_000;
const MAX_WORDS_TO_SPLICE = 200_000;
/** The share of the invented words that are short, where rules must see to it that a word has a vowel. */
const SHORT_SHARE = 1 / 8;
/** What a labelled word counts for, where a word of the lexicon has 1. */
const LABELLED_WEIGHT = 0.5;
const WORDS_PER_REPORT = 1024;

export interface LabelOptions {
  /** Real spellings to label. */
  words: string[];
  /** How many spellings to invent. */
  invent?: number;
  /** No written rules see to it that a word has a vowel. */
  guardsVowels: boolean;
  keyOf(word: string): string;
  progress?: Progress;
}

/** Examples of spellings that the lexicon lacks, with the phones that a model of it is confident of. */
export function labelMoreWords(
  { graphones, examples, piecesOf }: Examples,
  { words, invent, guardsVowels, keyOf, progress }: LabelOptions,
): Example[] {
  const listed = examples.filter(({ origin }) => origin === "lexicon");
  const room = Math.max(0, ENOUGH_WORDS - listed.length - words.length);
  const count = invent ?? (listed.length < MIN_WORDS_TO_TEACH ? 0 : Math.min(INVENTED_PER_WORD * listed.length, room));
  if (count + words.length === 0) return [];

  const sample = count > 0 ? sampleOf(listed, MAX_WORDS_TO_SPLICE) : [];
  const stems = sample.map(({ word }) => keyOf(word));
  const short = guardsVowels
    ? inventShortWords(stems, Math.floor(SHORT_SHARE * count), findVowelLetters(graphones, sample))
    : [];
  const spellings = new Set([...words.map(keyOf), ...inventWords(stems, count - short.length), ...short]);
  for (const { word } of examples) spellings.delete(keyOf(word));
  spellings.delete("");
  const teach = trainTeacher(graphones, listed, progress);
  return [...spellings].flatMap((word, index): Example[] => {
    if (index % WORDS_PER_REPORT === 0) progress?.("labelling more words", index, spellings.size);
    const labelled = teach(piecesOf(word));
    return labelled ? [{ word, variants: [labelled], weight: LABELLED_WEIGHT, origin: "model" }] : [];
  });
}
