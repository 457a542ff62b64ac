import { expect, test } from "vitest";
import { compile } from "../../src/compiler/compile.js";
import { buildDictionary, dictionaryEntries, entriesToWrite } from "../../src/dictionary/build.js";
import { reviewDictionary, writeReview } from "../../src/dictionary/review.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { readLexicon } from "../../src/lexicon/read/read.js";
import { load } from "../../src/runtime/model.js";
import { asTsv, entriesOf } from "../support/toy-language.js";

const table = (rules) => tablePronouncer(load(compile(rules).bytes));
const model = table("α -> a\nβ -> v");
const once = (...words) => words.map((word) => ({ word, count: 1 }));

test("expert entries win, without repeats, and share the probability", () => {
  const expert = entriesOf([
    ["ΑΒ", "a b"],
    ["αβ", "a f"],
    ["αβ", "a f"],
    ["ββ", "b"],
  ]);
  const entries = dictionaryEntries(buildDictionary(once("αβ", "βα"), model, { expert }));
  expect(asTsv(entries)).toBe("αβ\ta b\nαβ\ta f\nβα\tv a\n");
  expect(entries.map(({ probability }) => probability)).toEqual([0.5, 0.5, 1]);
});

test("a vocabulary with two spellings keeps their expert entries apart", () => {
  const expert = entriesOf([
    ["Αβ", "x"],
    ["αβ", "y"],
  ]);
  expect(asTsv(dictionaryEntries(buildDictionary(once("Αβ", "αβ"), model, { expert })))).toBe("Αβ\tx\nαβ\ty\n");
});

test("what a table copies is no phone", () => {
  const dictionary = buildDictionary(once("α-β", "aβα", "β3", "zz", "👨\u200d🔬"), model);
  expect(asTsv(dictionaryEntries(dictionary))).toBe("α-β\ta v\naβα\tv a\nβ3\tv\n");
  expect(dictionary.map(({ unknown }) => unknown)).toEqual([[], ["a"], ["3"], ["z"], ["👨", "🔬"]]);
});

test("doubts are ranked by count times risk, and leave out experts' words", () => {
  const vocabulary = Object.entries({ α: 99, z: 2, αβ: 3, βα: 10, ββ: 50 }).map(([word, count]) => ({ word, count }));
  const dictionary = buildDictionary(vocabulary, model, { expert: entriesOf([["ββ", "v"]]) });
  const doubts = reviewDictionary(dictionary, { secondModel: table("α -> a\nβ -> b") });
  expect(doubts.map(({ word, reasons }) => [word, ...reasons])).toEqual([
    ["βα", "models disagree"],
    ["z", "no phones", "unknown letters: z"],
    ["αβ", "models disagree"],
  ]);
});

test("a review has no formulas, and reads back as it was, without probabilities", () => {
  const entries = entriesOf([
    ["=1+1", "@ b"],
    ["-ism", '" I z'],
    ['="a"', "aɪ"],
    ["'tis", "2"],
  ]);
  const text = writeReview(
    entries.map((entry) => ({ ...entry, count: 1, probability: 0.3, reasons: ["x"], second: ["=", "a"], risk: 1 })),
  );
  expect(text).not.toMatch(/(^|\t)"?[-=+@']/m);
  expect(readLexicon(text).entries.map(({ word, phones, probability }) => [word, phones, probability])).toEqual(
    entries.map(({ word, phones }) => [word, phones, undefined]),
  );
});

test("words, experts and a table may be given in their plainest forms, and capitals match a final sigma", () => {
  const dictionary = buildDictionary(["ΤΗΣ", "α"], load(compile("α -> a").bytes), { expert: { της: "t i s" } });
  expect(asTsv(dictionaryEntries(dictionary))).toBe("ΤΗΣ\tt i s\nα\ta\n");
  expect(buildDictionary({ α: 3 }, model)).toMatchObject([{ word: "α", count: 3 }]);
});

test.each([
  ["lexiconp", {}, [1, 0.5, 1e-6]],
  ["mfa", {}, [1, 0.5, 0.01]],
  ["mfa", { rawProbabilities: true }, [0.6, 0.3, 0.01]],
  ["tsv", {}, [0.6, 0.3, 0]],
  ["kaldi", {}, [undefined, undefined, undefined]],
])("%s with %j gets the probabilities %j", (format, options, expected) => {
  const expert = [0.6, 0.3, 0].map((probability, at) => ({ word: "α", phones: `a${at}`, probability }));
  const entries = entriesToWrite(buildDictionary(["α"], model, { expert }), format, options);
  expect(entries.map(({ probability }) => probability)).toEqual(expected);
});
