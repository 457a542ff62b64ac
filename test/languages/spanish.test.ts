import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";

// The expected values are model-labelled.
const model = load(readFileSync(inRepository("compiled/spanish.fst")));

it.each([
  ["a sentence", "¿Dónde está la estación de tren?", "¿dˈonde estˈa la estaθjˈon de tɾˈen?"],
  ["stress by the ending", "joven, reloj, robots, tribu, Paraguay", "xˈoβen, relˈox, roβˈots, tɾˈiβu, paɾaɣwˈai̯"],
  ["one syllable with several vowels", "fue, seis, buey, guion", "fwˈe, sˈei̯s, bwˈei̯, ɡjˈon"],
  ["vowels in hiatus", "oía, búho, caos, reír", "oˈia, bˈuo, kˈaos, reˈiɾ"],
  ["clitics beside their stressed twins", "el él, te té, porque porqué", "el ˈel, te tˈe, poɾke poɾkˈe"],
  ["adverbs", "rápidamente, ferozmente, simplemente", "rˈapiðamˈente, feɾˈoθmˈente, sˈimplemˈente"],
  ["words that only end like adverbs", "demente, aumente, vehemente", "demˈente, au̯mˈente, beemˈente"],
  ["stops across a space", "la boca, un gato, el día, el vino", "la βˈoka, ˈun ɡˈato, el dˈia, el βˈino"],
  ["sh in loans and over a prefix", "show, deshacer, deshielo", "ʃˈow, desaθˈeɾ, desʝˈelo"],
  ["foreign letters", "São ﬁn", "sˈao fˈin"],
  ["decomposed capitals", "AÑO CIGÜEÑA".normalize("NFD"), "ˈaɲo θiɣwˈeɲa"],
  ["typographic hyphens and apostrophes", "franco\u2011alemán, d\u02bcOrs", "fɾˈaŋko-alemˈan, d’ˈoɾs"],
])("reads %s", (_, text, expected) => {
  expect(model.transcribe(text)).toBe(expected);
});

it("parts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("construir, atleta, aplicar, subrayar, aire, poeta")).toBe(
    "konsˈtɾwiɾ, atˈle.ta, a.pliˈkaɾ, suβ.raˈʝaɾ, ˈai̯.ɾe, poˈe.ta",
  );
});

it("is written in at most 60 statements besides its tests", () => {
  const lines = readFileSync(inRepository("rules/spanish/spanish.g2p"), "utf8").split("\n");
  expect(lines.filter((line) => !/^(\/\/|test |$)/.test(line)).length).toBeLessThanOrEqual(60);
});
