import { expect, test } from "vitest";
import { compile, configure, load, loadNumbers, OptionError } from "../../../src/index.js";
import { workspace } from "../../support/commands.js";

const copier = load(compile("").bytes);
const spell = async (language, text) => configure(copier, { numbers: await loadNumbers(language) }).transcribe(text);

test.each([
  ["fr", "9 h 05", "neuf h zéro cinq"],
  ["fr", "1000000000000002", `un ${"zéro ".repeat(14)}deux`],
  ["es", "007", "cero cero siete"],
  ["el", "2.000.000", "δύο εκατομμύρια"],
  ["el", "21.001.001", "είκοσι ένα εκατομμύρια χίλια ένα"],
  ["el", "2.001.213.000", "δύο δισεκατομμύρια ένα εκατομμύριο διακόσιες δεκατρείς χιλιάδες"],
  ["el", "-1.000.000,1", "μείον ένα εκατομμύριο κόμμα ένα"],
])("in %s, %s is %s", async (language, text, words) => expect(await spell(language, text)).toBe(words));

test.each("ar cs da de el en es fi fr he hi hu it ja ko nl no pl pt ro ru sv tr uk vi zh".split(" "))(
  "in %s, no number is left in digits",
  async (language) => {
    const numbers = ["0", "05", "-3", "0,05", "0.05", ...[15, 16, 70].map((length) => "9".repeat(length))];
    expect(await spell(language, numbers.join("; "))).not.toMatch(/\d|undefined/);
  },
);

test.each(["tlh", "not a tag", 12])("the language %j is refused", (language) =>
  expect(loadNumbers(language)).rejects.toThrow(OptionError),
);

test.each([
  ["pt", "16", "dezasseis"],
  ["pt-BR", "16", "dezesseis"],
  ["fr-BE", "70", "septante"],
  ["en-GB", "101", "one hundred and one"],
  ["es-MX", "1,000.5", "mil punto cinco"],
  [
    "es-419",
    "1,234,567.25 y 1,5",
    "un millón doscientos treinta y cuatro mil quinientos sesenta y siete punto veinticinco y uno,cinco",
  ],
  ["es-AR", "1.000,5", "mil coma cinco"],
  ["en-ZA", "1 001,5", "one thousand and one point five"],
  ["en-IN", "1,00,000 or 1\u00a0000", "one lakh or one thousand"],
  ["de", "1.021,5", "eintausendeinundzwanzig Komma fünf"],
  ["sr-Latn", "2", "dva"],
  ["sr", "2", "два"],
  ["zh-TW", "2", "貳"],
  ["sv", "2000000", "två miljoner"],
])("%s has its own words", async (language, text, words) => expect(await spell(language, text)).toBe(words));

test.each(["nl-BE", "fr-CD"])("for %s, another region stands in with a warning", async (language) => {
  const warnings = [];
  await loadNumbers(language, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining(language)]);
});

test.each([
  ["en_GB", "one hundred and one"],
  ["EN-gb", "one hundred and one"],
  ["en-Latn-GB-u-nu-latn", "one hundred and one"],
  ["PT", "cento e um"],
  ["DE_de", "einhunderteins"],
  ["deu", "einhunderteins"],
])("the tag %s is understood, in the library and by fst-run", async (language, words) => {
  expect(await spell(language, "101")).toBe(words);
  const run = workspace().fstRun(["en", "--numbers", "--language", language, "--format", "words"], "101\n");
  expect(run).toMatchObject({ stdout: `${words}\n`, stderr: "" });
});

test.each(["el", "en", "en-GB", "en-IN", "es", "fr", "fr-BE", "fr-CH", "pt", "pt-BR", "sv"])(
  "in %s, a number is said as the normalizer says it",
  async (language) => {
    const { default: normalize } = await import(`../../../dist/normalize/${language}.js`);
    const numbers = [0, 21, 71, 80, 101, -17, 0.05, -3.25, 7.1234, 21_000, 1_234_567.5, 2_000_000_000];
    const text = numbers.map((number) => number.toLocaleString(language, { maximumFractionDigits: 4 })).join("; ");
    expect(await spell(language, text)).toBe(configure(copier, { normalize }).transcribe(text));
  },
);

test.each([
  ["en", "Dr. X ran 5 km on 1/2 for $3", "Dr. X ran five km on one/two for $three"],
  ["en", "1.5,2.5", "one point five,two point five"],
  ["en", ".5, -.25, p.5", "zero point five, minus zero point two five, p.five"],
  ["nl", ".5", ".vijf"],
  ["en", "-007", "minus zero zero seven"],
  ["en", `1${",000".repeat(5)}.5`, `one${" zero".repeat(15)} point five`],
  ["fr", `3,${"1".repeat(40)}`, `trois virgule${" un".repeat(40)}`],
  ["de", `3,${"1".repeat(16)}`, `drei komma${" eins".repeat(16)}`],
])("in %s, %s loses no sign and gains no word", async (language, text, words) =>
  expect((await spell(language, text)).toLowerCase()).toBe(words.toLowerCase()),
);
