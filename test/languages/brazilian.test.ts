import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readForeign, readNormalizer } from "../../scripts/shipped.js";
import { configure, load, tableInfo } from "../../src/runtime/index.js";
import { createForeign } from "../../src/text/foreign/foreign.js";
import { normalizerOf } from "../../src/text/normalize/normalizer.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const table = (name: string): ReturnType<typeof load> => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const model = table("brazilian");

const KINDS: Record<string, [text: string, expected: string][]> = {
  sentences: [
    ["A gente canta de noite no Brasil.", "a ʒˈẽt͡ʃi kˈɐ̃tɐ d͡ʒi nˈojt͡ʃi nu bɾazˈiw."],
    ["Quem tem um guarda-chuva?", "kˈẽj̃ tˈẽj̃ ũ ɡwˈaɾdɐ-ʃˈuvɐ?"],
  ],
  consonants: [
    ["tia, dia, tarde, tchau", "t͡ʃˈiɐ, d͡ʒˈiɐ, tˈaɾd͡ʒi, t͡ʃˈaw"],
    ["rato, carro, porta, alto", "ʁˈatu, kˈaʁu, pˈɔɾtɐ, ˈawtu"],
    ["ritmo, advogado, internet", "ʁˈit͡ʃimu, ad͡ʒivoɡˈadu, ĩteɾnˈɛt͡ʃi"],
    ["exame, táxi, próximo, lixo, texto", "ezˈɐmi, tˈaksi, pɾˈɔsimu, lˈiʃu, tˈestu"],
    ["os amigos, as mãos, os pais, três", "uz amˈiɡus, az mˈɐ̃w̃s, us pˈajs, tɾˈejs"],
  ],
  "open and closed vowels": [
    ["jogo, jogos, gostoso, gostosa", "ʒˈoɡu, ʒˈɔɡus, ɡostˈozu, ɡostˈɔzɐ"],
    ["devo, deve, deva, renovam, elegem", "dˈevu, dˈɛvi, dˈevɐ, ʁenˈɔvɐ̃w̃, elˈɛʒẽj̃"],
    ["tomam, treme, chega, beber, puder", "tˈomɐ̃w̃, tɾˈemi, ʃˈeɡɐ, bebˈeɾ, pudˈɛɾ"],
    ["ideia, aldeia, apoiam", "idˈɛjɐ, awdˈejɐ, apˈɔjɐ̃w̃"],
    ["cafezinho, somente, rapidamente", "kafɛzˈiɲu, sɔmˈẽt͡ʃi, ʁapidamˈẽt͡ʃi"],
  ],
  homographs: [
    ["o gosto, gosto de, o jogo, eu jogo", "u ɡˈostu, ɡˈɔstu d͡ʒi, u ʒˈoɡu, ˈew ʒˈɔɡu"],
    ["com sede, com sede em", "kõ sˈed͡ʒi, kõ sˈɛd͡ʒi ẽj̃"],
  ],
  spellings: [
    ["idéia, lingüiça, ÁFRICA, voce", "idˈɛjɐ, lĩɡwˈisɐ, ˈafɾikɐ, vosˈe"],
    ["d’água, fazê-lo, Peña, PMDB, km", "d'ˈaɡwɐ, fazˈe-lu, pˈeɲɐ, peemidebˈe, kaˈemi"],
    ["Wesley, Bellini, shopping", "wˈezli, belˈini, ʃˈɔpĩ"],
  ],
};

describe.each(Object.entries(KINDS))("%s", (_, examples) => {
  it.each(examples)("%j is %j", (text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });
});

it("gives any word a vowel, at most one stress, and no sign of the first stages", () => {
  const letter = fc.constantFrom(..."aabcçdeefghiijklmnoopqrsstuuvwxyzãõñüöß", "mente", "ing", "er", "ey", "qu", "nh");
  const property = fc.property(fc.array(letter, { minLength: 1, maxLength: 8 }), (letters) => {
    const phones = model.transcribe(letters.join(""));
    expect(phones).toMatch(/^([ˈaɐeɛioɔuẽĩõũjwpbtdkɡfvszʃʒmnɲlʎɾʁ][\u0303\u0361]?)+$/u);
    expect(phones.split("ˈ").length, letters.join("")).toBeLessThanOrEqual(2);
    expect(phones, letters.join("")).toMatch(/[aɐeɛioɔuẽĩõũ]/);
  });
  fc.assert(property, { seed: 1143, numRuns: 3000 });
});

it("cuts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("palavra, história, cidade")).toBe(
    "paˈla.vɾɐ, isˈtɔ.ɾjɐ, siˈda.d͡ʒi",
  );
});

it.each([
  ["espeak", "O pai tem dois carros na porta.", "ʊ pˈaɪ teɪŋ dˈoɪs kˈaxʊz na pˈɔɾətæ."],
  ["espeak", "De que?", "dʒy kˈy?"],
  ["kokoro", "«A lei dói» no dia mau", "“a lˈA dˈY” nʊ ʤˈiæ mˈW"],
])("in %s, %j is %j", (name, text, expected) => {
  expect(configure(model, { symbols: table(`notations/pt-BR-${name}`) }).transcribe(text)).toBe(expected);
});

it("says English words with its own phones, and leaves its own words alone", () => {
  const [english, accent] = [() => table("english"), () => table("foreign/pt-BR")];
  const foreign = createForeign({ model, files: readForeign("pt-BR"), english, accent });
  const { transcribe } = configure(model, { normalize: foreign(normalizerOf(readNormalizer("pt-BR"))) });
  expect(transcribe("o iPhone da Apple, Trump, wifi")).toBe("u ajfˈoni da ˈɛpow, tɾˈɐ̃pi, wajfˈaj");
  const own = "Wesley tem de cooperar com o clube";
  expect(transcribe(own)).toBe(model.transcribe(own));
});

it("walks a text in three passes", () => {
  expect(tableInfo(model).passes).toBe(3);
});

it("writes the tilde apart for Kokoro, which has no composed õ or ũ", () => {
  const { transcribe } = configure(model, { symbols: table("notations/pt-BR-kokoro") });
  expect(transcribe("põe, mundo")).toBe("pˈo\u0303j, mˈu\u0303ŋdʊ");
});
