import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toBritish, withoutR } from "../../scripts/british/accent.js";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository, workspace } from "../support/commands.js";

const british = load(readFileSync(inRepository("compiled/british.fst")));

// The expected values are model-labelled.
test.each([
  ["no r after a vowel", "card, here, fair", "kˈɑːd, hˈɪə, fˈɛə"],
  ["an r that links, but not across a pause", "far away, far, away", "fˈɑːɹ əwˈeɪ, fˈɑː, əwˈeɪ"],
  ["no r where none is spelled", "law and order", "lˈɔː ənd ˈɔːdə"],
  ["lot, palm and thought apart", "cot father caught", "kˈɒt fˈɑːðə kˈɔːt"],
  ["the vowel of bath, also in a compound", "bath grassland", "bˈɑːθ ɡɹˈɑːslˌænd"],
  ["j after t, d and n", "tune new", "tjˈuːn njˈuː"],
  ["its own words", "herb vitamin z", "hˈɜːb vˈɪtəmɪn zˈɛd"],
  ["both readings of a homograph", "they record a record", "ðeɪ ɹɪkˈɔːd ə ɹˈɛkəd"],
  ["the r of a stem before an ending", "starring stars", "stˈɑːɹɪŋ stˈɑːz"],
])("it has %s", (_, text, phones) => expect(british.transcribe(text)).toBe(phones));

test("any word comes out in British phones, with ɹ only before a vowel", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const words = letters.flatMap((one) => letters.flatMap((other) => [`${one}or${other}er`, `${one}${other}arts`]));
  const phones = british.transcribe(words.join(", "));
  expect(phones).not.toMatch(/[ɚɝo]|[ɑu](?!ː)|ɔ(?![ːɪ])|[aeiouæɑɒɔəɛɜɪʊʌː]ɹ(?![ˈˌ]?[aeiouæɑɒɔəɛɜɪʊʌ])/);
});

test("the rules for rare words read the spelling", () => {
  const convert = (word, phones, places) => withoutR(toBritish(word, phones.split(" "), places).flat()).join("");
  expect(convert("bomb", "b ˈɑ m", [0, 1, 2])).toBe("bˈɒm");
  expect(convert("balm", "b ˈɑ m", [0, 1, 3])).toBe("bˈɑːm");
  expect(convert("marry", "m ˈɛ ɹ i", [0, 1, 2, 4])).toBe("mˈæɹi");
  expect(convert("fierce", "f ˈɪ ɹ s", [0, 1, 3, 4])).toBe("fˈɪəs");
});

test("it has syllables", () => {
  expect(configure(british, { syllables: true }).transcribe("student")).toBe("ˈstjuː.dənt");
});

test.each([
  ["en_gb", "105", "wˈʌn hˈʌndɹəd ənd fˈaɪv"],
  ["British", "105", "wˈʌn hˈʌndɹəd ənd fˈaɪv"],
  ["es-mx", "1,005", "mˈil sˈiŋko"],
  ["es-AR", "1.005", "mˈil sˈiŋko"],
])("fst-run %s reads its region's numbers, without a warning", (tag, text, phones) => {
  expect(workspace().fstRun([tag, "--normalize"], `${text}\n`)).toMatchObject({ stdout: `${phones}\n`, stderr: "" });
});
