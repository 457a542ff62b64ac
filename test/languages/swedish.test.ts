import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { swedishIpa, swedishRules } from "../../scripts/recipes/swedish.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { configure, load } from "../../src/runtime/index.js";
import { loadNumbers } from "../../src/text/numbers/numbers.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const table = (name: string): ReturnType<typeof load> => load(readFileSync(inRepository(`compiled/${name}.fst`)));

describe.each(["swedish", "swedish-induced"])("%s", (name) => {
  const model = table(name);

  it.each([
    ["vowel length", "vit vitt ful full mat matt", "vi:t vIt f}:l fu0l mA:t mat"],
    ["soft and hard g, k and sk", "göra kyrka skydda gata kall skal", "j2:ra CYrka SYda gA:ta kal skA:l"],
    ["the sj sound", "sjö stjärna skjuta schack mission", "S2: SE:rna S}:ta Sak mISu:n"],
    ["the tj sound", "tjuv kjol kär", "C}:v Cu:l CE:r"],
    ["silent first letters", "djup gjuta hjälp ljud", "j}:p j}:ta jElp j}:d"],
    ["ng, nk and gn", "sjunga tänka vagn", "Su0Na tENka vaNn"],
    ["prefixes", "besked förklara", "bESe:d f2rklA:ra"],
    ["loan suffixes", "musik diskutera aktiv", "mu0si:k dIsku0te:ra akti:v"],
    ["function words", "Han och hon och dig.", "han Ok hUn Ok dEj."],
    ["common short words", "ser tar ha sen", "se:r tA:r hA: se:n"],
    ["numerals", "0 1 2 3 4 5 6 7 8 9 10", "nOl Et tvo: tre: fy:ra fEm sEks S}: Ota ni:U ti:U"],
    ["longer numbers as they are", "12 101 210 1984 2,5 9:30", "12 101 210 1984 2,5 9:30"],
  ])("reads %s", (_, text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });

  it("writes a retroflex as one phone", () => {
    expect(configure(model, { format: "phones" }).transcribe("bord fors")).toBe("b u: rd | f O rs");
  });

  it("spells longer numbers out on request", async () => {
    expect(configure(model, { numbers: await loadNumbers("sv") }).transcribe("12")).toBe("tOlv");
  });

  it("gives IPA through the symbol file", () => {
    expect(configure(model, { symbols: swedishIpa() }).transcribe("sju långa barn")).toBe("ɧʉː lɔŋa bɑːɳ");
  });

  it("gives IPA and X-SAMPA by name", () => {
    expect(configure(model, { symbols: "ipa" }).transcribe("hund barn")).toBe("hɵnd bɑːɳ");
    expect(configure(model, { symbols: "x-sampa" }).transcribe("hund barn")).toBe("h8nd bA:n`");
  });
});

it("maps SAMPA to IPA one to one, so that a lexicon can be converted back", () => {
  const symbols = swedishIpa();
  expect(new Set(symbols.values()).size).toBe(symbols.size);
});

it("declares the same IPA in the rules as in the symbol file", () => {
  expect(parseRules(swedishRules()).ruleSet.toIpa).toEqual(Object.fromEntries(swedishIpa()));
});

it("induces from the present written rules", () => {
  expect(readFileSync(inRepository("rules/swedish-induced.g2p"), "utf8")).toContain(swedishRules().trimEnd());
});
