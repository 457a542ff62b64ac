import { type Pronouncer, tablePronouncer } from "../../../lexicon/pronouncer.js";
import { load } from "../../../runtime/model.js";
import { editDistance } from "../../../support/edit-distance.js";
import { createLetterCutter, createLetterFinder } from "../../letters.js";
import { escapeToken, writeArpa } from "../arpa.js";
import { type Classifier, MAX_CHOICES } from "../classifier.js";
import type { ModelData } from "../data.js";
import { choicesOf, classifierOf, spellOut } from "../inventory.js";
import { BOUNDARY, estimateNgrams, NgramScorer } from "../ngram.js";
import { admit, type Beam, type Derivation, rank } from "../ranking.js";
import { describeModel, type StatisticalModel, statisticalModel } from "../statistical.js";

/** The two n-gram models, the classifier, and nearness to induced rules. */
export const JOINT_FEATURES = ["forward", "backward", "letters", "rules"];
const [FORWARD, BACKWARD, LETTERS, RULES] = JOINT_FEATURES.keys();

const startsWith = (letters: number[], at: number, own: number[]): boolean =>
  own.every((letter, offset) => letter === letters[at + offset]);

/** A path through the first letters of a word. */
interface Path {
  before?: Path;
  graphone: number;
  context: number;
  forward: number;
  letters: number;
  score: number;
}

/** A beam search from left to right. The evidence that needs a whole word is added to the paths that survive. */
export class JointSearch {
  private readonly data: ModelData;
  private readonly choices: number[][];
  private readonly findLetters: ReturnType<typeof createLetterFinder>;
  private readonly lettersOf: (word: string) => string[];
  private readonly start: number;
  private readonly forward: NgramScorer;
  private readonly backward?: NgramScorer;
  private readonly classifier?: Classifier;
  private readonly rules?: Pronouncer;

  constructor(data: ModelData) {
    const { text, graphones, order, weights } = data;
    this.data = data;
    this.choices = choicesOf(data);
    this.findLetters = createLetterFinder(data);
    this.lettersOf = createLetterCutter(data);
    const model = estimateNgrams(text, graphones.length, order);
    this.start = model.start;
    this.forward = new NgramScorer(model);
    if (weights[BACKWARD] !== 0)
      this.backward = new NgramScorer(estimateNgrams(text.toReversed(), graphones.length, order));
    if (data.classifier) this.classifier = classifierOf(data, data.classifier);
    if (data.rules) this.rules = tablePronouncer(load(data.rules));
  }

  /** One for each alignment found. Letters that the model lacks are added to `unknown`. */
  search(word: string, beam: Beam, unknown: string[]): Derivation[] {
    const byRules = this.rules?.pronounce(word);
    return this.derive(this.findLetters(this.lettersOf(word), unknown), beam).map(({ ids, features }) => {
      const { phones, wordStarts } = spellOut(this.data, ids);
      features[RULES] = byRules ? -editDistance(phones, byRules) : 0;
      return { phones, wordStarts, features };
    });
  }

  /** The graphones of each alignment found, with all its features but nearness to the rules. */
  derive(letters: number[], beam: Beam): { ids: number[]; features: number[] }[] {
    const paths = this.paths(letters, beam);
    return paths.map((last) => {
      const ids: number[] = [];
      for (let path: Path | undefined = last; path?.before; path = path.before) ids.push(path.graphone);
      const features = this.data.weights.map(() => 0);
      features[FORWARD] = last.forward + this.forward.score(last.context, BOUNDARY);
      // Where there is nothing to choose between, no score matters.
      features[BACKWARD] = paths.length > 1 ? (this.backward?.scoreAll(ids) ?? 0) : 0;
      features[LETTERS] = last.letters;
      return { ids: ids.reverse(), features };
    });
  }

  private paths(letters: number[], { width, margin }: Beam): Path[] {
    const { graphones, weights } = this.data;
    const { forward, classifier } = this;
    // The backward model is still to come, and will mostly agree with the forward one.
    const forwardWeight = weights[FORWARD] + weights[BACKWARD];
    const beams = Array.from({ length: letters.length + 1 }, (): Path[] => []);
    beams[0].push({ before: undefined, graphone: BOUNDARY, context: this.start, forward: 0, letters: 0, score: 0 });
    for (let at = 0; at < letters.length; at++) {
      const paths = beams[at];
      if (paths.length === 0) continue;
      classifier?.judge(letters, at);
      const choices = this.choices[letters[at]];
      // With the likeliest choice in the beam first, the bound spares most others their look-ups.
      let likeliest = 0;
      for (let choice = 1; classifier && choice < Math.min(choices.length, MAX_CHOICES); choice++) {
        if (classifier.scores[choice] > classifier.scores[likeliest]) likeliest = choice;
      }
      for (let turn = 0; turn < choices.length; turn++) {
        const choice = turn === 0 ? likeliest : turn <= likeliest ? turn - 1 : turn;
        const graphone = choices[choice];
        const own = graphones[graphone].letters;
        if (own.length > 1 && !startsWith(letters, at, own)) continue;
        const fit = classifier ? classifier.scores[Math.min(choice, MAX_CHOICES - 1)] : 0;
        const next = beams[at + own.length];
        for (const before of paths) {
          const least =
            next.length === 0 ? -Infinity : next.length < width ? next[0].score - margin : next[width - 1].score;
          const bound = before.score + weights[LETTERS] * fit;
          if (bound <= least || before.score < paths[0].score - margin) break;
          const step = forward.score(before.context, graphone);
          const score = bound + forwardWeight * step;
          if (score <= least) continue;
          const path = {
            before,
            graphone,
            context: forward.next,
            forward: before.forward + step,
            letters: before.letters + fit,
            score,
          };
          admit(next, path, width);
        }
      }
    }
    const last = beams[letters.length];
    return last.filter(({ score }) => score >= last[0].score - margin);
  }
}

/** For the best pronunciation alone, a narrow beam does as well as any. */
const beamFor = (count: number): Beam =>
  count === 1 ? { width: 6, margin: 5 } : { width: 8 + 4 * count, margin: 12 + count };

/** As Phonetisaurus spells them: `c|h}ʃ`, and `h}_` for none. */
const graphoneNames = ({ graphones, letters }: ModelData): string[] =>
  graphones.map(
    (graphone) =>
      `${graphone.letters.map((letter) => escapeToken(letters[letter])).join("|")}}${graphone.phones.map(escapeToken).join("|") || "_"}`,
  );

export function jointModel(data: ModelData): StatisticalModel {
  const { order, weights, graphones, text } = data;
  const search = new JointSearch(data);
  return statisticalModel({
    info: describeModel("joint", data, JOINT_FEATURES),
    rank: (word, count, unknown) => rank(search.search(word, beamFor(count), unknown), weights),
    arpa: () => writeArpa(estimateNgrams(text, graphones.length, order), graphoneNames(data)),
  });
}
