import { expect, test } from "vitest";
import { compile, configure, load, loadNumbers, OptionError } from "../../../src/index.js";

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
  ["sv", "2000000", "två miljoner"],
])("%s has its own words", async (language, text, words) => expect(await spell(language, text)).toBe(words));

test.each(["de-AT", "fr-CD"])("for %s, another region stands in with a warning", async (language) => {
  const warnings = [];
  await loadNumbers(language, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining(language)]);
});
