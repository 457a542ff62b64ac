import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { toIpa } from "../../scripts/english/cmudict.js";
import { listableWords } from "../../scripts/english/dictionary.js";
import { isSayable } from "../../scripts/english/phones.js";
import { configure, createAnalyzer, load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const table = (name) => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const model = table("english");
const arpabet = configure(model, { symbols: table("notations/en-arpabet"), format: "phones" });

it.each([
  ["a sentence", "The cat sat on the mat.", "ðə kˈæt sˈæt ɑn ðə mˈæt."],
  ["plurals that the dictionary lacks", "Obamas, kubricks, Bachs, Nimitzes", "ˌoʊbˈɑməz, kjˈubɹˌɪks, bˈɑks, nˈɪmɪtsɪz"],
  ["possessives", "Thomas's, yacht's, colonels', DVD's", "tˈɑməsɪz, jˈɑts, kˈɝnəlz, dˌivˌidˈiz"],
  ["past forms that it lacks", "yachted, choired, plaqued", "jˈɑtɪd, kwˈaɪɚd, plˈækt"],
  ["past forms of homographs", "lived, used, closed", "lˈɪvd, jˈuzd, klˈoʊzd"],
  ["prefixes and compounds", "preheat, unfriended, touchscreens, readme", "pɹihˈit, ənfɹˈɛndɪd, tˈʌt͡ʃskɹˌinz, ɹˈidmi"],
  ["suffixes that take the stress", "googleability, kubrickization", "ɡˌuɡələbˈɪləti, kjˌubɹˌɪkəzˈeɪʃən"],
  [
    "the stress that a new word's ending asks for",
    "zorbanic, zorbanity, quizzacious",
    "zɚbˈænɪk, zɚbˈænəti, kwɪzˈeɪʃəs",
  ],
  [
    "the usual one of several variants",
    "email, emails, essay, essays, decade",
    "ˈimˌeɪl, ˈimˌeɪlz, ˈɛsˌeɪ, ˈɛsˌeɪz, dˈɛkeɪd",
  ],
  ["contractions", "don't, John'll, Joe'd, shouldn't've", "dˈoʊnt, d͡ʒˈɑnəl, d͡ʒˈoʊd, ʃˈʊdəntəv"],
  ["articles by the next sound", "the hour, the union, a union, a or b", "ði ˈaʊɚ, ðə jˈunjən, ə jˈunjən, ˈeɪ ɔɹ bˈi"],
  ["strong forms at the end of a phrase", "for me, what for?", "fɚ mi, wˈʌt fˈɔɹ?"],
  ["verbs and nouns", "They record a record.", "ðeɪ ɹɪkˈɔɹd ə ɹˈɛkɚd."],
  ["a homograph by the next word", "Close the door, close to us", "klˈoʊz ðə dˈɔɹ, klˈoʊs tu əs"],
  ["tenses of read", "will read, has read", "wɪl ɹˈid, hæz ɹˈɛd"],
  ["letters", "n a t o, a b c, u s a now", "ˌɛn ˌeɪ tˌi ˈoʊ, ˌeɪ bˌi sˈi, jˌu ˌɛs ˈeɪ nˈaʊ"],
  ["the article beside a letter", "it's a T-shirt", "ˈɪts ə tˈiʃˌɝt"],
  ["the article beside an acronym", "a p d f, a-p i, f-b-i a call", "ə pˌi dˌi ˈɛf, ˌeɪpˌi ˈaɪ, ˌɛfbˌiˈaɪ ə kˈɔl"],
  ["used to", "I used to go, it is used to cut", "ˈaɪ jˈust tə ɡˈoʊ, ɪt ɪz jˈuzd tə kˈʌt"],
  ["prefixes with a hyphen", "re-enter, pre-order", "ɹi-ˈɛntɚ, pɹi-ˈɔɹdɚ"],
  ["contractions without an apostrophe", "dont, im, youre, well", "dˈoʊnt, ˈaɪm, jˈʊɹ, wˈɛl"],
  ["products, and their plurals", "nginx, JSON, regexes", "ˌɛnd͡ʒɪnˈɛks, d͡ʒˈeɪsən, ɹˈɛd͡ʒˌɛksɪz"],
  ["the end of a number with stress", "twenty-three, thirty-five", "twˌɛntiθɹˈi, θˌɝtifˈaɪv"],
  ["words without a vowel", "xkcd", "ˌɛkskˌeɪsˌidˈi"],
  ["numbers", "zeroth, twenty-one, thirty, trillionth", "zˈɪɹoʊθ, twˌɛntiwˈʌn, θˈɝti, tɹˈɪljənθ"],
  ["foreign and styled letters", "naïve ﬁne 𝐛old Cæsar", "nˌaɪˈiv fˈaɪn bˈoʊld sˈizɚ"],
  ["typographic hyphens and apostrophes", "blue\u2011eyed cat’s", "blˈu-ˈaɪd kˈæts"],
  ["digits and punctuation", "Come in. (42%) 'Round' ②", "kˈʌm ˈɪn. (42%) 'ɹˈaʊnd' ②"],
])("reads %s", (_, text, expected) => {
  expect(model.transcribe(text)).toBe(expected);
});

it("finds each product under its spelling", () => {
  const listed = [...readFileSync(inRepository("rules/english/products.g2p"), "utf8").matchAll(/^word (\S+) = (.*)/gm)];
  expect(listed.length).toBeGreaterThan(100);
  expect(listed.filter(([, word, phones]) => model.transcribe(word) !== phones.replaceAll(" ", ""))).toEqual([]);
});

const sample = listableWords().filter((_, index) => index % 100 === 0);

it("reads the dictionary's words as it has them, in IPA and in ARPAbet", () => {
  const wrong = sample.filter(
    ({ word, variants }) =>
      !variants.some(
        (one) => model.transcribe(word) === one.join("") && toIpa(arpabet.transcribe(word)).join() === one.join(),
      ),
  );
  expect(wrong.length / sample.length).toBeLessThanOrEqual(0.002);
});

it("gives a new word one main stress, and none of the stages' own marks", () => {
  const invented = sample.map(({ word }) => `bla${word.replace(/[^a-z]/g, "")}um`);
  const faulty = invented.filter((word) => !/^[^ˈA-Z]*ˈ[^ˈA-Z]+$/.test(model.transcribe(word)));
  expect(faulty).toEqual([]);
});

it("gives any letters with a vowel among them a start that can be said", () => {
  const spaced = configure(model, { format: "phones" });
  const invented = sample.map(
    ({ word }) => `${word.replace(/[^a-z]/g, "").match(/[^aeiouy]?[aeiouy].*/)?.[0] ?? "a"}zuq`,
  );
  expect(invented.filter((word) => !isSayable(spaced.transcribe(word).split(" ")))).toEqual([]);
});

it("reads British spellings like the American ones", () => {
  expect(model.transcribe("flavour paralysed theatres haemoglobin fossilised travelled")).toBe(
    model.transcribe("flavor paralyzed theaters hemoglobin fossilized traveled"),
  );
});

it("keeps the span of a word that the first stage marks", () => {
  const words = createAnalyzer(model)("to record the apple, to use");
  expect(words.map(({ text }) => text)).toEqual(["to", "record", "the", "apple", "to", "use"]);
});

it("parts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("extra computer")).toBe("ˈɛk.stɹə kəmˈpju.tɚ");
});

it("keeps an unknown letter apart from the word before it", () => {
  const [, { phones, parts }] = createAnalyzer(model)("a it中");
  expect(phones).toEqual(["ɪ", "t", "中"]);
  expect(parts.map(({ letters }) => letters)).toEqual(["it", "中"]);
});
