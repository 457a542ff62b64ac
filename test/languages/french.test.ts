import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { conform, mergeLexicons } from "../../scripts/recipes/french-lexicon.js";
import { load } from "../../src/runtime/index.js";
import { inRepository, workspace } from "../support/commands.js";

// The expected values are model-labelled.
const TABLE = inRepository("compiled/french.fst");
const model = load(readFileSync(TABLE));

const CASES: Record<string, [text: string, expected: string][]> = {
  elision: [
    ["l'ami, qu'il, d'abord, jusqu'à", "lami, kil, dabɔʁ, ʒyska"],
    ["L’ami, lʼami, l‘ami, l´ami", "lami, lami, lami, lami"],
    ["aujourd'hui, 'oui'", "oʒuʁdɥi, 'wi'"],
  ],
  liaison: [
    ["deux amis, les hommes, les yeux, les héroïnes", "døz ami, lez ɔm, lez jø, lez eʁɔin"],
    ["c'est un grand arbre", "sɛt œ̃ ɡʁɑ̃t aʁbʁ"],
    ["on en a, ils ont, chez elle", "ɔ̃n ɑ̃n a, ilz ɔ̃, ʃez ɛl"],
    ["un bon ami, en plein air, premier étage", "œ̃ bɔn ami, ɑ̃ plɛn ɛʁ, pʁəmjɛʁ etaʒ"],
    ["dit-il, prend-on, a-t-elle, vas-y", "ditil, pʁɑ̃tɔ̃, atɛl, vazi"],
  ],
  "no liaison": [
    ["deux héros, les haricots, les onze, un oui", "dø eʁo, le aʁiko, le ɔ̃z, œ̃ wi"],
    ["et il, deux et trois", "e il, dø e tʁwa"],
    ["deux, amis", "dø, ami"],
    ["sont-ils ici", "sɔ̃til isi"],
    ["le soldat arrive", "lə sɔlda aʁiv"],
  ],
  "fixed phrases": [
    ["de temps en temps, petit à petit, les États-Unis", "də tɑ̃z ɑ̃ tɑ̃, pətit a pəti, lez etazyni"],
    ["c'est-à-dire, peut-être, vis-à-vis, week-end", "sɛtadiʁ, pøtɛtʁ, vizavi, wikɛnd"],
  ],
  numerals: [
    ["six, six jours, six ans, six héros, six de plus", "sis, si ʒuʁ, siz ɑ̃, si eʁo, sis də plys"],
    ["vingt et un, vingt-deux, dix-huit, neuf heures", "vɛ̃t e œ̃, vɛ̃tdø, dizɥit, nœv œʁ"],
    ["quatre-vingt-un, quatre-vingt-deux, cent un, cent ans", "katʁəvɛ̃œ̃, katʁəvɛ̃dø, sɑ̃ œ̃, sɑ̃t ɑ̃"],
    ["dix virgule cinq, huit cents", "dis viʁɡyl sɛ̃k, ɥi sɑ̃"],
    ["second, sixième, septième, soixante, millions", "səɡɔ̃, sizjɛm, sɛtjɛm, swasɑ̃t, miljɔ̃"],
  ],
  words: [
    ["cent vent dent lent parent accent", "sɑ̃ vɑ̃ dɑ̃ lɑ̃ paʁɑ̃ aksɑ̃"],
    ["mer, hiver, Jean, mars, décembre, villes, nos", "mɛʁ, ivɛʁ, ʒɑ̃, maʁs, desɑ̃bʁ, vil, no"],
    ["les chefs, les rues", "le ʃɛf, le ʁy"],
    ["tabac tabac! «tabac»", "taba taba! «taba»"],
  ],
  homographs: [
    ["le président, ils président", "lə pʁezidɑ̃, il pʁezid"],
    ["il convient, ils nous convient, les études divergent", "il kɔ̃vjɛ̃, il nu kɔ̃vi, lez etyd divɛʁʒ"],
    ["nous portions des portions", "nu pɔʁtjɔ̃ de pɔʁsjɔ̃"],
    [
      "plus tard, de plus en plus, deux plus deux, il ne dort plus",
      "ply taʁ, də plyz ɑ̃ plys, dø plys dø, il nə dɔʁ ply",
    ],
    ["tous, tous les jours", "tus, tu le ʒuʁ"],
    ["il est à l'est, le nord-est", "il ɛt a lɛst, lə nɔʁɛst"],
    ["mon fils, des fils de fer, un os, des os", "mɔ̃ fis, de fil də fɛʁ, œ̃n ɔs, dez o"],
  ],
  "other spellings": [
    ["Etat, Ecole, REPUBLIQUE FRANCAISE", "eta, ekɔl, ʁepyblik fʁɑ̃sɛz"],
    ["ﬁn, peut\u2011être, 𝐚mi, cœur, coeur", "fɛ̃, pøtɛtʁ, ami, kœʁ, kœʁ"],
    ["TGV, Mme, 19-90", "teʒeve, madam, 19-90"],
  ],
};

describe.each(Object.entries(CASES))("French: %s", (_, cases) => {
  it.each(cases)("reads %s", (text, expected) => {
    expect(model.transcribe(text)).toBe(expected);
  });
});

it("makes no liaison with --no-across-words, and still elides", () => {
  const { stdout } = workspace().fstRun([TABLE, "--no-across-words"], "deux amis, un bon ami, l'ami\n");
  expect(stdout).toBe("dø ami, œ̃ bɔ̃ ami, lami\n");
});

it("gives a vowel to each letter and each pair of letters", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzéèàç"];
  const words = letters.flatMap((first) => [first, ...letters.map((second) => first + second)]);
  expect(words.filter((word) => !/[aeiouyɑɔəɛøœ]/.test(model.transcribe(word)))).toEqual([]);
});

it("cuts syllables", () => {
  expect(workspace().fstRun([TABLE, "--syllables"], "patrie, atlas, emploi\n").stdout).toBe("pa.tʁi, at.las, ɑ̃.plwa\n");
});

describe("the two lexicons become one", () => {
  const entry = (word, phones) => ({ word, phones: phones.split(" ") });

  it.each([
    ["an open o inside a word", "p o l i", "p ɔ l i", "p ɔ l i"],
    ["no mute e that the rules drop", "s a m ə d i", "s a m d i", "s a m d i"],
    ["the mute e that they keep", "ʃ v a l", "ʃ ə v a l", "ʃ ə v a l"],
    ["its own vowel in a closed last syllable", "z o n", "z ɔ n", "z o n"],
    ["its own vowel where the rules go wrong", "m ɛ ʁ", "m e", "m ɛ ʁ"],
    ["both i and its glide after a cluster", "p l j ɑ", "p l i j a", "p l i j a"],
  ])("an entry gets %s", (_, listed, written, expected) => {
    expect(conform(listed.split(" "), written.split(" ")).join(" ")).toBe(expected);
  });

  it("keeps the reading that both have, and the noun in -ent", () => {
    const first = [entry("os", "ɔ s"), entry("os", "o ɛ s"), entry("ardent", "a ʁ d"), entry("ardent", "a ʁ d ɑ̃")];
    const second = [entry("os", "ɔ s"), entry("ardents", "a ʁ d ɑ̃")];
    const merged = mergeLexicons([first, second], () => []);
    expect(merged.map(({ word, phones }) => `${word} ${phones.join("")}`)).toEqual([
      "os ɔs",
      "ardent aʁdɑ̃",
      "ardents aʁdɑ̃",
    ]);
  });
});
