import fc from "fast-check";
import { expect, test } from "vitest";
import { compileRuleSet } from "../../src/compiler/compile.js";
import { compile, load, RuleError, tableInfo } from "../../src/index.js";
import { createInterpreter, createTracer, renderSteps } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { enginesFor } from "../support/engines.js";
import { chunkSizes, phoneFiles, ruleFiles, stagedFiles, textbookFiles, textsFor } from "../support/random-rules.js";

/** Without bias, since fast-check's leaning to small values gives files too small for rules to compete. */
const withTexts = (files) =>
  fc.noBias(files.chain((source) => fc.tuple(fc.constant(source), textsFor(parseRules(source).ruleSet))));

/** Counts what a comparison can notice. A priority decides a file when, on some text, it picks other phones than the runner-up's. */
function countReach(reach, ruleSet, inputs) {
  const steps = inputs.flatMap(createTracer(ruleSet)).flat();
  const contested = steps.filter(({ rule, beaten }) => beaten[0] && `${beaten[0].rule.phones}` !== `${rule.phones}`);
  for (const priority of new Set(contested.map(({ beaten }) => beaten[0].by))) reach[priority]++;
  const winners = new Set(steps.map(({ rule }) => rule));
  const contextRules = ruleSet.rules.filter(({ contextLength }) => contextLength > 0);
  reach.files++;
  reach.contextRules += contextRules.length;
  reach.winners += contextRules.filter((rule) => winners.has(rule)).length;
}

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

const placeOf = (span) => `${span?.line}:${span?.column}`;

const RUNS = Number(process.env.RUNS ?? 30);

/** Checks that every engine agrees with the interpreter, and shows `count` each file that was compared. */
function compareEngines(files, count) {
  fc.assert(
    fc.property(withTexts(files), chunkSizes, ([source, inputs], sizes) => {
      const { ruleSet, diagnostics } = parseRules(source);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      const engines = unlessRefused(() => enginesFor(ruleSet, 1500));
      if (!engines) return;
      count(ruleSet, inputs);
      // Lines are independent, so one text of them all tests as much, and costs each engine one call.
      for (const input of [inputs.join("\n"), inputs[0], inputs.at(-1)]) {
        const expected = engines.interpreter(input);
        for (const [name, run] of Object.entries(engines)) {
          expect(run(input, sizes), `${name} on ${JSON.stringify(input)}`).toBe(expected);
        }
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: RUNS, endOnFailure: !process.env.SHRINK },
  );
}

test.each([
  ["rules", ruleFiles],
  ["stages", stagedFiles],
])("every engine agrees with the interpreter on random %s, and each priority decides many", (_, files) => {
  const reach = { files: 0, contextRules: 0, winners: 0, target: 0, context: 0, literals: 0, line: 0 };
  compareEngines(files, (ruleSet, inputs) => countReach(reach, ruleSet, inputs));
  if (process.env.REACH) console.log(reach);
  expect(reach.files / RUNS).toBeGreaterThan(0.7);
  expect(reach.winners / reach.contextRules).toBeGreaterThan(0.8);
  for (const priority of ["target", "context", "literals", "line"]) {
    expect(reach[priority] / reach.files, priority).toBeGreaterThan(0.1);
  }
});

const CONSTRUCTS = {
  "a class among the phones": ({ rule }) => rule?.mapsClasses,
  "an insertion": ({ letters }) => letters === "",
  "a listed word": ({ rule }) => rule?.word,
  "a listed word with a context": ({ rule }) => rule?.word && rule.contextLength > 0,
  "a listed word that beats a rule": ({ beaten }) => beaten.some(({ by }) => by === "word"),
  "a target across a word edge": ({ phones, letters }) => phones?.[0] === "S" && letters.length > 1,
};
const OVER_PHONES = {
  "a class among the phones": ({ rule }) => rule?.mapsClasses,
  "an insertion": ({ rule, letters }) => rule?.overPhones && letters === "",
  "a listed word": ({ rule }) => rule?.overPhones && rule.word,
  "a kept stress mark": ({ rule, phones }) => /[ˈˌ]/.test(phones) && !/[ˈˌ]/.test(rule.phones),
};

test.each([
  ["class mappings, insertions and listed words", textbookFiles, CONSTRUCTS],
  ["stages over phones", phoneFiles, OVER_PHONES],
])("every engine agrees with the interpreter on %s, and each construct acts in many files", (_, files, constructs) => {
  const reach = Object.fromEntries(Object.keys(constructs).map((name) => [name, 0]));
  compareEngines(files, (ruleSet, inputs) => {
    const steps = inputs.flatMap(createTracer(ruleSet)).flat();
    for (const [name, acts] of Object.entries(constructs)) if (steps.some(acts)) reach[name]++;
  });
  if (process.env.REACH) console.log(reach);
  for (const [name, count] of Object.entries(reach)) expect(count / RUNS, name).toBeGreaterThan(0.15);
});

test("a rule reported as never firing never wins, and a reported tie happens on the input shown", () => {
  const seen = { "never-fires": 0, tie: 0 };
  fc.assert(
    fc.property(withTexts(fc.oneof(ruleFiles, ruleFiles, textbookFiles)), ([source, inputs]) => {
      const warnings = unlessRefused(() => compile(source, { maxStates: 1500 }).warnings) ?? [];
      const interpret = createInterpreter(parseRules(source).ruleSet);
      const winners = inputs.flatMap((input) => interpret(input).map((step) => placeOf(step.rule?.span)));
      for (const { code, span, remedy } of warnings) {
        seen[code]++;
        if (code === "never-fires") expect(winners).not.toContain(placeOf(span));
        if (code !== "tie") continue;
        const input = JSON.parse(remedy.match(/wins on (".*") because/)[1]);
        if (input.includes("  ")) continue;
        const losers = interpret(input).flatMap((step) => step.beaten.filter(({ by }) => by === "line"));
        expect(losers.map(({ rule }) => rule.span.line)).toContain(span.line);
      }
    }),
    { seed: 2, numRuns: 200 },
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

test("in a large stage, where slots with equal phones are merged, the table still agrees with the interpreter", () => {
  const text = (maxLength) => fc.stringMatching(new RegExp(`^[abcd]{0,${maxLength}}$`));
  const rule = fc
    .tuple(
      fc.constantFrom("a", "b", "c", "ab", "c d?"),
      fc.constantFrom("x", "y", "∅"),
      text(2),
      text(2),
      fc.constantFrom("", "#", "[ab]"),
    )
    .map(([target, phones, left, right, last]) => `${target} -> ${phones} / ${left} _ ${right}${last}`);
  const { ruleSet } = parseRules(["allow ties", ...fc.sample(fc.noBias(rule), { numRuns: 2100, seed: 8 })].join("\n"));
  const input = fc.sample(fc.noBias(text(12)), { numRuns: 100, seed: 9 }).join(" ");
  expect(load(compileRuleSet(ruleSet).bytes).transcribe(input)).toBe(renderSteps(createInterpreter(ruleSet)(input)));
});
