import { expect, test } from "vitest";
import { countRuleUse } from "../../src/index.js";

const summary = (uses) => uses.map(({ rule, fires, wrong, example }) => [rule.line, fires, wrong, example]);

test("a wrong phone counts against its rule, and against the rule of the stage before that fed it", () => {
  const rules = "a -> a\nc -> k\nx -> s\nstage second\nallow copies\nk -> g";
  const lexicon = { aca: "a g a", ca: "s a" };
  expect(summary(countRuleUse(rules, lexicon))).toEqual([
    [1, 3, 0, "aca"],
    [2, 2, 1, "ca"],
    [3, 0, 0, undefined],
    [6, 2, 1, "ca"],
  ]);
  expect(countRuleUse(rules, lexicon, { equal: ["s g"] }).map(({ wrong }) => wrong)).toEqual([0, 0, 0, 0]);
});
