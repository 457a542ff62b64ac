import type { Entry, Skipped } from "../../../lexicon/entry.js";
import type { AlignedEntry } from "../../align/alignment.js";
import { createLetterCutter } from "../../letters.js";
import {
  type AlignedWord,
  alignForTraining,
  chooseLettering,
  fitModel,
  type ModelOptions,
  numberWords,
  planHoldOut,
} from "../fit.js";
import { type Inventory, type SpelledGraphone, spellOut } from "../inventory.js";
import { type CRITERIA, criterionNamed } from "./criteria.js";
import { Decoder, PHRASE_FEATURES, type PhraseFeature } from "./decoder.js";
import { cutGroups, markPauses, type Representation } from "./groups.js";
import type { PhraseData } from "./phrase.js";
import { type HeldOutGroup, tunePhraseWeights } from "./tune.js";

export const PHRASE_EVIDENCE = ["graphones", "letters"] as const;

export interface PhraseOptions extends ModelOptions {
  /**
   * A learns single words; B groups of words, which its output does not separate; and C, the default, groups with their
   * word edges. A lexicon without phrases can only give A.
   */
  representation?: Representation;
  /** What the weights are tuned for; BLEU by default. With under 300 words or phrases, nothing is tuned. */
  criterion?: (typeof CRITERIA)[number];
  /** How many letters the decoder may jump inside a word, up to 6; none by default. */
  reordering?: number;
  /** What the joint-sequence model lends to the published features: its n-grams and its classifier. By default both. */
  evidence?: (typeof PHRASE_EVIDENCE)[number][];
}

const ORDER = 7;
const MAX_HELD_OUT = 1500;

/** Where tuning starts with the published features alone. The phone model's weight is the paper's. */
const START_ALONE: Record<PhraseFeature, number> = {
  direct: 0.15,
  inverse: 0.08,
  lexicalDirect: 0.02,
  lexicalInverse: 0.02,
  phones: 0.1,
  length: 0.1,
  phrases: -0.05,
  distortion: 0.3,
  graphones: 0,
  letters: 0,
};
const START_WITH_EVIDENCE: Record<PhraseFeature, number> = {
  direct: 0.08,
  inverse: 0.04,
  lexicalDirect: -0.05,
  lexicalInverse: 0,
  phones: 0.1,
  length: 0.1,
  phrases: 0,
  distortion: 0.6,
  graphones: 0.3,
  letters: 0.45,
};

const WORD_EDGE: SpelledGraphone = { letters: [" "], phones: [] };

export const isPhrase = ({ word }: Entry): boolean => /\s/.test(word);

function groupsOf({ graphones }: AlignedEntry, representation: Representation): SpelledGraphone[][] {
  const apart = graphones.map(({ letters, phones }) => ({ letters: [letters], phones }));
  return cutGroups(apart, ({ letters }) => letters[0] === " ", WORD_EDGE, representation);
}

const heldOutGroups = (inventory: Inventory, { variants }: AlignedWord): HeldOutGroup[] =>
  variants[0].map((group, index) => ({
    letters: group.map((id) => inventory.graphones[id].letters[0]),
    references: variants.map((groups) => spellOut(inventory, groups[index]).phones),
  }));

export function trainPhrase(entries: Entry[], options: PhraseOptions = {}): { data: PhraseData; skipped: Skipped[] } {
  const { order = ORDER, criterion = "bleu", reordering = 0, evidence = PHRASE_EVIDENCE, progress } = options;
  const lettering = chooseLettering(entries, options);
  const cut = createLetterCutter(lettering);
  const lettersOf = (word: string): string[] => markPauses(cut(word));
  const { aligned, failed } = alignForTraining(entries, { maxLetters: 1, lettersOf, progress });
  const representation = aligned.some(isPhrase) ? (options.representation ?? "C") : "A";
  const lexicon = numberWords(aligned, lettering, (entry) => groupsOf(entry, representation));

  const unused: PhraseFeature[] = PHRASE_EVIDENCE.filter((kind) => !evidence.includes(kind));
  if (reordering === 0) unused.push("distortion");
  const start = evidence.length > 0 ? START_WITH_EVIDENCE : START_ALONE;
  const weights = PHRASE_FEATURES.map((name) => (unused.includes(name) ? 0 : start[name]));
  const free = PHRASE_FEATURES.flatMap((name, feature) => (name === "phones" || unused.includes(name) ? [] : feature));
  const data = fitModel(lexicon, {
    plan: planHoldOut(MAX_HELD_OUT),
    hasClassifier: evidence.includes("letters"),
    start: () => ({ order, weights }),
    tune(trial, heldOut) {
      const groups = heldOut.flatMap((word) => heldOutGroups(trial, word));
      const decoder = new Decoder(trial, reordering);
      return { weights: tunePhraseWeights(decoder, groups, weights, free, criterionNamed(criterion), progress) };
    },
    progress,
  });
  return { data: { ...data, representation, reordering }, skipped: failed };
}
