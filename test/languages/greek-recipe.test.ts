import { expect, it } from "vitest";
import { greekBase } from "../../scripts/recipes/greek.js";
import { exceptionsFor } from "../../scripts/recipes/greek-exceptions.js";
import { labelSites } from "../../scripts/recipes/greek-labels.js";
import { createReader, isSite, listedChoices } from "../../scripts/recipes/greek-sites.js";
import { compile } from "../../src/compiler/compile.js";
import { readLexicon } from "../../src/lexicon/read/read.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { load } from "../../src/runtime/index.js";

// The pronunciations are model-labelled.
const base = greekBase();
const read = createReader(parseRules(base).ruleSet);

it.each([
  ["σαμπάνια", ["s a m p a ɲ a"], [true, true]],
  ["σαμπάνια", ["s a b a n i a"], [false, false]],
  ["χρόνια", ["x ɾ o ɲ a", "x ɾ o n i a"], [undefined]],
  ["μάτια", ["m a t i̯ a"], [undefined]],
  ["μάτια", ["m a t i"], [undefined]],
])("finds the choices of %s in %j", (word, variants, expected) => {
  const phones = variants.map((variant) => variant.split(" "));
  expect(listedChoices(read(word), phones)).toEqual(expected);
});

it("writes rules that mend one word and spare another", () => {
  const examples = Object.entries({ φιόρδ: 1, φιόγκος: 1, φιορίνι: 1, φιοντόρ: -1, μάτια: 1, δωμάτια: -1 }).map(
    ([word, worth]) => ({ site: read(word).filter(isSite)[0], worth }),
  );
  const model = load(compile([base, "allow ties", ...exceptionsFor(examples)].join("\n")).bytes);
  expect(model.transcribe("φιορίνι φιοντόρ μάτια δωμάτια")).toBe("fçoɾˈini fiondˈoɾ mˈatça ðomˈatia");
});

it("carries a listed glide to other forms of the stem, unless a test holds the stem", () => {
  const { entries: lexicon } = readLexicon("φιορίνι\tf ç o ɾ i n i\nφιορινάκι\tf ç o ɾ i n a c i\n");
  const isGlide = (tested: string[]): boolean | undefined =>
    labelSites({ lexicon, spellings: ["φιορίνια"], withGlide: [], tested }, read)
      .filter(({ site }) => site.after === "ορίνια#")
      .map(({ worth }) => worth > 0)[0];
  expect([isGlide([]), isGlide(["φιορίνι"])]).toEqual([true, false]);
});
