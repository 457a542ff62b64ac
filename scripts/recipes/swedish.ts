import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openSymbols } from "../../src/cli/symbol-files.js";
import { induce } from "../../src/learn/induce.js";
import type { Entry } from "../../src/lexicon/entry.js";
import type { Built, Recipe } from "./recipe.js";

/** Most exceptions are compounds and loans that stand alone. Chosen on a held-out ninth of the training part. */
const MIN_GAIN = 1;

const inRules = (name: string): string => fileURLToPath(new URL(`../../rules/${name}`, import.meta.url));

export const swedishRules = (): string => readFileSync(inRules("swedish.g2p"), "utf8");

/** From the rules' SAMPA to the lexicon's IPA, one to one. */
export const swedishIpa = (): Map<string, string> => new Map(openSymbols(inRules("swedish-ipa.tsv")));

function build(entries: Entry[]): Built {
  const sampa = new Map([...swedishIpa()].map(([phone, ipa]) => [ipa, phone]));
  const restate = (entry: Entry): Entry => ({ ...entry, phones: entry.phones.map((ipa) => sampa.get(ipa) ?? ipa) });
  const native = entries.filter(({ phones }) => !phones.includes("x") && !phones.includes("w"));
  const { source, rules, skipped } = induce(native.map(restate), {
    base: { source: swedishRules(), file: "swedish.g2p" },
    minGain: MIN_GAIN,
  });
  const dropped = { "with foreign phones": entries.length - native.length, "not aligned": skipped.length };
  return { source, rules, dropped };
}

export const swedishInduced: Recipe = {
  code: "sv",
  header: [
    "Swedish: the written rules of swedish.g2p, then exceptions induced from a lexicon. Make changes in swedish.g2p.",
    "The lexicon is Folkets lexikon (KTH), through ipa-dict.",
    "Licence of the lexicon and of this file: CC BY-SA 2.5, https://creativecommons.org/licenses/by-sa/2.5/",
  ],
  build,
};
