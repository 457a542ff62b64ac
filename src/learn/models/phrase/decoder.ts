import { mix } from "../../../support/pairs.js";
import { type Classifier, MAX_CHOICES } from "../classifier.js";
import type { ModelData } from "../data.js";
import { choicesOf, classifierOf, spellOut } from "../inventory.js";
import { BOUNDARY, estimateNgrams, NgramScorer, type Ngrams } from "../ngram.js";
import { admit, type Beam, type Derivation } from "../ranking.js";
import { EDGE_PHONE, MAX_PHRASE, type PhrasePair, PhraseTable } from "./table.js";

export const MAX_REORDERING = 6;

/** The paper's, and then the two that the joint-sequence model lends. The first four are an option's `translation`. */
export const PHRASE_FEATURES = [
  "direct",
  "inverse",
  "lexicalDirect",
  "lexicalInverse",
  "phones",
  "length",
  "phrases",
  "distortion",
  "graphones",
  "letters",
] as const;
export type PhraseFeature = (typeof PHRASE_FEATURES)[number];

export const PHONES = PHRASE_FEATURES.indexOf("phones");
const LENGTH = PHRASE_FEATURES.indexOf("length");
const PHRASES = PHRASE_FEATURES.indexOf("phrases");
export const DISTORTION = PHRASE_FEATURES.indexOf("distortion");
export const GRAPHONES = PHRASE_FEATURES.indexOf("graphones");
const LETTERS = PHRASE_FEATURES.indexOf("letters");

/** An option at a place in the input, with the part of its score that no neighbour changes. */
interface Placed {
  option: PhrasePair;
  start: number;
  end: number;
  fit: number;
  score: number;
}

interface Hypothesis {
  before?: Hypothesis;
  placed?: Placed;
  /** The first letter not yet translated, and a bit for each later one that is. */
  gap: number;
  covered: number;
  /** A hash of its graphones. Hypotheses that share it differ only in their cuts, and the best stands for all. */
  key: number;
  phoneContext: number;
  graphoneContext: number;
  phoneScore: number;
  graphoneScore: number;
  /** Of all features but the n-gram models. */
  local: number;
  /** With those, and the cost of the jump back to the gap. */
  score: number;
}

/** A beam search over phrase pairs, with a stack for each number of letters translated. */
export class Decoder {
  readonly table: PhraseTable;
  readonly phoneModel: Ngrams;
  private readonly data: ModelData;
  private readonly reordering: number;
  private readonly phoneScorer: NgramScorer;
  private readonly graphoneModel?: Ngrams;
  private readonly graphoneScorer?: NgramScorer;
  private readonly classifier?: Classifier;
  /** By graphone: its place among its letter's. */
  private readonly choiceOf: Int32Array;

  constructor(data: ModelData, reordering: number) {
    const { text, graphones, order, weights } = data;
    this.data = data;
    this.reordering = reordering;
    this.table = new PhraseTable(data);
    const phones: number[] = [];
    for (const id of text) phones.push(...(id === BOUNDARY ? [BOUNDARY] : this.table.phonesOf[id]));
    this.phoneModel = estimateNgrams(new Int32Array(phones), this.table.phones.names.length, order);
    this.phoneScorer = new NgramScorer(this.phoneModel);
    this.graphoneModel = weights[GRAPHONES] === 0 ? undefined : estimateNgrams(text, graphones.length, order);
    this.graphoneScorer = this.graphoneModel && new NgramScorer(this.graphoneModel);
    this.classifier = data.classifier && classifierOf(data, data.classifier);
    this.choiceOf = new Int32Array(graphones.length);
    for (const ids of choicesOf(data))
      for (const [choice, id] of ids.entries()) this.choiceOf[id] = Math.min(choice, MAX_CHOICES - 1);
  }

  /** `letters` is a group with an edge at both ends. */
  decode(group: number[], weights: number[], beam: Beam): Derivation[] {
    const letters = group.filter((letter) => this.table.extend(0, letter) >= 0);
    const options = this.place(letters, weights, beam.margin);
    const stacks = Array.from({ length: letters.length + 1 }, (): Hypothesis[] => []);
    stacks[0].push({
      before: undefined,
      placed: undefined,
      gap: 0,
      covered: 0,
      key: 0,
      phoneContext: this.phoneModel.start,
      graphoneContext: this.graphoneModel?.start ?? 0,
      phoneScore: 0,
      graphoneScore: 0,
      local: 0,
      score: 0,
    });
    for (let done = 0; done < letters.length; done++) {
      for (const before of stacks[done]) {
        if (before.score < stacks[done][0].score - beam.margin) break;
        // Nothing jumps over a word edge.
        for (let start = before.gap; start <= before.gap + this.reordering && start < letters.length; start++) {
          for (const placed of options[start]) {
            const span = ((1 << (placed.end - start)) - 1) << (start - before.gap);
            if (span & before.covered || (start > before.gap && placed.option.phones.includes(EDGE_PHONE))) continue;
            this.expand(before, placed, span, weights, stacks[done + placed.end - start], beam);
          }
          if (letters[start] === 0) break;
        }
      }
    }
    return stacks[letters.length].map((last) => this.describe(last));
  }

