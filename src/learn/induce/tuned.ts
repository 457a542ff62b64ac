import { editDistance } from "../../support/edit-distance.js";
import { PairTable } from "../../support/pairs.js";
import { inRound, type Progress } from "../../support/progress.js";
import { type HoldOutPlan, holdOut } from "../hold-out.js";
import { CONSONANTS, findClasses } from "./classes.js";
import { EDGE_ATOM, type RuleEffect, type SearchOptions, type Shape } from "./context.js";
import type { Corpus } from "./corpus.js";
import { applyRule, coverErrors } from "./cover.js";
import { copyOf, type LearntRule, learnTargets, type Strategy } from "./targets.js";

/** The least context of a rule that rests on one word, unless it spells out that word. Infinity allows no such rule. */
const THRESHOLDS = [Infinity, 6, 5, 4, 0];
/** Where a lexicon is too small to tell, and for phones that the target has in no other word. */
const CAUTIOUS = 5;
const TRIAL: HoldOutPlan = { minWords: 500, every: 7 };
/** Of a larger lexicon, only some runs of neighbouring words take part in the trial. */
const MAX_WORDS_IN_TRIAL = 60_000;
const RUN_LENGTH = 1000;

/** Variants are chosen by rules general enough that no word can vouch for itself. */
const VARIANT_ROUNDS = 2;
const VARIANT_MIN_GAIN = 8;
const VARIANT_MAX_CONTEXT = 4;

/** What a rule's score loses, against one point for each occurrence that it mends. Chosen on held-out words. */
const COSTS = { broken: 1.7, length: 0.1, class: 1.1, skip: 0.55, contradiction: 0.4, imbalance: 0.05 };

const restsOnTooLittle = (gain: number, length: number, isWholeWord: boolean, threshold: number): boolean =>
  gain < 2 && (threshold === Infinity || (length < threshold && !isWholeWord));

const judgeWith =
  (threshold: number) =>
  ({ mended, broken, contradicted, isUnique }: RuleEffect, shape: Shape): number => {
    const length = shape.left + shape.right;
    const least = isUnique ? Math.max(threshold, CAUTIOUS) : threshold;
    const worth = mended - COSTS.broken * broken;
    if (worth <= 0 || restsOnTooLittle(mended - broken, length, shape.isWholeWord, least)) return -Infinity;
    return (
      worth -
      COSTS.length * length -
      COSTS.class * shape.classes -
      COSTS.skip * Number(shape.skips) -
      COSTS.contradiction * Math.log(1 + contradicted) -
      COSTS.imbalance * Math.abs(shape.left - shape.right)
    );
  };

function covering(corpus: Corpus, minGain: number, options: SearchOptions): Strategy {
  return {
    rulesFor: (occurrences) => coverErrors(corpus, occurrences, minGain, options),
    weightOf: (word) => word.weight,
  };
}

/** Makes each word's gold the variant nearest to what general rules give, so that the rules need not learn several. */
export function chooseVariants(corpus: Corpus, options: SearchOptions, progress?: Progress): void {
  if (!corpus.words.some(({ variants }) => variants.length > 0)) return;
  const phonesOf = (labels: Int32Array): string[] =>
    [...labels].flatMap((label) => (label > 0 ? corpus.labels.names[label].split(" ") : []));
  const strategy = covering(corpus, VARIANT_MIN_GAIN, {
    ...options,
    maxContext: VARIANT_MAX_CONTEXT,
    gainByClasses: options.gainByClasses.slice(0, 2),
  });
  for (let round = 0; round < VARIANT_ROUNDS; round++) {
    const { labels } = learnTargets(corpus, {
      ...strategy,
      progress: inRound(progress, "choosing variants", round, VARIANT_ROUNDS),
    });
    for (const { start, end, variants } of corpus.words) {
      if (variants.length === 0) continue;
      const predicted = phonesOf(labels.subarray(start, end));
      const distances = variants.map((variant) => editDistance(predicted, phonesOf(variant)));
      corpus.gold.set(variants[distances.indexOf(Math.min(...distances))], start);
    }
  }
}

