import type { Progress } from "../../../support/progress.js";
import { buildCorpus, countIrregular } from "../corpus.js";
import { type Example, type Examples, type Graphones, sampleOf } from "./examples.js";
import { inventCompounds, inventShortWords, inventWords } from "./invent.js";
import { findVowelLetters } from "./possible.js";
import { trainTeacher } from "./teacher.js";

/** A model of fewer words knows no more than rules do. */
const MIN_WORDS_TO_TEACH = 200;
const INVENTED_PER_WORD = 9;
/**
 * Invented words fill a lexicon up to a size at which its stems have enough company. That size is so many words for each
 * irregular piece, within these bounds: English needs far more than French. A lexicon of the least size needs none.
 */
const ENOUGH_WORDS = { least: 250_000, most: 900_000, perIrregular: 9 };
const MAX_WORDS_TO_SPLICE = 200_000;
/** The share of the invented words that are short, where rules must see to it that a word has a vowel. */
const SHORT_SHARE = 1 / 8;
const COMPOUND_SHARE = 0.3;
/** What a labelled word counts for each time that it was drawn, where a word of the lexicon has 1. */
const LABELLED_WEIGHT = 0.5;
const MAX_DRAWS = 8;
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

function countToInvent(graphones: Graphones, listed: Example[], given: number): number {
  const { least, most, perIrregular } = ENOUGH_WORDS;
  if (listed.length < MIN_WORDS_TO_TEACH || listed.length >= least) return 0;
  const enough = Math.min(most, Math.max(least, perIrregular * countIrregular(buildCorpus(graphones, listed))));
  return Math.min(INVENTED_PER_WORD * listed.length, Math.max(0, enough - listed.length - given));
}

/** Examples of spellings that the lexicon lacks, with the phones that a model of it is confident of. */
export function labelMoreWords(
  { graphones, examples, piecesOf }: Examples,
  { words, invent, guardsVowels, keyOf, progress }: LabelOptions,
): Example[] {
  const listed = examples.filter(({ origin }) => origin === "lexicon");
  const count = invent ?? countToInvent(graphones, listed, words.length);
  if (count + words.length === 0) return [];

  progress?.("choosing more words", 0, 1);
  const sample = count > 0 ? sampleOf(listed, MAX_WORDS_TO_SPLICE) : [];
  const stems = sample.map(({ word }) => keyOf(word));
  const shortCount = guardsVowels ? Math.floor(SHORT_SHARE * count) : 0;
  const short = inventShortWords(stems, shortCount, findVowelLetters(graphones, sample));
  const compounds = inventCompounds(stems, Math.floor(COMPOUND_SHARE * count));
  const spellings = new Map(words.map((word) => [keyOf(word), 1]));
  for (const invented of [compounds, inventWords(stems, count - short.size - compounds.size), short]) {
    for (const [word, draws] of invented) spellings.set(word, (spellings.get(word) ?? 0) + draws);
  }
  for (const { word } of examples) spellings.delete(keyOf(word));
  spellings.delete("");
  const teach = trainTeacher(graphones, listed, progress);
  return [...spellings].flatMap(([word, draws], index): Example[] => {
    if (index % WORDS_PER_REPORT === 0) progress?.("labelling more words", index, spellings.size);
    const labelled = teach(piecesOf(word));
    const weight = LABELLED_WEIGHT * Math.min(draws, MAX_DRAWS);
    return labelled ? [{ word, variants: [labelled], weight, origin: "model" }] : [];
  });
}
