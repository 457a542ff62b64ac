// Languages that plain contexts of letters cannot learn, each aimed at one part of the default method.
import { expect, test } from "vitest";
import { induce, load } from "../../../src/index.js";
import { inventCompounds, inventShortWords } from "../../../src/learn/induce/examples/invent.js";
import { shuffled } from "../../../src/support/shuffle.js";
import { entriesOf, wordsOf } from "../../support/toy-language.js";

const lexiconOf = (words, say) => entriesOf(words.map((word) => [word, [...say(word)]]));
function countErrors({ bytes }, words, say) {
  const { transcribe } = load(bytes);
  return words.filter((word) => transcribe(word) !== say(word)).length;
}

test("a class of triggers that one letter shows carries another letter's rule to an unseen neighbour", () => {
  const say = (word) => word.replace(/k(?=[eiyø])/g, "ɕ").replace(/g(?=[eiyø])/g, "j");
  const words = wordsOf(["kgtmpl", "eiyøaouɑɔ", "kgtmpl", "eiyøaouɑɔ"], 900, 1);
  const [seen, unseen] = [false, true].map((has) => words.filter((word) => word.includes("gø") === has));
  const induced = induce(lexiconOf(seen, say), { invent: 0 });
  expect(induced.source).toContain("class K1 = e i y ø");
  expect(unseen.length).toBeGreaterThan(20);
  expect(countErrors(induced, unseen, say)).toBe(0);
});

const CONSONANTS = "bcdfghjklmnpqrstvwxz";
const SLOTS = ["aei", CONSONANTS, "aei", CONSONANTS, "o", CONSONANTS, "aei", CONSONANTS, "aei"];

test("words that a model labels teach the rules what a single word cannot", () => {
  // Whether o is u depends on the root around it, and many roots are in one word only.
  const roots = [...CONSONANTS].flatMap((before) => [...CONSONANTS].map((after) => `${before}o${after}`));
  const raising = new Set(shuffled(roots, 1).slice(0, 80));
  const say = (word) => word.replace(/.o./, (root) => (raising.has(root) ? root.replace("o", "u") : root));
  const lexicon = lexiconOf(wordsOf(SLOTS, 700, 1), say);
  const unseen = wordsOf(SLOTS, 1000, 2);
  const [taught, untaught] = [2100, 0].map((invent) => countErrors(induce(lexicon, { invent }), unseen, say));
  expect(taught).toBeLessThan(0.75 * untaught);
});

test("a word keeps its only vowel at a least gain that lets other single errors stand", () => {
  const say = (word) => word.replace(/u(?=[aei])/, "w");
  const words = wordsOf(["ptkr", ["u", "u", "a", "i"], ["a", "e", "i", "la", "li"], ["", "l", "t", "ta"]], 900, 1);
  const odd = entriesOf([
    ["rues", "r u s"],
    ["paesta", "p a s t a"],
    ["pat", "p i t"],
  ]);
  const { transcribe } = load(induce([...lexiconOf(words, say), ...odd], { invent: 0, minGain: 2 }).bytes);
  expect(["rues", "pat", "ruel"].map(transcribe)).toEqual(["rus", "pat", "rwel"]);
});

test("compounds are invented from the parts of words, and counted each time that they are drawn", () => {
  const invented = inventCompounds(["light", "house", "daylight", "greenhouse"], 100);
  expect(invented.get("dayhouse")).toBeGreaterThan(1);
  expect(invented.has("greenlight")).toBe(true);
  expect(invented.has("daylight")).toBe(false);
});

test("short words are invented from the first consonants of one word and the ending of another", () => {
  const invented = [...inventShortWords(["ruban", "plumas", "vendues"], 100, new Set("aeu")).keys()];
  expect(invented).toEqual(expect.arrayContaining(["rues", "plues", "rumas"]));
  expect(invented).not.toContain("ruban");
});

test("literal contexts name no class", () => {
  const say = (word) => word.replace(/k(?=[eiyø])/g, "ɕ");
  const words = wordsOf(["kgtmpl", "eiyøaouɑɔ", "kgtmpl", "eiyøaouɑɔ"], 900, 1);
  const [literal, free] = [true, false].map((literal) => induce(lexiconOf(words, say), { literal, invent: 0 }));
  expect([literal, free].map(({ source }) => source.includes("<"))).toEqual([false, true]);
  expect(countErrors(literal, words, say)).toBe(0);
});

test("a consonant that stands between consonants is no vowel", () => {
  const say = (word) => word.replace(/k(?=[aeiou])/g, "ɡ");
  const words = wordsOf(["ptk", "aeiou", "ptkmn", "s", "ptkmn", "aeiou", "k", "ptmnaeiou"], 900, 1);
  expect(induce(lexiconOf(words, say), { invent: 0 }).source).toContain("class C = k m n p s t");
});