/** Learns without a slice of the words, and gives the threshold under which the fewest of that slice are wrong. */
function pickThreshold(corpus: Corpus, options: SearchOptions, progress?: Progress): number {
  const { words, wordAt } = corpus;
  const heldOut = new Set(holdOut(words, TRIAL).heldOut);
  if (heldOut.size === 0) return CAUTIOUS;
  // Taking whole runs keeps a word's relatives with it, and it is they that a rule from one word can help.
  const runs = Math.ceil(words.length / MAX_WORDS_IN_TRIAL);
  const takesPart = (index: number): boolean => Math.floor(index / RUN_LENGTH) % runs === 0;
  const isHeldOut = (index: number): boolean => heldOut.has(words[index]) && words[index].weight === 1;
  const wrong = THRESHOLDS.map(() => new Set<number>());
  learnTargets(corpus, {
    ...covering(corpus, 1, options),
    weightOf: ({ weight }, index) => (takesPart(index) ? weight * Number(!isHeldOut(index)) : -1),
    progress: inRound(progress, "trying thresholds"),
    observe: (rules, first) =>
      THRESHOLDS.forEach((threshold, choice) => {
        const trial = copyOf(first);
        for (const rule of rules) {
          const { gain, left, right } = rule;
          const isWholeWord = left.at(-1) === EDGE_ATOM && right.at(-1) === EDGE_ATOM && !rule.skips;
          if (!restsOnTooLittle(gain, left.length + right.length, isWholeWord, threshold)) applyRule(rule, trial);
        }
        trial.at.forEach((at, index) => {
          const word = wordAt[at];
          if (trial.label[index] !== trial.gold[index] && isHeldOut(word)) wrong[choice].add(word);
        });
      }),
  });
  const errors = wrong.map(({ size }) => size);
  const fewest = Math.min(...errors);
  // On equal terms, keep the lexicon's own exceptions, with the longest contexts.
  return THRESHOLDS[Math.max(0, errors.indexOf(fewest, 1))];
}

/**
 * Classes and long right contexts multiply the states of all other rules. So where those will be many, as in English,
 * classes must gain more, and right contexts are shorter.
 */
const IRREGULAR_FOR_FULL_REACH = 20_000;
/** With this many times as many irregular pieces, a right context has at most SHORT_SIDE places. */
const THRIFT_FOR_SHORT_SIDE = 3;
const SHORT_SIDE = 4;
const MAX_SIDE = 7;
const MAX_CONTEXT = 10;
/** The least gain of a rule with one, two and three classes, and of one with more context after a class. */
const GAINS_FOR_CLASSES = [3, 6, 20];
const GAIN_TO_WAIT = 6;

/** How many pieces do not have the phones that are usual between their two neighbours. */
function countIrregular({ text, gold, pieceLength }: Corpus): number {
  const [surroundings, outcomes] = [new PairTable(), new PairTable()];
  const counts: number[] = [];
  const usual: number[] = [];
  for (let at = 1; at < text.length; at++) {
    if (pieceLength[at] === 0) continue;
    const around = surroundings.intern(text[at], (text[at - 1] << 16) | text[at + pieceLength[at]]);
    const outcome = outcomes.intern(around, gold[at]);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
    usual[around] = Math.max(usual[around] ?? 0, counts[outcome]);
  }
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
  return sum(counts) - sum(usual);
}

/** `reach` runs from 2, with classes anywhere, to 0, with none; a lower one gives a smaller machine. */
export function searchOptions(corpus: Corpus, reach: number): SearchOptions {
  const classes = findClasses(corpus);
  const thrift = Math.max(1, countIrregular(corpus) / IRREGULAR_FOR_FULL_REACH);
  const consonants = new Set(classes[CONSONANTS]);
  let last = 0;
  const beforeConsonants = corpus.text.map((symbol) => {
    if (!consonants.has(symbol)) last = symbol;
    return last;
  });
  return {
    classes,
    beforeConsonants: reach > 0 && consonants.size > 0 ? beforeConsonants : undefined,
    maxLeft: MAX_SIDE,
    maxRight: thrift > THRIFT_FOR_SHORT_SIDE ? SHORT_SIDE : MAX_SIDE,
    maxContext: MAX_CONTEXT,
    gainByClasses: reach > 0 ? [1, ...GAINS_FOR_CLASSES.map((gain) => gain * thrift)] : [1],
    gainToWait: reach > 1 ? GAIN_TO_WAIT * thrift ** 2 : Infinity,
    judge: judgeWith(0),
    bound: (mended, shape) => mended - COSTS.length * (shape.left + shape.right + 1) - COSTS.class * shape.classes,
  };
}

/** Rules for unseen words: a longer context overrides a shorter, and each rule must earn its place. */
export function tunedRules(
  corpus: Corpus,
  options: SearchOptions,
  minGain: number | undefined,
  progress?: Progress,
): LearntRule[] {
  const threshold = minGain === undefined ? pickThreshold(corpus, options, progress) : minGain > 1 ? Infinity : 0;
  const { rules } = learnTargets(corpus, {
    ...covering(corpus, minGain ?? (threshold === Infinity ? 2 : 1), { ...options, judge: judgeWith(threshold) }),
    progress,
  });
  return rules;
}