  /** The options that start at each letter. */
  private place(letters: number[], weights: number[], margin: number): Placed[][] {
    const { table, classifier, choiceOf } = this;
    const fits = new Float64Array(letters.length * MAX_CHOICES);
    for (let at = 0; classifier && at < letters.length; at++) {
      classifier.judge(letters, at);
      fits.set(classifier.scores, at * MAX_CHOICES);
    }
    return letters.map((_, start) => {
      const found: Placed[] = [];
      for (let end = start + 1, source = 0; end <= Math.min(letters.length, start + MAX_PHRASE); end++) {
        source = table.extend(source, letters[end - 1]);
        if (source < 0) break;
        let best = -Infinity;
        for (const option of table.optionsOf(source, end - start)) {
          let fit = 0;
          for (let at = start; at < end; at++) fit += fits[at * MAX_CHOICES + choiceOf[option.graphones[at - start]]];
          let score = weights[LETTERS] * fit + weights[LENGTH] * option.phones.length + weights[PHRASES];
          for (let feature = 0; feature < PHONES; feature++) score += weights[feature] * option.translation[feature];
          best = Math.max(best, score);
          if (score > best - margin) found.push({ option, start, end, fit, score });
        }
      }
      return found;
    });
  }

  private expand(
    before: Hypothesis,
    placed: Placed,
    span: number,
    weights: number[],
    stack: Hypothesis[],
    beam: Beam,
  ): void {
    const { graphones, phones } = placed.option;
    const jump = Math.abs(placed.start - (before.placed?.end ?? 0));
    const local = before.local + placed.score - weights[DISTORTION] * jump;
    let { gap, phoneContext, graphoneContext, phoneScore, graphoneScore, key } = before;
    let covered = before.covered | span;
    for (; covered & 1; covered >>= 1) gap++;
    // The way back to the gap is still to be paid.
    const known = local - (covered ? weights[DISTORTION] * Math.abs(placed.end - gap) : 0);
    const least =
      stack.length === 0
        ? -Infinity
        : stack.length < beam.width
          ? stack[0].score - beam.margin
          : stack[beam.width - 1].score;
    // The n-gram models can only lower a score.
    if (known + weights[PHONES] * phoneScore + weights[GRAPHONES] * graphoneScore <= least) return;

    for (const id of graphones) key = mix(key, id);
    const twin = stack.findIndex((other) => other.key === key && other.gap === gap && other.covered === covered);
    if (twin >= 0) {
      if (stack[twin].local >= local) return;
      ({ phoneContext, graphoneContext, phoneScore, graphoneScore } = stack.splice(twin, 1)[0]);
    } else {
      const { phoneScorer, graphoneScorer } = this;
      for (const phone of phones) {
        phoneScore += phoneScorer.score(phoneContext, phone);
        phoneContext = phoneScorer.next;
      }
      for (let index = 0; graphoneScorer && index < graphones.length; index++) {
        graphoneScore += graphoneScorer.score(graphoneContext, graphones[index]);
        graphoneContext = graphoneScorer.next;
      }
    }
    const score = known + weights[PHONES] * phoneScore + weights[GRAPHONES] * graphoneScore;
    if (score <= least && twin < 0) return;
    admit(
      stack,
      { before, placed, gap, covered, key, phoneContext, graphoneContext, phoneScore, graphoneScore, local, score },
      beam.width,
    );
  }

  private describe(last: Hypothesis): Derivation {
    const features = PHRASE_FEATURES.map(() => 0);
    const ids: number[] = [];
    for (let step = last; step.before && step.placed; step = step.before) {
      const { option, start, fit } = step.placed;
      ids.unshift(...option.graphones);
      option.translation.forEach((value, feature) => {
        features[feature] += value;
      });
      features[LENGTH] += option.phones.length;
      features[PHRASES]++;
      features[DISTORTION] -= Math.abs(start - (step.before.placed?.end ?? 0));
      features[LETTERS] += fit;
    }
    features[PHONES] = last.phoneScore + this.phoneScorer.score(last.phoneContext, BOUNDARY);
    features[GRAPHONES] = last.graphoneScore + (this.graphoneScorer?.score(last.graphoneContext, BOUNDARY) ?? 0);
    return { ...spellOut(this.data, ids.slice(1, -1)), features };
  }
}
