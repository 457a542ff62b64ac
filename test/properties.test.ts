import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, load, RuleError, tableInfo } from "../src/index.js";
import { createInterpreter } from "../src/rules/interpret.js";
import { parseRules } from "../src/rules/parse.js";
import { enginesFor } from "./support/engines.js";
import { chunkSizes, ruleFiles, texts } from "./support/random-rules.js";

const manyTexts = fc.array(texts, { minLength: 15, maxLength: 15 });

/** Some random rules need unbounded memory, and are rightly refused. */
function unlessRefused(build) {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const errors = error.diagnostics.filter(({ severity }) => severity === "error");
    expect(["unbounded-context", "state-budget"]).toContain(errors[0].code);
    return undefined;
  }
}

test("every engine agrees with the interpreter on random rules, texts and chunks", () => {
  let compared = 0;
  fc.assert(
    fc.property(ruleFiles, manyTexts, chunkSizes, (source, inputs, sizes) => {
      const { ruleSet, diagnostics } = parseRules(source);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      const engines = unlessRefused(() => enginesFor(ruleSet, 3000));
      if (!engines) return;
      compared++;
      for (const input of inputs) {
        const expected = engines.interpreter(input);
        for (const [name, run] of Object.entries(engines)) expect(run(input, sizes), name).toBe(expected);
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(compared).toBeGreaterThan(150);
});

test("a rule reported as never firing never wins, and a reported tie happens on the input shown", () => {
  const seen = { "never-fires": 0, tie: 0 };
  fc.assert(
    fc.property(ruleFiles, manyTexts, (source, inputs) => {
      const warnings = unlessRefused(() => compile(source, { maxStates: 3000 }).warnings) ?? [];
      const interpret = createInterpreter(parseRules(source).ruleSet);
      const winners = inputs.flatMap((input) => interpret(input).map((step) => step.rule?.span.line));
      for (const { code, span, remedy } of warnings) {
        seen[code]++;
        if (code === "never-fires") expect(winners).not.toContain(span.line);
        if (code !== "tie") continue;
        const input = JSON.parse(remedy.match(/wins on (".*") because/)[1]);
        if (input.includes("  ")) continue;
        const losers = interpret(input).flatMap((step) => step.beaten.filter(({ by }) => by === "line"));
        expect(losers.map(({ rule }) => rule.span.line)).toContain(span.line);
      }
    }),
    { seed: 2, numRuns: 400 },
  );
  expect(seen["never-fires"]).toBeGreaterThan(5);
  expect(seen.tie).toBeGreaterThan(2);
});

test("a rule that changes no output adds no state", () => {
  const states = (source) => tableInfo(load(compile(source).bytes)).states;
  const base = "a -> x\nb -> y\nc -> z\nb -> w / a _ c\n";
  expect(states(base)).toBe(3);
  expect(states(`${base}a -> x / c c _ b b [ac]`)).toBe(3);
});
