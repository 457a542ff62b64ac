import { expect, test } from "vitest";
import { loadModel, train } from "../../../src/index.js";
import { holdOut } from "../../../src/learn/hold-out.js";
import { criterionNamed } from "../../../src/learn/models/phrase/criteria.js";
import { PHRASE_FEATURES } from "../../../src/learn/models/phrase/decoder.js";
import { tunePhraseWeights } from "../../../src/learn/models/phrase/tune.js";
import { weigh } from "../../../src/learn/models/ranking.js";
import { entriesOf, wordsOf } from "../../support/toy-language.js";

// An a is raised when the next vowel is i. Three consonants stand between, so a trigram sees nothing of it.
const SLOTS = ["ptkmns", "a", "lrmns", "ptkbd", "lrjwv", "iou", "ptkmns"];
const say = (word) => word.replace(/a(?=...i)/, "e");
const lexicon = entriesOf(wordsOf(SLOTS, 600, 1).map((word) => [word, [...say(word)]]));
const unseen = wordsOf(SLOTS, 200, 2);
const modelOf = (evidence) => loadModel(train(lexicon, { method: "joint", order: 3, evidence }).bytes);
const errorsOf = (model) => unseen.filter((word) => model.pronounce(word).join("") !== say(word)).length;

test("the letter classifier learns what lies beyond the reach of the n-grams", () => {
  expect(errorsOf(modelOf(["backward"]))).toBeGreaterThan(40);
  expect(errorsOf(modelOf(["backward", "letters"]))).toBe(0);
});

test("tuning for likelihood moves weight to the evidence that is right, and so makes the model surer", () => {
  const model = modelOf(["backward", "letters"]);
  const { forward, backward, letters } = model.info.weights;
  expect(letters).toBeGreaterThan(2 * Math.max(forward, backward));
  const sureness = unseen.map((word) => model.predict(word, { nbest: 2 }).pronunciations[0].probability);
  expect(sureness.reduce((sum, one) => sum + one) / unseen.length).toBeGreaterThan(0.95);
});

test.each(["bleu", "levenshtein"])("the simplex turns round a weight that misleads, by %s", (criterion) => {
  const featuresOf = (values) => PHRASE_FEATURES.map((name) => values[name] ?? 0);
  // The wrong outputs are longer, and the phone model prefers them by a margin that grows from group to group.
  const decode = ([group]) => [
    { phones: [..."abcd"], features: featuresOf({ phones: -group / 10 }) },
    ...[..."xyz"].map((slip) => ({ phones: [..."ab", slip, slip, "d"], features: featuresOf({ length: 1 }) })),
  ];
  const groups = Array.from({ length: 40 }, (_, at) => ({ letters: [at - 20], references: [[..."abcd"]] }));
  const countRight = (weights) =>
    groups.filter(({ letters }) => {
      const [right, wrong] = decode(letters).map(({ features }) => weigh(features, weights));
      return right > wrong;
    }).length;
  const start = featuresOf({ phones: 0.1, length: 0.005 });
  const free = [PHRASE_FEATURES.indexOf("length")];
  expect(countRight(start)).toBe(20);
  expect(countRight(tunePhraseWeights({ decode }, groups, start, free, criterionNamed(criterion)))).toBeGreaterThan(35);
});

test("words are held out evenly, up to a limit, and not from a small lexicon", () => {
  const words = [...Array(40).keys()];
  expect(holdOut(words, { minWords: 41, every: 8 })).toEqual({ rest: words, heldOut: [] });
  expect(holdOut(words, { minWords: 40, every: 8 }).heldOut).toEqual([3, 11, 19, 27, 35]);
  const { rest, heldOut } = holdOut(words, { minWords: 40, every: 8, maxHeldOut: 2 });
  expect(heldOut).toEqual([3, 23]);
  expect(rest).toEqual(words.filter((word) => !heldOut.includes(word)));
});
