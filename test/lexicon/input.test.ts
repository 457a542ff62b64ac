import { expect, test } from "vitest";
import * as rulec from "../../src/index.js";
import { createMatchKey, isNoiseWord } from "../../src/lexicon/entry.js";
import { toEntries } from "../../src/lexicon/input.js";
import { SAMPLES, shown, WORDS } from "./samples.js";

test.each([
  ["entries", WORDS.map((one) => one.split("=")).map(([word, phones]) => ({ word, phones }))],
  ["pairs", WORDS.map((one) => one.split("="))],
  ["an object", { cat: ["k", "æ", "t"], read: ["ɹ i d", "ɹ ɛ d"] }],
  ["a Map", new Map(Object.entries({ cat: " k  æ t", read: [[..."ɹid"], [..."ɹɛd"]] }))],
  ["what was read", rulec.readLexicon(SAMPLES.tsv)],
])("a lexicon may be given as %s", (_, lexicon) => {
  expect(shown(toEntries(lexicon))).toEqual(WORDS);
  expect(toEntries(lexicon).map(({ line }) => line)).toEqual([1, 2, 3]);
  expect(rulec.writeLexicon(lexicon, "kaldi").text).toBe("cat k æ t\nread ɹ i d\nread ɹ ɛ d\n");
});

const model = rulec.load(rulec.compile("a -> a").bytes);

test.each([
  [() => toEntries("cat\tk a t"), /not "cat.*readLexicon/],
  [() => toEntries(Promise.resolve([])), /await it/],
  [() => toEntries(["cat"]), /item 1 of the lexicon/],
  [() => toEntries({ cat: 3 }), /phones of "cat".*not 3/],
  [() => toEntries([{ word: "a", phones: "a", probability: "1" }]), /probability of "a"/],
  [() => rulec.readLexicon(12), /the text must be a string/],
  [() => rulec.readLexicon("", { fromat: "tsv" }), /no option `fromat`/],
  [() => rulec.readLexicon("", "tsv"), /options must be an object/],
  [() => rulec.readAttested("", { format: "json" }), /`format` must be one of/],
  [() => rulec.readVocabulary(["a"]), /the text must be/],
  [() => rulec.readSymbols(), /the text must be/],
  [() => rulec.decodeText("a"), /the bytes must be/],
  [() => rulec.decodeText(new Uint8Array(), "klingon"), /the encoding must be/],
  [() => rulec.writeLexicon([], "xlsx"), /format must be one of/],
  [() => rulec.writeLexicon([], "pls", { alphabet: "sampa" }), /`alphabet` must be/],
  [() => rulec.tablePronouncer(new Uint8Array()), /what `load` gives/],
  [() => rulec.tablePronouncer(model).pronounce(12), /the word must be/],
  [() => rulec.tablePronouncer(model).predict("a", { nbest: 0 }), /`nbest` must be/],
  [() => rulec.createWordCounter({ language: "türkçe" }), /`language` must be/],
  [() => rulec.createWordCounter().add(["a"]), /the text must be/],
  [() => rulec.buildDictionary("a", model), /the words must be/],
  [() => rulec.buildDictionary([12], model), /word 1 must be/],
  [() => rulec.buildDictionary(["a"], "greek"), /the model must be/],
  [() => rulec.buildDictionary(["a"], model, { kind: "union" }), /needs `expert`/],
  [() => rulec.dictionaryEntries(["a"]), /what `buildDictionary` gives/],
  [() => rulec.reviewDictionary([], { minProbability: 80 }), /from 0 to 1/],
  [() => rulec.writeReview({}), /what `reviewDictionary` gives/],
])("a wrong argument is refused by name (%#)", (call, message) => {
  expect(call).toThrow(rulec.OptionError);
  expect(call).toThrow(message);
});

test("noises are told from words that start with the same signs", () => {
  const noises = ["<unk>", "</s>", "[laughter]", "{breath}", "!SIL", "++COUGH++", "#0"];
  expect([...noises, "!EXCLAMATION-POINT", "{BRACE", "!Kung", "C++", "<"].filter(isNoiseWord)).toEqual(noises);
});

test("words match whatever the form of their sigmas", () => {
  expect(["ΤΗΣ", "τησ", "της", "ΣΑΣ ΤΟ", "Σ’"].map(createMatchKey())).toEqual(["της", "της", "της", "σας το", "σ'"]);
});
