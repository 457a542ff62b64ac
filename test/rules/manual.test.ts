import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { createInterpreter, renderSteps } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";

const manual = readFileSync(new URL("../../docs/rule-language.md", import.meta.url), "utf8");

it("reads the manual's examples without a problem, and their tests hold", () => {
  const results = [...manual.matchAll(/```g2p\n(.*?)```/gs)].map(([, source]) => parseRules(source));
  expect(results.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  const checks = results.flatMap(({ ruleSet }) =>
    ruleSet.tests.map(({ input, phones }) => [
      renderSteps(createInterpreter(ruleSet)(input)).replaceAll(" ", ""),
      phones.join(""),
    ]),
  );
  expect(checks.length).toBeGreaterThan(0);
  for (const [actual, expected] of checks) expect(actual).toBe(expected);
});
