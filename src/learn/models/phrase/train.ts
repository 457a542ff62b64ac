import { type Entry, groupByWord, type Skipped } from "../../../lexicon/entry.js";
import { alignByEm } from "../../align/align-em.js";
import { LearningError } from "../../errors.js";
import { Classifier } from "../classifier.js";
import { classifierOf, examplesOf, numberGraphones, spellOut } from "../inventory.js";
import type { CommonOptions } from "../learnt.js";
import { createLetterCutter, type Lettering, shouldDecompose } from "../letters.js";
import { joinSequences } from "../ngram.js";
import { type CRITERIA, criterionNamed } from "./criteria.js";
import { Decoder, DISTORTION, GRAPHONES, LETTERS, MAX_REORDERING, PHONES } from "./decoder.js";
import { cutGroups, markPauses, type Representation } from "./groups.js";
import type { PhraseData } from "./phrase.js";
import { type HeldOut, tunePhraseWeights } from "./tune.js";

export const PHRASE_EVIDENCE = ["graphones", "letters"] as const;

export interface PhraseOptions extends CommonOptions {
  /** C by default. A lexicon without phrases can only give A. */
  representation?: Representation;
  /** What the weights are tuned for; BLEU by default. */
  criterion?: (typeof CRITERIA)[number];
  /** How many letters the decoder may jump; none by default. */
  reordering?: number;
  /** What is weighed beside the published features; by default both. */
  evidence?: (typeof PHRASE_EVIDENCE)[number][];
}

const ORDER = 7;
const MIN_ENTRIES_TO_TUNE = 300;
const HOLD_OUT_EVERY = 8;
const MAX_HELD_OUT = 1500;

/** In the order of PHRASE_FEATURES. The phone model's weight is the paper's. */
const START_ALONE = [0.15, 0.08, 0.02, 0.02, 0.1, 0.1, -0.05, 0.3, 0, 0];
const START_WITH_EVIDENCE = [0.08, 0.04, -0.05, 0, 0.1, 0.1, 0, 0.6, 0.3, 0.45];

export function trainPhrase(entries: Entry[], options: PhraseOptions = {}): { data: PhraseData; skipped: Skipped[] } {
  const {
    order = ORDER,
    criterion = "bleu",
    reordering = 0,
    evidence = PHRASE_EVIDENCE,
    preprocess,
    progress,
  } = options;
  if (!Number.isInteger(reordering) || reordering < 0 || reordering > MAX_REORDERING) {
    throw new RangeError(`reordering must be 0 to ${MAX_REORDERING}`);
  }
  const lettering: Lettering = { decomposes: !preprocess && shouldDecompose(entries), preprocess };
  const cut = createLetterCutter(lettering);
  const { aligned, failed } = alignByEm(entries, {
    maxLetters: 1,
    lettersOf: (word) => markPauses(cut(word)),
    progress,
  });
  if (aligned.length === 0) throw new LearningError("no entry can be aligned", failed);
  const representation = aligned.some(({ word }) => /\s/.test(word)) ? (options.representation ?? "C") : "A";

  // By word, by variant, by group.
  const edge = { letters: [" "], phones: [] };
  const spelled = [...groupByWord(aligned).values()].map((variants) =>
    variants.map(({ graphones }) => {
      const apart = graphones.map(({ letters, phones }) => ({ letters: [letters], phones }));
      return cutGroups(apart, ({ letters }) => letters[0] === " ", edge, representation);
    }),
  );
  const { sequences, ...inventory } = numberGraphones(spelled.flat(2));
  let next = 0;
  const words = spelled.map((variants) => variants.map((groups) => groups.map(() => sequences[next++])));

  const every = Math.max(HOLD_OUT_EVERY, Math.ceil(words.length / MAX_HELD_OUT));
  const isHeldOut = (index: number): boolean => words.length >= MIN_ENTRIES_TO_TUNE && index % every === 3;
  const held = words.filter((_, index) => isHeldOut(index));
  const rest = words.filter((_, index) => !isHeldOut(index)).flat(2);
  const text = joinSequences(rest);
  const classifier = evidence.includes("letters")
    ? classifierOf(inventory, new Float32Array(Classifier.sizeFor(text.length)))
    : undefined;
  classifier?.train(examplesOf(inventory, rest), (share) => progress?.("weighing contexts", share, 1));

  const unused = [GRAPHONES, LETTERS].filter((_, index) => !evidence.includes(PHRASE_EVIDENCE[index]));
  if (reordering === 0) unused.push(DISTORTION);
  const start = (evidence.length > 0 ? START_WITH_EVIDENCE : START_ALONE).map((weight, feature) =>
    unused.includes(feature) ? 0 : weight,
  );
  const trial = {
    ...inventory,
    ...lettering,
    text,
    order,
    representation,
    reordering,
    weights: start,
    classifier: classifier?.weights,
  };
  if (held.length === 0) return { data: trial, skipped: failed };

  const heldOut = held.flatMap((variants) =>
    variants[0].map(
      (group, index): HeldOut => ({
        letters: group.map((id) => inventory.graphones[id].letters[0]),
        references: variants.map((groups) => spellOut(inventory, groups[index]).phones),
      }),
    ),
  );
  const free = [...start.keys()].filter((feature) => feature !== PHONES && !unused.includes(feature));
  const weights = tunePhraseWeights(
    new Decoder(trial, reordering),
    heldOut,
    start,
    free,
    criterionNamed(criterion),
    progress,
  );
  classifier?.train(examplesOf(inventory, held.flat(2)));
  return { data: { ...trial, text: joinSequences(sequences), weights }, skipped: failed };
}
