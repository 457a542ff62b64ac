import { isAnyVowel } from "../../../lexicon/phones.js";
import { type Corpus, countIrregular, labelOf } from "../corpus.js";
import { phonesIn } from "../examples/examples.js";
import { hasMainStress } from "../examples/possible.js";
import { CONSONANTS, VOWELS } from "./classes.js";
import { MAX_VOWEL_COUNT, type RuleEffect, type SearchOptions, type Shape } from "./context.js";

/** The least context of a rule that rests on one word, unless it spells out that word. */
const CAUTIOUS = 5;

/** What a rule's score loses, against one point for each occurrence that it mends. */
const COSTS = { broken: 1.7, length: 0.1, class: 1.1, skip: 0.55, contradiction: 0.4, imbalance: 0.05 };
/** Among labelled words, what a broad rule breaks has the evidence to be mended again, so broad rules are cheaper. */
const COSTS_WITH_LABELS = { ...COSTS, broken: 1.4, length: 0.5, class: 0.3, contradiction: 0.7 };

function judge({ mended, broken, contradicted }: RuleEffect, shape: Shape, costs: typeof COSTS): number {
  const length = shape.left + shape.right;
  const worth = mended - costs.broken * broken;
  if (worth <= 0 || (mended - broken <= 1 && length < CAUTIOUS && !shape.isWholeWord)) return -Infinity;
  return (
    worth -
    costs.length * length -
    costs.class * shape.classes -
    costs.skip * Number(shape.reach !== "adjacent") -
    costs.contradiction * Math.log(1 + contradicted) -
    costs.imbalance * Math.abs(shape.left - shape.right)
  );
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
const GAIN_TO_SKIP = 3;

function findBeforeConsonants({ text }: Corpus, consonants: Set<number>): Uint16Array {
  let last = 0;
  return text.map((symbol) => {
    if (!consonants.has(symbol)) last = symbol;
    return last;
  });
}

function countVowels({ text, isEdge }: Corpus, vowels: Set<number>): Uint16Array {
  let count = 0;
  return text.map((symbol) => {
    count = isEdge[symbol] ? 0 : count + Number(vowels.has(symbol));
    return count > MAX_VOWEL_COUNT ? 0 : count;
  });
}

/** Rules decide each piece alone: the u of French `rues` is a glide before a vowel letter, and that letter is silent. */
function watchOnlyVowels(corpus: Corpus): SearchOptions["losesVowel"] {
  const { words, gold, pieceLength, labels } = corpus;
  const known: boolean[] = [];
  const hasVowel = (label: number): boolean => {
    known[label] ??= phonesIn(labels.names[label] ?? "").some(isAnyVowel);
    return known[label];
  };
  const isOnlyVowel = new Uint8Array(gold.length);
  for (const { start, end } of words) {
    const vowels: number[] = [];
    for (let at = start; at < end; at++) {
      if (pieceLength[at] > 0 && hasVowel(labelOf(corpus, gold, at, pieceLength[at]))) vowels.push(at);
    }
    if (vowels.length === 1) isOnlyVowel[vowels[0]] = 1;
  }
  return (at, label) => isOnlyVowel[at] === 1 && !hasVowel(label);
}

export interface SearchPlan {
  /** No written rules see to it that a word has a vowel. */
  guardsVowels?: boolean;
  /** From 2, with classes anywhere, to 0, with none; a lower one gives a smaller machine. */
  breadth: number;
  /** The words that must be right get `word` lines, which are cheaper than rules that spell them out. */
  listsWords: boolean;
}

/** The search for rules that serve unseen words: a longer context overrides a shorter, and each must earn its place. */
export function searchOptions(corpus: Corpus, classes: number[][], plan: SearchPlan): SearchOptions {
  const { breadth, listsWords, guardsVowels } = plan;
  const thrift = Math.max(1, countIrregular(corpus) / IRREGULAR_FOR_FULL_REACH);
  const [vowels, consonants] = [VOWELS, CONSONANTS].map((name) => new Set(classes[name]));
  const skips = breadth > 0 && consonants.size > 0 && vowels.size > 0;
  // Stress goes by syllables, unless an earlier stage has marked it on the letters.
  const learnsStress = corpus.labels.names.some(hasMainStress) && !corpus.letters.names.some(hasMainStress);
  // Labelled words add to every gain, and must not make classes cheap.
  const weight = corpus.words.reduce((sum, { weight, origin }) => sum + (origin === "test" ? 0 : weight), 0);
  const words = corpus.words.filter(({ origin }) => origin === "lexicon").length;
  const scale = thrift * Math.sqrt(weight / words);
  const costs = corpus.words.some(({ origin }) => origin === "model") ? COSTS_WITH_LABELS : COSTS;
  return {
    classes,
    beforeConsonants: skips ? findBeforeConsonants(corpus, consonants) : undefined,
    vowelCounts: skips && learnsStress ? countVowels(corpus, vowels) : undefined,
    maxLeft: MAX_SIDE,
    maxRight: thrift > THRIFT_FOR_SHORT_SIDE ? SHORT_SIDE : MAX_SIDE,
    maxContext: MAX_CONTEXT,
    gainByClasses: breadth > 0 ? [1, ...GAINS_FOR_CLASSES.map((gain) => gain * scale)] : [1],
    gainToWait: breadth > 1 ? GAIN_TO_WAIT * thrift * scale : Infinity,
    gainToSkip: GAIN_TO_SKIP * scale,
    losesVowel: guardsVowels ? watchOnlyVowels(corpus) : undefined,
    judge: (effect, shape) => (listsWords && shape.isWholeWord ? -Infinity : judge(effect, shape, costs)),
    bound: (mended, shape) => mended - costs.length * (shape.left + shape.right + 1) - costs.class * shape.classes,
  };
}
