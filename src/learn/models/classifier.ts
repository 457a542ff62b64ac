import { mix } from "../../support/pairs.js";
import { shuffled } from "../../support/shuffle.js";

/** A letter's commonest choices each have their own weights, and the rest share the last. */
export const MAX_CHOICES = 16;
/** A stored weight is a byte: 128 plus the weight in these steps. */
const STEP = 1 / 40;

const LEARNING_RATE = 0.12;
const EPOCHS = 3;
const MAX_SIDE = 4;
const MAX_WINDOW = 5;
const MAX_FEATURES = 96;
const EDGE = -1;

/** A word as letters, with the choice made at each; or -1 where none is to be made. */
export interface Example {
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
    return 2 ** Math.min(21, Math.max(10, Math.ceil(Math.log2(16 * letterCount)))) + MAX_CHOICES;
  }

  static unpack(bytes: ArrayLike<number>): Float32Array {
    return new Float32Array(bytes).map((byte) => (byte - 128) * STEP);
  }

  pack(): Uint8Array {
    return new Uint8Array(new Uint8ClampedArray(this.weights.map((weight) => 128 + weight / STEP)).buffer);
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

  /** AdaGrad. It can be called again with more examples. */
  train(examples: Example[], advance?: (share: number) => void): void {
    this.squares ??= new Float32Array(this.weights.length).fill(0.1);
    const { scores, features, weights, squares } = this;
    for (let epoch = 0; epoch < EPOCHS; epoch++) {
      advance?.(epoch / EPOCHS);
      for (const { letters, choices } of shuffled(examples, epoch)) {
        for (let at = 0; at < letters.length; at++) {
          const count = this.choiceCounts[letters[at]];
          if (choices[at] < 0 || count < 2) continue;
          this.judge(letters, at);
          for (let choice = 0; choice < count; choice++) {
            const error = Number(choice === Math.min(choices[at], count - 1)) - Math.exp(scores[choice]);
            if (Math.abs(error) < 0.005) continue;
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
      let hash = mix(start, -2);
      for (let right = 0; right <= MAX_SIDE && left + right <= MAX_WINDOW && at + right <= to; ) {
        features[count++] = hash & mask;
        hash = mix(hash, letterAt(at + ++right));
      }
    }
    // The pattern of vowels and consonants, alone and beside the nearest letter on the other side.
    for (let step = 1, after = mix(own, -3), before = mix(own, -4); step <= 4; step++) {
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
    const fromEnd = mix(mix(own, -5), Math.min(vowelsAfter, 4));
    const ending = mix(mix(fromEnd, letterAt(end - 1)), letterAt(end - 2));
    features[count++] = mix(fromEnd, Math.min(vowelsBefore, 3) - 9) & mask;
    features[count++] = ending & mask;
    features[count++] = mix(ending, letterAt(end - 3)) & mask;
    features[count++] = mix(mix(mix(own, -6), Math.min(vowelsBefore, 2)), mix(kindAt(at + 2), letterAt(at + 1))) & mask;
    features[count++] = mix(mix(own, -7), previous) & mask;
    features[count++] = mix(mix(own, -8), next) & mask;
    this.featureCount = count;
  }
}
