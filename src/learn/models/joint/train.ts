import { type Entry, groupByWord, type Skipped } from "../../../lexicon/entry.js";
import { alignByEm } from "../../align/align-em.js";
import type { AlignedEntry } from "../../align/alignment.js";
import { LearningError } from "../../errors.js";
import { induce } from "../../induce/induce.js";
import { Classifier } from "../classifier.js";
import { classifierOf, examplesOf, numberGraphones } from "../inventory.js";
import type { CommonOptions, Learnt } from "../learnt.js";
import { createLetterCutter, type Lettering, shouldDecompose } from "../letters.js";
import { tuneWeights } from "../likelihood.js";
import { estimateNgrams, joinSequences, NgramScorer } from "../ngram.js";
import { JointSearch } from "./search.js";

export const ALIGNMENTS = ["1-01", "many"] as const;
export const EVIDENCE = ["backward", "letters", "rules"] as const;

export interface JointOptions extends CommonOptions {
  /** `1-01`, the default, gives each letter no phone, one, or a compound. `many` also joins two letters. */
  alignment?: (typeof ALIGNMENTS)[number];
  /** What is weighed beside the n-gram model; by default `backward` and `letters`. None is the published model. */
  evidence?: (typeof EVIDENCE)[number][];
}

const ORDERS = [4, 6, 8];
const ORDER_WHEN_FEW = 6;
const MIN_WORDS_TO_TUNE = 300;
const MAX_HELD_OUT = 2000;
const HOLD_OUT_EVERY = 8;
const TUNING_BEAM = { width: 16, margin: 10 };

interface Word {
  entries: AlignedEntry[];
  /** The graphones of each variant. */
  sequences: number[][];
}

/** An entry's graphones with their letters apart, since a letter may be more than one character. */
function lettersApart(
  { word, graphones }: AlignedEntry,
  lettersOf: (word: string) => string[],
): { letters: string[]; phones: string[] }[] {
  const spelled = lettersOf(word);
  let at = 0;
  return graphones.map(({ letters: text, phones }) => {
    const letters = spelled.slice(at, at + (spelled[at] === text ? 1 : 2));
    at += letters.length;
    return { letters, phones };
  });
}

const sequencesOf = (words: Word[]): number[][] => words.flatMap(({ sequences }) => sequences);

/** The order under which the held-out words are likeliest. */
function chooseOrder(text: Int32Array, symbolCount: number, heldOut: Word[]): number {
  const likelihoods = ORDERS.map((order) => {
    const scorer = new NgramScorer(estimateNgrams(text, symbolCount, order));
    return heldOut.reduce((sum, { sequences }) => sum + scorer.scoreAll(sequences[0]), 0);
  });
  return ORDERS[likelihoods.indexOf(Math.max(...likelihoods))];
}

export function trainJoint(entries: Entry[], options: JointOptions = {}): { data: Learnt; skipped: Skipped[] } {
  const { alignment = "1-01", evidence = ["backward", "letters"], preprocess, progress } = options;
  const lettering: Lettering = { decomposes: !preprocess && shouldDecompose(entries), preprocess };
  const lettersOf = createLetterCutter(lettering);
  const { aligned, failed } = alignByEm(entries, { maxLetters: alignment === "many" ? 2 : 1, lettersOf, progress });
  if (aligned.length === 0) throw new LearningError("no entry can be aligned", failed);
  const groups = [...groupByWord(aligned).values()];
  const { sequences, ...inventory } = numberGraphones(groups.flat().map((entry) => lettersApart(entry, lettersOf)));
  let next = 0;
  const words = groups.map(
    (variants): Word => ({ entries: variants, sequences: variants.map(() => sequences[next++]) }),
  );

  const tunes = words.length >= MIN_WORDS_TO_TUNE && (evidence.length > 0 || options.order === undefined);
  const every = Math.max(HOLD_OUT_EVERY, Math.ceil(words.length / MAX_HELD_OUT));
  const heldOut = words.filter((_, index) => tunes && index % every === 3);
  const rest = words.filter((_, index) => !tunes || index % every !== 3);
  const text = joinSequences(sequencesOf(rest));
  const order = options.order ?? (tunes ? chooseOrder(text, inventory.graphones.length, heldOut) : ORDER_WHEN_FEW);

  const classifier = evidence.includes("letters")
    ? classifierOf(inventory, new Float32Array(Classifier.sizeFor(text.length)))
    : undefined;
  classifier?.train(examplesOf(inventory, sequencesOf(rest)), (share) => progress?.("weighing contexts", share, 1));
  const rulesFrom = (some: Word[]): Uint8Array | undefined =>
    evidence.includes("rules")
      ? induce(
          some.flatMap((word) => word.entries),
          { progress },
        ).bytes
      : undefined;

  const shares = [1, ...EVIDENCE.map((kind) => Number(evidence.includes(kind)))];
  const start = shares.map((share) => share / (1 + evidence.length));
  const trial: Learnt = {
    ...inventory,
    ...lettering,
    text,
    order,
    weights: start,
    classifier: classifier?.weights,
    rules: rulesFrom(rest),
  };
  if (!tunes) return { data: trial, skipped: failed };

  progress?.("tuning", 0, 1);
  const search = evidence.length > 0 && new JointSearch(trial);
  const lists = heldOut.flatMap(({ entries: variants }) => {
    if (!search) return [];
    const candidates = search.search(variants[0].word, TUNING_BEAM, []);
    const listed = variants.map(({ phones }) => phones.join(" "));
    return { candidates, isRight: candidates.map(({ phones }) => listed.includes(phones.join(" "))) };
  });
  classifier?.train(examplesOf(inventory, sequencesOf(heldOut)));
  return {
    data: {
      ...trial,
      text: joinSequences(sequencesOf(words)),
      weights: tuneWeights(lists, start),
      rules: rulesFrom(words),
    },
    skipped: failed,
  };
}
