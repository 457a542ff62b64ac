import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModel, train } from "../../../src/index.js";
import { criterionNamed } from "../../../src/learn/models/phrase/criteria.js";
import { cutGroups, markPauses } from "../../../src/learn/models/phrase/groups.js";
import { maximize } from "../../../src/learn/models/phrase/tune.js";
import { workspace } from "../../support/commands.js";
import { asTsv, linkingPhrases } from "../../support/toy-language.js";

const phrases = linkingPhrases(330, 1);
const unseen = linkingPhrases(100, 2);
const errorsOf = (model) =>
  unseen.filter(({ word, phones }) => model.pronounce(word).join(" ") !== phones.join(" ")).length;
const modelOf = (options, entries = phrases) => loadModel(train(entries, { method: "phrase", ...options }).bytes);
const model = modelOf({});

test.each([
  ["A", "|des|,|jeunes|,|l'an|,|oui|"],
  ["B", "|desjeunesl'an|,|oui|"],
  ["C", "|des|jeunes|l'an|,|oui|"],
])("representation %s cuts a text into its groups", (representation, expected) => {
  const groups = cutGroups(markPauses([..."«des jeunes l'an, oui!"]), (letter) => letter === " ", "|", representation);
  expect(groups.map((group) => group.join("")).join()).toBe(expected);
});

test("groups with word edges learn what depends on the next word, and single words cannot", () => {
  expect(errorsOf(model)).toBeLessThanOrEqual(1);
  expect(errorsOf(modelOf({ representation: "A", evidence: [] }))).toBeGreaterThan(20);
});

test.each(["bleu", "levenshtein"])(
  "the published features alone, tuned for %s, get most phrases right",
  (criterion) => {
    const tuned = modelOf({ criterion, evidence: [] });
    expect(errorsOf(tuned)).toBeLessThan(15);
    expect(tuned.info.weights).toMatchObject({ graphones: 0, letters: 0, distortion: 0 });
  },
);

test("words stay apart, a pause blocks linking, and variants are distinct and ranked", () => {
  expect(model.predict("les ama").pronunciations[0]).toMatchObject({ phones: [..."lezama"], wordStarts: [3] });
  const { pronunciations, unknown } = model.predict("les, amaж", { nbest: 4 });
  expect(pronunciations[0].phones.join("")).toBe("leama");
  expect(unknown).toEqual(["ж"]);
  expect(new Set(pronunciations.map(({ phones }) => phones.join(" "))).size).toBe(pronunciations.length);
  const probabilities = pronunciations.map(({ probability }) => probability);
  expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
  expect(probabilities.reduce((sum, probability) => sum + probability)).toBeLessThan(1 + 1e-9);
});

test("only with reordering can phones come out of order, and never across a word edge", () => {
  const outputs = (reordering) =>
    modelOf({ reordering }, phrases.slice(0, 100))
      .predict("ti ma", { nbest: 50 })
      .pronunciations.map(({ phones }) => phones.join(""));
  expect(outputs(0)).toEqual(["tima"]);
  expect(outputs(2)[0]).toBe("tima");
  expect(outputs(2).toSorted()).toEqual(["itam", "itma", "tiam", "tima"]);
});

test("the simplex finds a maximum", () => {
  const [x, y] = maximize(([a, b]) => -((a - 2) ** 2) - 3 * (b + 1) ** 2, [0, 0], 0.5, 100);
  expect([x.toFixed(3), y.toFixed(3)]).toEqual(["2.000", "-1.000"]);
});

test("the criteria measure against the nearest reference", () => {
  expect(criterionNamed("levenshtein").measure([..."abxd"], [[..."abcd"], [..."z"]])).toEqual([Math.log(0.75)]);
  expect(criterionNamed("bleu").measure([..."abxd"], [[..."abcd"]])).toEqual([3, 1, 0, 0, 4, 3, 2, 1, 4]);
});

test("a stored model of format 1 opens", () => {
  const stored = loadModel(readFileSync(new URL("../../fixtures/phrase-1.model", import.meta.url)));
  expect(stored.pronounce("les ama").join("")).toBe("lezama");
});

test("the commands train on phrases and predict them, and refuse another method's flags", () => {
  const { rulec } = workspace({ "l.tsv": asTsv(phrases.slice(0, 200)) });
  expect(rulec(["train", "l.tsv", "--method", "phrase", "-o", "m"]).status).toBe(0);
  expect(rulec(["predict", "m"], "Les ama\nles ma\n").stdout).toBe("Les ama\tl e z  a m a\nles ma\tl e  m a\n");
  expect(rulec(["train", "l.tsv", "--criterion", "bleu", "-o", "m"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--criterion"),
  });
});
