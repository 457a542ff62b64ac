import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { entriesOf } from "../support/toy-language.js";

test.each([
  ["m ɑː t", "m a t", "longAsShort"],
  ["m 9 t", "m 2: t", "shortAsLong"],
  ["s uː n", "s oː n", "vowelQuality"],
  ["ɧ uː", "s uː", "otherPhone"],
  ["a s", "s", "otherPhone"],
  ["ˈa t a", "a t ˈa", "stress"],
  ["k ɑː t", "ɕ a t", "several"],
])("for %s, %s is of the kind %s", (listed, said, kind) => {
  const { wrong, errorKinds } = evaluate({ pronounce: () => said.split(" ") }, entriesOf([["word", listed]]));
  expect(wrong[0].kind).toBe(kind);
  expect(Object.entries(errorKinds).filter(([, count]) => count > 0)).toEqual([[kind, 1]]);
});
