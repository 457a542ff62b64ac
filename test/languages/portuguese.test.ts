import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const table = (name: string): ReturnType<typeof load> => load(readFileSync(inRepository(`compiled/${name}.fst`)));

describe("Portuguese stress", () => {
  const model = table("portuguese-stress");

  it.each([
    ["O homem disse-lhe que não saiu.", "o hˈomem dˈisse-lhe que nˈão saˈiu."],
    ["Há um copo d’água no sótão", "hˈá ˈum cˈopo d'ˈágua no sˈótˈão"],
    ["A segunda rainha seguiu rapidamente", "a segˈunda raˈinha seguˈiu rˈapidamˈente"],
  ])("marks %s", (text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });
});

describe("Portuguese phones", () => {
  const model = table("portuguese");

  it.each([
    ["O tempo e a vida, por favor!", "u tˈẽpu i ɐ vˈidɐ, puɾ fɐvˈoɾ!"],
    ["Ele disse-lhe que não vou ao sótão.", "ˈelɨ dˈisɨ-ʎɨ kɨ nˈɐ̃w̃ vˈo aw sˈɔtɐ̃w̃."],
    ["Quem tem um guarda-chuva?", "kˈɐ̃j̃ tˈɐ̃j̃ ˈũ ɡwˈaɾdɐ-ʃˈuvɐ?"],
  ])("reads %s", (text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });
});
