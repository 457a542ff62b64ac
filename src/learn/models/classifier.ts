import { mix } from "../../support/pairs.js";
import type { Progress } from "../../support/progress.js";
import { shuffled } from "../../support/shuffle.js";

/** A letter's commonest choices each have their own weights, and the rest share the last. */
export const MAX_CHOICES = 16;
/** A stored weight is a byte: ZERO_BYTE plus the weight in these steps. */
const STEP = 1 / 40;
const ZERO_BYTE = 128;
/** The table of weights has about this many cells for each letter of training, as a power of two within these bounds. */
const CELLS_PER_LETTER = 16;
const MIN_TABLE_BITS = 10;
const MAX_TABLE_BITS = 21;

const LEARNING_RATE = 0.12;
const EPOCHS = 3;
/** AdaGrad's sums of squares start here, which damps a weight's first steps. */
const FIRST_SQUARE = 0.1;
const NEGLIGIBLE_ERROR = 0.005;

// The rest of these numbers decide which cell a feature has, so stored models depend on them.
const MAX_SIDE = 4;
const MAX_WINDOW = 5;
const MAX_FEATURES = 96;
/** What stands beyond the word. */
const EDGE = -1;
/** Each family of features mixes its own salt into the hash. They are negative, so that none is a letter. */
const SALT = {
  window: -2,
  patternAfter: -3,
  patternBefore: -4,
  fromEnd: -5,
  fromStart: -6,
  previousVowel: -7,
  nextVowel: -8,
  syllable: -9,
};
/** Vowels are counted up to these numbers: after the letter, before it, and before it where letters are features too. */
const MAX_VOWELS = { after: 4, before: 3, beforeWithLetters: 2 };

export const NO_CHOICE = -1;

/** A word as letters, with the choice made at each, or NO_CHOICE where none is to be made. */
export interface LabelledWord {
  letters: number[];
  choices: number[];
}

/**
 * Logistic regression from a letter's surroundings on both sides to its choice of phones. An n-gram model sees only one
 * side, and only whole strings. Features are hashed into one table, so they need no names.
 */
export class Classifier {
  readonly weights: Float32Array;
  /** After `judge`: the logarithm of each choice's probability. */
  readonly scores: Float64Array = new Float64Array(MAX_CHOICES);
  private readonly features = new Int32Array(MAX_FEATURES);
  private readonly isVowel: Uint8Array;
  private readonly choiceCounts: number[];
  /** It has seen no phrases, so it looks no further than a space. */
  private readonly readsWordsAlone: boolean;
  private featureCount = 0;
  private squares?: Float32Array;

  /** The size of `weights` is a power of two, plus MAX_CHOICES. */
  constructor(weights: Float32Array, isVowel: Uint8Array, choiceCounts: number[], readsWordsAlone: boolean) {
    this.readsWordsAlone = readsWordsAlone;
    this.weights = weights;
    this.isVowel = isVowel;
    this.choiceCounts = choiceCounts.map((count) => Math.min(count, MAX_CHOICES));
  }

  static sizeFor(letterCount: number): number {
    const bits = Math.ceil(Math.log2(CELLS_PER_LETTER * letterCount));
    return 2 ** Math.min(MAX_TABLE_BITS, Math.max(MIN_TABLE_BITS, bits)) + MAX_CHOICES;
  }

  static unpack(bytes: ArrayLike<number>): Float32Array {
    return new Float32Array(bytes).map((byte) => (byte - ZERO_BYTE) * STEP);
  }

  pack(): Uint8Array {
    return new Uint8Array(new Uint8ClampedArray(this.weights.map((weight) => ZERO_BYTE + weight / STEP)).buffer);
  }

  judge(letters: number[], at: number): void {
    const { scores, features, weights } = this;
    const count = this.choiceCounts[letters[at]];
    scores.fill(0);
    if (count < 2) return;
    this.extract(letters, at);
    for (let index = 0; index < this.featureCount; index++) {
      const first = features[index];
      for (let choice = 0; choice < count; choice++) scores[choice] += weights[first + choice];
    }
    let best = scores[0];
    for (let choice = 1; choice < count; choice++) best = Math.max(best, scores[choice]);
    let total = 0;
    for (let choice = 0; choice < count; choice++) total += Math.exp(scores[choice] - best);
    const shift = best + Math.log(total);
    for (let choice = 0; choice < count; choice++) scores[choice] -= shift;
  }

