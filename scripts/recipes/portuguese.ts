import type { Entry } from "../../src/lexicon/entry.js";
import { readRules } from "../shipped.js";
import { inflect } from "./portuguese-inflections.js";
import { oldSpellings } from "./portuguese-spellings.js";
import { buildVariety, type Variety } from "./portuguese-variety.js";
import type { Recipe } from "./recipe.js";

export const portugueseStress = (): string => readRules("portuguese/portuguese-stress.g2p").source;

const INVENTORY = new Set("a ɐ e ɛ ɨ i o ɔ u ɐ̃ ẽ ĩ õ ũ j w j̃ w̃ p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʎ ɾ ʁ".split(" "));
const RESPELLED: Record<string, string[]> = { t͡ʃ: ["t", "ʃ"], d͡ʒ: ["d", "ʒ"], kʷ: ["k", "w"], ɫ: ["l"] };

/** Whether an entry has b for v, t͡ʃ for ch, e for ei, a vowel after a final r or l, or a glide in -oa or -oo. */
function isRegional({ word, phones }: Entry): boolean {
  const count = (symbols: string[], symbol: string): number => symbols.filter((one) => one === symbol).length;
  return (
    count(phones, "b") > count([...word], "b") ||
    (phones.includes("t͡ʃ") && !word.includes("tch")) ||
    (/[rl]$/.test(word) && /[ɾl][iɨ]$/.test(phones.join(""))) ||
    (/[eé]i/.test(word) && !phones.includes("j")) ||
    (/o[ao]$/.test(word) && phones.at(-2) === "w")
  );
}

/** Some entries have the Brazilian vowel that parts a g from what follows, as in segmento and blog. */
function withoutEpenthesis({ word, phones }: Entry): string[] {
  const isAdded = (at: number): boolean =>
    phones[at - 1] === "ɡ" && (at === phones.length - 1 ? word.endsWith("g") : word.includes(`g${phones[at + 1]}`));
  return phones.filter((phone, at) => phone !== "i" || !isAdded(at));
}

const EUROPEAN: Variety = {
  written: { preprocess: "portuguese/spelling.g2p", base: "portuguese/base.g2p" },
  sandhi: "portuguese/sandhi.g2p",
  inventory: INVENTORY,
  usuallyOpen: /^(olha|fora|forma|bola|pega|corte|leste|percebe|rota|meta|velh[oa]|inveja|aposto|bordo|tomo|pego)s?$/,
  standard: (variants) =>
    (variants.every(isRegional) ? variants : variants.filter((entry) => !isRegional(entry))).map((entry) =>
      withoutEpenthesis(entry).flatMap((phone) => RESPELLED[phone] ?? phone.normalize()),
    ),
  forms: (lexicon, attested, pronounce) => inflect(lexicon, attested, pronounce, { e: "ɨ", s: "ʃ", z: "ʒ" }),
  oldSpellings,
};

export const portuguese: Recipe = {
  code: "pt",
  lexicons: ["lexicon"],
  written: EUROPEAN.written,
  readsWordList: true,
  header: [
    "European Portuguese: portuguese/spelling.g2p, portuguese/base.g2p, exceptions induced from a lexicon, and",
    "portuguese/sandhi.g2p. Make changes in those three files. The lexicon is by Wiktionary's editors, through WikiPron",
    "(CUNY). Hermit Dave's FrequencyWords (CC BY-SA 4.0) says which inflected forms are in use.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build: (entries, wordList) => buildVariety(EUROPEAN, entries, wordList),
};
