import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { join, tidy, toGuess, toStem } from "../../scripts/recipes/german-phones.js";
import { createSplitter } from "../../scripts/recipes/german-splitter.js";
import { induceStress } from "../../scripts/recipes/german-stress.js";
import { readShipped } from "../../scripts/shipped.js";
import { splitWord } from "../../src/rules/interpret/split.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";
import { normalizer, say } from "../support/normalizers.js";

// The expected values are model-labelled.
const model = load(readFileSync(inRepository("compiled/german.fst")));
const withoutLight = (text) => model.transcribe(text).replaceAll("ˌ", "");

it.each([
  [
    "devoicing at the end of a root",
    "Abendessen Abende Tag Tage täglich",
    "ˈaːbəntɛsən ˈaːbəndə tˈaːk tˈaːɡə tˈɛːklɪç",
  ],
  ["-ig", "König Könige königlich", "kˈøːnɪç kˈøːnɪɡə kˈøːnɪklɪç"],
  ["inflected forms", "geurteilt Ingenieuren denkst Häusern", "ɡəˈʊʁtaɪlt ɪnʒenjˈøːʁən dˈɛŋkst hˈɔʏzɐn"],
  ["prefixes", "verstehen aufstehen aufzustehen", "fɛɐ̯ʃtˈeːən ˈaʊfʃteːən ˈaʊftsuʃteːən"],
  ["über- in a verb and in a noun", "überlebt Übergewicht", "yːbɐlˈeːpt ˈyːbɐɡəvɪçt"],
  ["new compounds", "Katzenhausschlüssel Regierungshund", "kˈatsənhaʊsʃlʏsəl ʁeɡˈiːʁʊŋshʊnt"],
  ["the stress of an unknown word by its ending", "zorbieren Zorbation zorbig", "tsɔʁbˈiːʁən tsɔʁbatsjˈoːn tsˈɔʁbɪç"],
  ["function words without stress", "Er ist mit dem Hund da.", "eːɐ̯ ɪst mɪt deːm hˈʊnt dˈaː."],
  ["the particle of a verb", "Ruf mich an.", "ʁˈuːf mˈɪç ˈan."],
  ["-ischen, which is no diminutive", "türkischen Häuschen", "tˈʏʁkɪʃən hˈɔʏsçən"],
  ["the spelling of before 1996", "daß mußte Prozeß", "dˈas mˈʊstə pʁotsˈɛs"],
  ["an apostrophe", "geht's gibt’s", "ɡˈeːts ɡˈiːpts"],
  ["letters, and words without a vowel", "a z Lkw", "ˈaː tsˈɛt ˈɛlkaːveː"],
  ["capitals", `${"SCHÖN".normalize("NFD")} STRAẞE`, "ʃˈøːn ʃtʁˈaːsə"],
  ["foreign letters", "Café ﬁnden schøn", "kafˈeː fˈɪndən ʃˈøːn"],
  ["digits and typographic hyphens", "3,5 Nord\u2011Süd", "3,5 nˈɔʁt-zˈyːt"],
  ["long numbers", "zweihundert neunzehnhundertvierundachtzig", "tsvˈaɪhʊndɐt nɔʏntseːnhʊndɐtfˈiːɐ̯ʊntaxtsɪç"],
])("reads %s", (_, text, expected) => {
  expect(withoutLight(text)).toBe(expected);
});

const NUMBER_PARTS = {
  eins: "aɪns",
  ein: "aɪn",
  zwei: "tsvaɪ",
  dreißig: "dʁaɪsɪç",
  drei: "dʁaɪ",
  vierz: "fɪʁts",
  vier: "fiːɐ̯",
  fünf: "fʏnf",
  sechs: "zɛks",
  sechz: "zɛçts",
  sieben: "ziːbən",
  sieb: "ziːp",
  achtz: "axts",
  acht: "axt",
  neun: "nɔʏn",
  elf: "ɛlf",
  zwölf: "tsvœlf",
  zwan: "tsvan",
  z: "ts",
  ehn: "eːn",
  ig: "ɪç",
  hundert: "hʊndɐt",
  tausend: "taʊzənt",
  und: "ʊnt",
  ers: "eːɐ̯s",
  drit: "dʁɪ",
  ten: "tən",
  sten: "stən",
  en: "ən",
};

it("says cardinals and ordinals by their parts, with one main stress", () => {
  const part = new RegExp(Object.keys(NUMBER_PARTS).join("|").replace("vierz", "vierz(?!w)"), "g");
  const numbers = Array.from({ length: 999 }, (_, at) => at + 1);
  const written = numbers.flatMap((number) => [`${number}`, `${number * 997}`, `am ${number}. Mai`]);
  const words = written.map((text) => say(normalizer("de"), text).replace(/^am | Mai$/g, ""));
  const wrong = words.filter((word) => {
    const phones = model.transcribe(word);
    return (
      phones.replace(/[ˈˌ]/g, "") !== word.replace(part, (one) => NUMBER_PARTS[one]) || !/^[^ˈ]*ˈ[^ˈ]*$/.test(phones)
    );
  });
  expect(wrong).toEqual([]);
});

it("gives every string of up to three letters a vowel, one main stress at most, and no mark of the rules", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzäöüß"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const words = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))];
  const lines = model.transcribe(words.join("\n")).split("\n");
  expect(words.filter((_, at) => !/[aeɛəɐiɪoɔuʊyʏøœ]/.test(lines[at]) || /ˈ.*ˈ|[A-Zɜ]/.test(lines[at]))).toEqual([]);
});

it("parts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("bezahlen, Straße")).toBe("bəˈtsaː.lən, ˈʃtʁaː.sə");
});

it("makes stems and guesses of the lexicon's phones", () => {
  const phones = (text) => text.split(" ");
  expect(tidy("wochen", phones("v ˈɔ x n"))).toEqual(phones("v ˈɔ x ə n"));
  expect(toStem("tag", phones("t ˌaː k"))).toEqual(phones("t ˈaː G"));
  expect(join(phones("t ˈaː G ə s JOIN l ˈɪ ç t"))).toEqual(phones("t ˈaː ɡ ə s l ˌɪ ç t"));
  expect(toGuess("kanal", phones("k a n ˈaː l"))).toEqual(phones("k aː n aː l"));
});

it("splits words in the recipe as the interpreter does", () => {
  const source = ["haus", "tür", "hau", "stür", "leb", "arbeit"].map((stem) => `word ${stem} = ${stem}\n`).join("");
  const [{ parts }] = parseRules(source + readShipped("german/parts.g2p")).ruleSet.stages;
  const split = createSplitter(parts.affixes, parts.shortestStem);
  for (const word of ["haustüren", "überlebt", "arbeitshaus", "verarbeitungstür", "türx"]) {
    const cuts = split(word, (stem) => parts.stems.get(stem)?.phones);
    expect(cuts?.map(({ phones }) => phones)).toEqual(splitWord(parts, word)?.map(({ rule }) => rule.phones));
  }
});

it("induces a mark of stress from an ending", () => {
  const entries = ["kanal", "banal", "fatal"].map((word) => ({ word, phones: [...word].with(3, "ˈaː"), weight: 1 }));
  const others = ["salto", "tango", "mambo", "lasso"].map((word) => ({
    word,
    phones: [...word].with(1, "ˈa"),
    weight: 1,
  }));
  expect(induceStress([...entries, ...others])).toEqual(["∅ -> LAST / l _ #"]);
});
