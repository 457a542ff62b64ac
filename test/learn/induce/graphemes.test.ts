import { expect, test } from "vitest";
import { compile, induce, load } from "../../../src/index.js";
import { entriesOf, wordsOf } from "../../support/toy-language.js";

const ONSETS = ["p", "t", "l", "m", "n", "c", "ch", "s"];
const NUCLEI = ["a", "i", "o", "u", "e", "ou", "on", "an"];
const say = (word) =>
  word
    .replaceAll("ch", "ʃ")
    .replaceAll("c", "k")
    .replaceAll("ou", "ʊ")
    .replace(/on(?![aeiouʊ])/g, "õ")
    .replace(/an(?![aeiouʊ])/g, "ã");
const wordsFor = (count, seed) => wordsOf([["", ...ONSETS], NUCLEI, ONSETS, NUCLEI, ["", "", "a", "t"]], count, seed);
const lexicon = entriesOf(wordsFor(500, 1).map((word) => [word, [...say(word)]]));
const induced = induce(lexicon, { invent: 0 });
const rulesIn = ({ source }) => source.split("\n").map((line) => line.replace(/ *\/\/.*/, ""));

test("letters that sound as one are one target, under the context in which they do", () => {
  expect(rulesIn(induced)).toEqual(expect.arrayContaining(["ch -> ʃ", "ou -> ʊ", "on -> õ / _ (<C>|#)"]));
  expect(compile(induced.source).warnings).toEqual([]);
  const { transcribe } = load(induced.bytes);
  expect(wordsFor(300, 2).filter((word) => transcribe(word) !== say(word))).toEqual([]);
});

test("a base gets the graphemes that it lacks", () => {
  const base = "class L = a e i o u p t l m n s h\n<L> -> <L>\nc -> k\nou -> ʊ";
  const rules = rulesIn({ source: induce(lexicon, { base, invent: 0 }).addition });
  expect(rules).toContain("ch -> ʃ");
  expect(rules.filter((rule) => rule.startsWith("ou "))).toEqual([]);
});

test("a letter of one word takes its base letter's phone in place of several, but may have one of its own", () => {
  const rare = entriesOf([
    ["pöl", "p o s l"],
    ["paña", "p a ɲ a"],
  ]);
  expect(rulesIn(induce([...lexicon, ...rare], { invent: 0 }))).toEqual(expect.arrayContaining(["ö -> o", "ñ -> ɲ"]));
});
