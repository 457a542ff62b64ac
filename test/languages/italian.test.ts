import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { endingRules } from "../../scripts/recipes/italian-endings.js";
import { stressesOf } from "../../scripts/recipes/italian-evidence.js";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";
import { normalizer } from "../support/normalizers.js";

// The expected values are model-labelled.
const table = (name) => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const model = table("italian");

it.each([
  ["a sentence", "Dov'è la stazione dei treni?", "dovˈɛ la statt͡sjˈone dˈej trˈɛni?"],
  ["third persons plural", "parlano, telefonano, dicono, sarebbero", "pˈarlano, telˈɛfonano, dˈikono, sarˈɛbbero"],
  ["nouns that end like them", "italiano, lontano, bambino", "italjˈano, lontˈano, bambˈino"],
  ["pronouns after a verb", "dimmelo, portandoglielo, prenderlo", "dˈimmelo, portˈandoʎʎelo, prˈɛnderlo"],
  ["plurals and feminines", "tavoli, magiche, ultime, amici", "tˈavoli, mˈad͡ʒike, ˈultime, amˈit͡ʃi"],
  ["adverbs", "rapidamente, facilmente", "rapidamˈente, fat͡ʃilmˈente"],
  ["mid vowels", "bene, sera, cosa, sole, potete", "bˈɛne, sˈera, kˈɔza, sˈole, potˈete"],
  ["hiatus and glides", "farmacia, faccia, paura, causa", "farmat͡ʃˈia, fˈatt͡ʃa, paˈura, kˈawza"],
  ["elisions", "dell'anno, un’ora, c'ho, quest'ultimo, un po'", "dellˈanno, unˈora, t͡ʃˈɔ, kwestˈultimo, un pˈɔ"],
  ["an apostrophe for an accent", "E' cosi', perche' 'casa'", "ˈɛ kozˈi, perkˈe 'kˈaza'"],
  ["an accent inside a word", "àncora, ancóra", "ˈankora, ankˈora"],
  ["words without a vowel", "tv, pdf, b", "tivˈu, pidiˈɛffe, bˈi"],
  ["foreign letters", "Müller ﬁne", "mˈuller fˈine"],
  ["decomposed capitals", "CITTÀ PERCHÉ".normalize("NFD"), "t͡ʃittˈa perkˈe"],
  ["typographic hyphens", "nord\u2011est", "nˈɔrd-ˈɛst"],
])("reads %s", (_, text, expected) => {
  expect(model.transcribe(text)).toBe(expected);
});

it("stresses a long number as it does the last part alone", () => {
  const { transcribe } = configure(model, { normalize: normalizer("it") });
  const rhyme = (number) => transcribe(`${number}`).replace(/^[^ˈ]*/, "");
  const numbers = [100, 1000, 1900, 2000].flatMap((start) => Array.from({ length: 99 }, (_, at) => start + at + 1));
  expect(numbers.filter((number) => rhyme(number) !== rhyme(number % 100))).toEqual([]);
});

it("parts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("fatto, aprile, pasta, piano")).toBe(
    "ˈfat.to, aˈpri.le, ˈpas.ta, ˈpja.no",
  );
});

it.each([
  ["espeak", "la pˈitsːa dˌella nˈɔnna ˈɛ rˈossa"],
  ["kokoro", "la pˈiʦːa dˌella nˈɔnna ˈɛ rˈoSa"],
])("writes the notation %s", (name, expected) => {
  const symbols = table(`notations/it-${name}`);
  expect(configure(model, { symbols }).transcribe("la pizza della nonna è rossa")).toBe(expected);
});

it.each([
  ["an open vowel", "medico", "m ɛ d i k o", [1]],
  ["a full i before the last vowel", "magia", "m a d͡ʒ i a", [3]],
  ["a glide", "aria", "a r j a", [0]],
  ["nothing", "tavolo", "t a v o l o", [1, 3]],
])("finds what %s says about the stress of an entry", (_, word, phones, expected) => {
  expect(stressesOf({ word, phones: phones.split(" ") }).map(({ at }) => at)).toEqual(expected);
});

it("induces a rule for the shortest ending that tells words apart", () => {
  const labels = new Map(Object.entries({ rapido: { at: 1, weight: 1 }, marito: { at: 3, weight: 1 } }));
  const markPenult = (word) => word.replace(/i/, "ˈi");
  expect(endingRules(labels, markPenult)).toEqual(["<Plain> -> ˈ<Plain> / _ <Cons>* <Plain> <Cons>* do#"]);
});
