import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { configure, load, tableInfo } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const table = (name: string): ReturnType<typeof load> => load(readFileSync(inRepository(`compiled/${name}.fst`)));

describe("Portuguese stress", () => {
  const stress = table("portuguese-stress");

  it.each([
    ["O homem disse-lhe que não saiu.", "o hˈomem dˈisse-lhe que nˈão saˈiu."],
    ["Há um copo d’água no sótão", "hˈá ˈum cˈopo d'ˈágua no sˈótˈão"],
    ["A segunda rainha seguiu rapidamente", "a segˈunda raˈinha seguˈiu rˈapidamˈente"],
  ])("marks %s", (text, expected) => {
    expect(stress.transcribe(text)).toBe(expected);
  });
});

const model = table("portuguese");

const KINDS: Record<string, [text: string, expected: string][]> = {
  sentences: [
    ["O tempo e a vida, por favor!", "u tˈẽpu i ɐ vˈidɐ, puɾ fɐvˈoɾ!"],
    ["Ele disse-lhe que não vou ao sótão.", "ˈelɨ dˈisɨ-ʎɨ kɨ nˈɐ̃w̃ vˈo aw sˈɔtɐ̃w̃."],
    ["Quem tem um guarda-chuva?", "kˈɐ̃j̃ tˈɐ̃j̃ ũ ɡwˈaɾdɐ-ʃˈuvɐ?"],
  ],
  "final s, z and l": [
    ["os amigos, as mãos, os pés", "uz ɐmˈiɡuʃ, ɐʒ mˈɐ̃w̃ʃ, uʃ pˈɛʃ"],
    ["dez anos, dez dias, três meses", "dˈɛz ˈɐnuʃ, dˈɛʒ dˈiɐʃ, tɾˈeʒ mˈezɨʃ"],
    ["mil anos, mil casas, mal-estar, alto", "mˈil ˈɐnuʃ, mˈiɫ kˈazɐʃ, mˈal-iʃtˈaɾ, ˈaɫtu"],
    ["os, amigos\nos\namigos", "uʃ, ɐmˈiɡuʃ\nuʃ\nɐmˈiɡuʃ"],
  ],
  clitics: [
    ["para o, pela, às, porque, ou, num, sem", "pɐɾɐ u, pelɐ, aʃ, puɾkɨ, o, nũ, sɐ̃j̃"],
    ["deu-mo, dá-lhas, fazê-lo", "dˈew-mu, dˈa-ʎɐʃ, fɐzˈe-lu"],
    ["um dia, vinte e um", "ũ dˈiɐ, vˈĩtɨ i ˈũ"],
    ["poroso, sobrinho", "puɾˈozu, subɾˈiɲu"],
  ],
  "open vowels": [
    ["dez, maior, pezinho, cafezinho", "dˈɛʃ, majˈɔɾ, pɛzˈiɲu, kɐfɛzˈiɲu"],
    ["sozinho, bolinha, pertinho, cozinha", "sɔzˈiɲu, bɔlˈiɲɐ, pɛɾtˈiɲu, kuzˈiɲɐ"],
    ["rapidamente, extremamente, somente, semente", "ʁapidɐmˈẽtɨ, iʃtɾemɐmˈẽtɨ, sɔmˈẽtɨ, sɨmˈẽtɨ"],
    ["o gosto, eu gosto", "u ɡˈoʃtu, ˈew ɡˈɔʃtu"],
  ],
  inflections: [
    ["ovo, ovos, famoso, famosas", "ˈovu, ˈɔvuʃ, fɐmˈozu, fɐmˈɔzɐʃ"],
    ["aqueceram, esperam, tiveram", "ɐkɛsˈeɾɐ̃w̃, iʃpˈɛɾɐ̃w̃, tivˈɛɾɐ̃w̃"],
    ["percebem, percebam, fixam", "pɨɾsˈɛbɐ̃j̃, pɨɾsˈebɐ̃w̃, fˈiksɐ̃w̃"],
  ],
  spellings: [
    ["director, acção, óptimo, excepto, facto", "diɾɛtˈoɾ, asˈɐ̃w̃, ˈɔtimu, iʃsˈɛtu, fˈaktu"],
    ["Africa, POSSIVEL, ﬁm, 𝐟𝐢𝐦, guarda‑chuva", "ˈafɾikɐ, pusˈivɛɫ, fˈĩ, fˈĩ, ɡwˈaɾdɐ-ʃˈuvɐ"],
    ["PSD, d’água, 1.º, 3,5 %", "peɛsɨdˈe, d'ˈaɡwɐ, 1.º, 3,5 %"],
  ],
  numerals: [["dezoito, setecentas, novecentos, treze", "dɨzˈɔjtu, sɛtɨsˈẽtɐʃ, nɔvɨsˈẽtuʃ, tɾˈezɨ"]],
};

describe.each(Object.entries(KINDS))("%s", (_, examples) => {
  it.each(examples)("%j is %j", (text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });
});

it("gives any word a vowel, at most one stress, and no sign of the first stages", () => {
  const letter = fc.constantFrom(..."aabcçdeefghiijklmnoopqrsstuuvwxyzãõñüöß", "mente", "zinho", "qu", "nh");
  const property = fc.property(fc.array(letter, { minLength: 1, maxLength: 8 }), (letters) => {
    const phones = model.transcribe(letters.join(""));
    expect(phones).toMatch(/^([ˈaɐeɛɨioɔuẽĩõũjwpbtdkɡfvszʃʒmnɲlɫʎɾʁ]\u0303?)+$/u);
    expect(phones.split("ˈ").length).toBeLessThanOrEqual(2);
    expect(phones, letters.join("")).toMatch(/[aɐeɛɨioɔuẽĩõũ]/);
  });
  fc.assert(property, { seed: 1143, numRuns: 1000 });
});

it("cuts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("palavra, história, mães, alto")).toBe(
    "pɐˈla.vɾɐ, iʃˈtɔ.ɾjɐ, ˈmɐ̃j̃ʃ, ˈaɫ.tu",
  );
});

it("walks a text in three passes", () => {
  expect(tableInfo(model).passes).toBe(3);
});
