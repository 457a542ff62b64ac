// The accent of São Paulo, out of a lexicon that also has those of Rio, the south and the north-east.
import type { Entry } from "../../src/lexicon/entry.js";
import { withoutStress } from "../../src/lexicon/phones.js";
import type { Accent } from "./portuguese-variants.js";

/** Rewrites of spaced phones, in order. */
const RESPELLINGS: [RegExp, string][] = [
  [/ɪ/g, "i"],
  [/ʊ/g, "u"],
  // Every r that ends a syllable is a tap.
  [/[hɦxχrɹɻ]/g, "ʁ"],
  [/(?<=[aɐeɛioɔujw] )ʁ(?! [aɐeɛioɔuẽĩõũjw])/g, "ɾ"],
  // The last stage makes the affricates.
  [/([td])͡[ʃʒ](?= [iĩj]|$)/g, "$1"],
  [/͡/g, " "],
];

/** A vowel before a nasal consonant is always a little nasal, so that is not written. */
const oral = (phones: string): string =>
  phones
    .normalize("NFD")
    .replace(/(?<![jw])\u0303(?= [mnɲ] [aɐeɛioɔujw])/g, "")
    .normalize();

const respelled = ({ phones }: Entry): string[] =>
  RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), oral(phones.join(" "))).split(" ");

/** Pairs between which editors choose freely, and a tap that is mistyped for rr. */
const FREE = new Set(["aɐ", "ɐa", "ij", "ji", "uw", "wu", "ɾʁ"]);
/** The south does not raise a final e or o, and some words have only its entry. */
const RAISED = new Set(["ei", "ou"]);
/** Portugal's open vowels before a nasal consonant: prémio, cómodo. */
const CLOSED = new Set(["ɛˈe", "ɔˈo"]);

/** Lets the written rules decide what is no property of the word. */
function regularized(listed: string[], written: string[]): string[] {
  if (listed.length !== written.length) return listed;
  return listed.map((phone, at) => {
    const [own, rest] = [withoutStress(written[at]), listed.slice(at + 1).join("")];
    const isRegular =
      FREE.has(phone + own) ||
      (RAISED.has(phone + written[at]) && /^s?$/.test(rest)) ||
      (CLOSED.has(phone + written[at]) && /^[mn]/.test(rest));
    return isRegular ? own : phone;
  });
}

/** Whether another variant differs only by its raised last vowel. */
function isSouthern(phones: string[], variants: string[][]): boolean {
  const raised = phones.join("").replace(/[eo](?=s?$)/, (vowel) => (vowel === "e" ? "i" : "u"));
  return raised !== phones.join("") && variants.some((other) => other.join("") === raised);
}

export const SAO_PAULO: Accent = {
  inventory: new Set("a ɐ e ɛ i o ɔ u ɐ̃ ẽ ĩ õ ũ j w j̃ w̃ p b t d k ɡ f v s z ʃ ʒ m n ɲ l ʎ ɾ ʁ".split(" ")),
  usuallyOpen:
    /^(olha|fora|forma|bola|pega|corte|leste|percebe|rota|meta|velh[oa]|inveja|aposto|bordo|pego|logo|peça|bota|nega|rola|polo|coleta|elo|teto|oca|ioga|console|sede|senhora|enxerga|revolta|carrego|controlo|foda)s?$/,
  standard: (variants, written) =>
    variants
      .map(respelled)
      .filter((phones, _, all) => !isSouthern(phones, all))
      .map((phones) => regularized(phones, written)),
};
