import { hasStress } from "../../src/lexicon/phones.js";
import { SAO_PAULO } from "./brazilian-variants.js";
import { inflect, type Lexicon } from "./portuguese-inflections.js";
import { closed, type Pronounce } from "./portuguese-variants.js";
import { buildVariety, type Variety } from "./portuguese-variety.js";
import type { Recipe } from "./recipe.js";

/** Until 2009 the spelling showed an open diphthong and a sounded u: idéia, heróico, lingüiça. */
const DROPPED_IN_2009 = /(?<=[qg])ü|[éó](?=i[^aeiou]?[aeo][sm]?$)/g;

/** What the word list tells of words that the lexicon lacks: their old spellings, and that they are infinitives. */
function inferred(attested: Set<string>, pronounce: Pronounce): Lexicon {
  const words: Lexicon = new Map();
  for (const word of attested) {
    const today = word.replace(DROPPED_IN_2009, (letter) => letter.normalize("NFD")[0]);
    const [, stem, theme] = /^([a-zç]{3,})([aei])r$/.exec(word) ?? [];
    if (today !== word) words.set(today, pronounce(word));
    else if (stem && !words.has(word) && attested.has(stem + (theme === "a" ? "ou" : `${theme}u`)))
      words.set(word, pronounce(word));
  }
  return words;
}

/** In Brazil no vowel opens before a nasal consonant (toma, treme), and the a before -mente is full. */
const mended = (phones: string[]): string[] =>
  phones
    .join(" ")
    .replace(/ˈ[ɛɔ](?= [mnɲ])/g, (vowel) => closed([vowel])[0])
    .replace(/ ɐ(?= m ˈẽ t i$)/, " a")
    .split(" ");

function forms(lexicon: Lexicon, attested: Set<string>, pronounce: Pronounce): Lexicon {
  const more = [...inferred(attested, pronounce)].filter(([word]) => !lexicon.has(word));
  const inflected = inflect(new Map([...lexicon, ...more]), attested, pronounce, { e: "i", s: "s", z: "z" });
  return new Map([...more, ...inflected].map(([word, phones]) => [word, mended(phones)]));
}

/** The stressed vowel, whether open, closed or nasal. */
const stressedLetter = (phones: string[]): string | undefined =>
  closed(phones).find(hasStress)?.normalize("NFD")[1].replace("ɐ", "a");

const BRAZILIAN: Variety = {
  ...SAO_PAULO,
  written: { preprocess: "brazilian/spelling.g2p", base: "brazilian/base.g2p" },
  sandhi: "brazilian/sandhi.g2p",
  forms,
  // A loan such as sweep or upload would teach rules that move the stress, and so give other words two or none.
  isInstructive: (phones, written) => stressedLetter(phones) === stressedLetter(written),
};

export const brazilian: Recipe = {
  code: "pt-BR",
  lexicons: ["lexicon"],
  written: BRAZILIAN.written,
  readsWordList: true,
  header: [
    "Brazilian Portuguese, as in São Paulo: brazilian/spelling.g2p, brazilian/base.g2p, exceptions induced from a lexicon,",
    "and brazilian/sandhi.g2p. Make changes in those three files. The lexicon is by Wiktionary's editors, through WikiPron",
    "(CUNY). Hermit Dave's FrequencyWords (CC BY-SA 4.0) says which inflected forms are in use.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build: (entries, wordList) => buildVariety(BRAZILIAN, entries, wordList),
};
