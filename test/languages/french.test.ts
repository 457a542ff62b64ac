import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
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
  "final consonants": [
    ["six, six jours, six ans, six héros", "sis, si ʒuʁ, siz ɑ̃, si eʁo"],
    ["tous, tous les jours", "tus, tu le ʒuʁ"],
    ["tabac tabac! «tabac»", "taba taba! «taba»"],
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