  /** AdaGrad. It can be called again with more words. */
  train(words: LabelledWord[], progress?: Progress): void {
    this.squares ??= new Float32Array(this.weights.length).fill(FIRST_SQUARE);
    const { scores, features, weights, squares } = this;
    for (let epoch = 0; epoch < EPOCHS; epoch++) {
      progress?.("weighing contexts", epoch, EPOCHS);
      for (const { letters, choices } of shuffled(words, epoch)) {
        for (let at = 0; at < letters.length; at++) {
          const count = this.choiceCounts[letters[at]];
          if (choices[at] === NO_CHOICE || count < 2) continue;
          this.judge(letters, at);
          for (let choice = 0; choice < count; choice++) {
            const error = Number(choice === Math.min(choices[at], count - 1)) - Math.exp(scores[choice]);
            if (Math.abs(error) < NEGLIGIBLE_ERROR) continue;
            for (let index = 0; index < this.featureCount; index++) {
              const cell = features[index] + choice;
              squares[cell] += error * error;
              weights[cell] += (LEARNING_RATE * error) / Math.sqrt(squares[cell]);
            }
          }
        }
      }
    }
  }

  private extract(letters: number[], at: number): void {
    const { features, isVowel } = this;
    const mask = this.weights.length - MAX_CHOICES - 1;
    const own = mix(0, letters[at]);
    let [from, to] = [0, letters.length];
    if (this.readsWordsAlone) {
      for (from = at; from > 0 && letters[from - 1] > 0; ) from--;
      for (to = at + 1; to < letters.length && letters[to] > 0; ) to++;
    }
    const letterAt = (place: number): number => (place >= from && place < to ? letters[place] : EDGE);
    const kindAt = (place: number): number => (place >= from && place < to ? isVowel[letters[place]] : EDGE);
    let count = 0;

    // Windows of letters.
    for (
      let left = 0, start = own;
      left <= MAX_SIDE && at - left >= from - 1;
      start = mix(start, letterAt(at - ++left))
    ) {
      let hash = mix(start, SALT.window);
      for (let right = 0; right <= MAX_SIDE && left + right <= MAX_WINDOW && at + right <= to; ) {
        features[count++] = hash & mask;
        hash = mix(hash, letterAt(at + ++right));
      }
    }
    // The pattern of vowels and consonants, alone and beside the nearest letter on the other side.
    for (
      let step = 1, after = mix(own, SALT.patternAfter), before = mix(own, SALT.patternBefore);
      step <= MAX_SIDE;
      step++
    ) {
      after = mix(after, kindAt(at + step));
      before = mix(before, kindAt(at - step));
      if (step === 1) continue;
      features[count++] = after & mask;
      features[count++] = mix(after, before) & mask;
      if (step === 2) features[count++] = mix(after, letterAt(at - 1)) & mask;
      if (step === 3) features[count++] = mix(before, letterAt(at + 1)) & mask;
    }
    // The place among the syllables, which with the ending tells much about stress; and the neighbouring vowels.
    let [vowelsBefore, vowelsAfter, previous, next, end] = [0, 0, EDGE, EDGE, at + 1];
    for (let place = at - 1; place >= 0 && letters[place] > 0; place--) {
      if (isVowel[letters[place]] && vowelsBefore++ === 0) previous = letters[place];
    }
    for (; end < letters.length && letters[end] > 0; end++) {
      if (isVowel[letters[end]] && vowelsAfter++ === 0) next = letters[end];
    }
    const fromEnd = mix(mix(own, SALT.fromEnd), Math.min(vowelsAfter, MAX_VOWELS.after));
    const fromStart = mix(mix(own, SALT.fromStart), Math.min(vowelsBefore, MAX_VOWELS.beforeWithLetters));
    const ending = mix(mix(fromEnd, letterAt(end - 1)), letterAt(end - 2));
    features[count++] = mix(fromEnd, SALT.syllable + Math.min(vowelsBefore, MAX_VOWELS.before)) & mask;
    features[count++] = ending & mask;
    features[count++] = mix(ending, letterAt(end - 3)) & mask;
    features[count++] = mix(fromStart, mix(kindAt(at + 2), letterAt(at + 1))) & mask;
    features[count++] = mix(mix(own, SALT.previousVowel), previous) & mask;
    features[count++] = mix(mix(own, SALT.nextVowel), next) & mask;
    this.featureCount = count;
  }
}
