import type { Entry, Skipped } from "../../../lexicon/entry.js";
import type { AlignedEntry } from "../../align/alignment.js";
import { createLetterCutter } from "../../letters.js";
import type { ModelData } from "../data.js";
import {
  type AlignedWord,
  alignForTraining,
  chooseLettering,
  fitModel,
  type ModelOptions,
  numberWords,
  planHoldOut,
} from "../fit.js";
import type { SpelledGraphone } from "../inventory.js";
import { tuneWeights } from "../likelihood.js";
import { estimateNgrams, NgramScorer } from "../ngram.js";
import { JointSearch } from "./joint.js";

export const ALIGNMENTS = ["1-01", "many"] as const;
export const EVIDENCE = ["backward", "letters", "rules"] as const;

export interface JointOptions extends ModelOptions {
  /** `1-01`, the default, gives each letter no phone, one, or a compound. `many` also joins two letters. */
  alignment?: (typeof ALIGNMENTS)[number];
  /**
   * What is weighed beside the n-gram model: one that reads `backward`, a classifier over the `letters`, and nearness
   * to induced `rules`, which makes training several times slower. By default the first two. None is the published
   * model.
   */
  evidence?: (typeof EVIDENCE)[number][];
}

const ORDERS = [4, 6, 8];
const ORDER_WHEN_FEW = 6;
const MAX_HELD_OUT = 2000;
const TUNING_BEAM = { width: 16, margin: 10 };

function lettersApart({ word, graphones }: AlignedEntry, lettersOf: (word: string) => string[]): SpelledGraphone[] {
  const spelled = lettersOf(word);
  let at = 0;
  return graphones.map(({ letters: text, phones }) => {
    const letters = spelled.slice(at, at + (spelled[at] === text ? 1 : 2));
    at += letters.length;
    return { letters, phones };
  });
}

/** The order under which the held-out words are likeliest. */
function chooseOrder(text: Int32Array, symbolCount: number, heldOut: AlignedWord[]): number {
  if (heldOut.length === 0) return ORDER_WHEN_FEW;
  const likelihoods = ORDERS.map((order) => {
    const scorer = new NgramScorer(estimateNgrams(text, symbolCount, order));
    return heldOut.reduce((sum, { variants: [[sequence]] }) => sum + scorer.scoreAll(sequence), 0);
  });
  return ORDERS[likelihoods.indexOf(Math.max(...likelihoods))];
}

function tuneJointWeights(trial: ModelData, heldOut: AlignedWord[]): number[] {
  const search = new JointSearch(trial);
  const lists = heldOut.map(({ entries }) => {
    const derivations = search.search(entries[0].word, TUNING_BEAM, []);
    const listed = entries.map(({ phones }) => phones.join(" "));
    return { derivations, isRight: derivations.map(({ phones }) => listed.includes(phones.join(" "))) };
  });
  return tuneWeights(lists, trial.weights);
}

/** The evidence `rules` needs `induceTable`, which gives the table of the rules that some entries teach. */
export function trainJoint(
  entries: Entry[],
  options: JointOptions = {},
  induceTable?: (seen: Entry[]) => Uint8Array,
): { data: ModelData; skipped: Skipped[] } {
  const { alignment = "1-01", evidence = ["backward", "letters"], order, progress } = options;
  const lettering = chooseLettering(entries, options);
  const lettersOf = createLetterCutter(lettering);
  const maxLetters = alignment === "many" ? 2 : 1;
  const { aligned, failed } = alignForTraining(entries, { maxLetters, lettersOf, progress });
  const lexicon = numberWords(aligned, lettering, (entry) => [lettersApart(entry, lettersOf)]);

  const rulesFrom = (words: AlignedWord[]): Uint8Array | undefined => {
    if (!evidence.includes("rules")) return undefined;
    return induceTable?.(words.flatMap((word) => word.entries));
  };
  const shares = [1, ...EVIDENCE.map((kind) => Number(evidence.includes(kind)))];
  const data = fitModel(lexicon, {
    plan: planHoldOut(MAX_HELD_OUT),
    hasClassifier: evidence.includes("letters"),
    start: (text, rest, heldOut) => ({
      order: order ?? chooseOrder(text, lexicon.inventory.graphones.length, heldOut),
      weights: shares.map((share) => share / (1 + evidence.length)),
      rules: rulesFrom(rest),
    }),
    tune(trial, heldOut) {
      if (evidence.length === 0) return {};
      progress?.("tuning", 0, 1);
      return { weights: tuneJointWeights(trial, heldOut), rules: rulesFrom(lexicon.words) };
    },
    progress,
  });
  return { data, skipped: failed };
}
