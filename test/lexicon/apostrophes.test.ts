import { expect, test } from "vitest";
import { parseMappings } from "../../src/learn/align/mappings.js";
import { induce } from "../../src/learn/induce/induce.js";
import { APOSTROPHES, createWordKey } from "../../src/lexicon/entry.js";
import { load } from "../../src/runtime/index.js";
import { entriesOf } from "../support/toy-language.js";

const LEXICON = entriesOf([
  ["la", "l a"],
  ["al", "a l"],
  ["ala", "a l a"],
  ["l’a", "l a"],
  ["lʼal", "l a l"],
  ["l'ala", "l a l a"],
]);

test("every apostrophe gives one key", () => {
  const keyOf = createWordKey();
  expect(new Set(APOSTROPHES.map((mark) => keyOf(`L${mark}a`)))).toEqual(new Set(["l'a"]));
});

test.each([
  ["by default", {}],
  ["by the exact method", { exact: true }],
  ["with mappings", { mappings: parseMappings("fold ' -> ∅\nl -> l\na -> a\n") }],
  ["on a base that folds them", { base: { source: `fold ${APOSTROPHES.join(" ")} -> '\nl -> l\na -> a\n` } }],
])("rules induced %s read every apostrophe alike", (_, options) => {
  const { bytes, source, skipped } = induce(LEXICON, options);
  expect(skipped).toEqual([]);
  expect(source.match(/^fold/gm)).toHaveLength(1);
  for (const mark of ["'", ...APOSTROPHES]) expect(load(bytes).transcribe(`l${mark}a`)).toBe("la");
});

test("a lexicon without apostrophes gets no fold", () => {
  expect(induce(LEXICON.slice(0, 3)).source).not.toContain("fold");
});
