import { expect, test } from "vitest";
import { compile, induce, load } from "../../../src/index.js";
import { entriesOf, wordsOf } from "../../support/toy-language.js";

const SYLLABLES = [..."ptkmnlsr"].flatMap((onset) => [..."aeiou"].map((vowel) => onset + vowel));
const wordsFor = (count, seed) => [2, 3, 4, 5].flatMap((size) => wordsOf(Array(size).fill(SYLLABLES), count, seed));

/** An a without stress is reduced, so the phones depend on where the stress is. */
const stressing = (placeIn) => (word) =>
  [...word].map((letter, at) => (at === 2 * placeIn(word.length / 2) + 1 ? `ˈ${letter}` : letter.replace("a", "ə")));

test.each([
  ["last syllable but one", (syllables) => syllables - 2, true],
  ["last syllable but two", (syllables) => Math.max(0, syllables - 3), true],
  ["second syllable", () => 1, false],
])("stress on the %s is learnt with the phones", (_, placeIn, isReversed) => {
  const say = stressing(placeIn);
  const lexicon = entriesOf(wordsFor(120, 1).map((word) => [word, say(word)]));
  const { source, addition, bytes } = induce(lexicon, { invent: 0 });
  expect(source.includes("stage stress reversed")).toBe(isReversed);
  expect(addition).toBe(source);
  expect(compile(source).warnings).toEqual([]);
  const { transcribe } = load(bytes);
  expect(wordsFor(50, 2).filter((word) => transcribe(word) !== say(word).join(""))).toEqual([]);
});

test("a word gets one main stress even where the rules for its vowels disagree", () => {
  // Stress is on the first o, or else on the first syllable, which no bounded context can tell.
  const say = (word) => [...word].map((letter, at) => (at === Math.max(1, word.indexOf("o")) ? `ˈ${letter}` : letter));
  const lexicon = entriesOf(wordsFor(120, 1).map((word) => [word, say(word)]));
  const { source, bytes } = induce(lexicon, { invent: 0, minGain: 3 });
  const countFaulty = ({ transcribe }) =>
    wordsFor(50, 2).filter((word) => transcribe(word).split("ˈ").length !== 2).length;
  expect(countFaulty(load(compile(source.split("class Vowel")[0]).bytes))).toBeGreaterThan(5);
  expect(countFaulty(load(bytes))).toBe(0);
});

test.each([
  ["first", () => 0],
  ["last but one", (syllables) => syllables - 2],
])("with stress on the %s, common words keep odd stresses and all others get one", (_, placeIn) => {
  const say = (word) => {
    const stressed = word.includes("o") ? word.indexOf("o") : 2 * placeIn(word.length / 2) + 1;
    return [...word].map((letter, at) => (at === stressed ? `ˈ${letter}` : letter));
  };
  const odd = { tomilo: "t ˈo m i l ˈo", panimu: "p a n i m u", kesulo: "k ˌe s ˌu l ˈo" };
  const usual = wordsFor(120, 1).filter((word) => !(word in odd));
  const lexicon = entriesOf([
    ...usual.map((word) => [word, say(word)]),
    ...Object.entries(odd).map(([word, phones]) => [word, phones.split(" ")]),
  ]);
  const frequencies = [...Object.keys(odd), ...usual.slice(0, 20)];
  const { source, bytes, skipped } = induce(lexicon, { invent: 0, minGain: 3, frequencies });
  const { transcribe } = load(bytes);
  expect(source).toContain("stage withdraw");
  expect([skipped, compile(source).warnings]).toEqual([[], []]);
  expect(transcribe("tomilo, panimu kesulo!")).toBe("tˈomilˈo, panimu kˌesˌulˈo!");
  expect(wordsFor(50, 2).filter((word) => transcribe(word).split("ˈ").length !== 2)).toEqual([]);
});
