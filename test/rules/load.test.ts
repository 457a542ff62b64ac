import { expect, test } from "vitest";
import { withFlags } from "../../src/cli/failure.js";
import { compile, loadRules, RuleError } from "../../src/index.js";
import { OptionError, RulecError } from "../../src/runtime/errors.js";

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test("loaded rules tell which rule gave each phone, and which it beat", () => {
  const { rules, warnings, explain } = loadRules("s -> s\ns->z / _ m // voiced\nm -> m", { file: "r.g2p" });
  expect(warnings).toEqual([]);
  expect(rules[1]).toEqual({ file: "r.g2p", line: 2, text: "s -> z / _ m" });
  const steps = [
    { letters: "s", at: 0, phones: ["z"], rule: rules[1], beaten: [{ rule: rules[0], by: "context" }] },
    { letters: "m", at: 1, phones: ["m"], rule: rules[2], beaten: [] },
    { letters: "!", at: 2, beaten: [] },
  ];
  expect(explain("Sm!")).toEqual({
    output: "zm!",
    stages: [{ name: "", reversed: false, overPhones: false, output: "zm!", steps }],
  });
});

test.each(Object.entries({ compile, loadRules }))("%s refuses a wrong argument by name", (_, read) => {
  expect(() => read(12)).toThrow("the text of the rules must be a string, not 12");
  expect(() => read("a -> b", "r.g2p")).toThrow("the options must be an object");
  expect(() => read("a -> b", { filename: "r" })).toThrow("there is no option `filename`");
  expect(() => read("a -> b", { include: {} })).toThrow("`include` must be a function");
  expect(() => read('include "x"', { include: () => "a -> b" })).toThrow("must return { file, source }");
  expect(() => read("a b")).toThrow(RuleError);
  const file = { source: "a -> b", file: "r.g2p" };
  expect(read(file.source, file).warnings).toEqual([]);
});

test("a text that is no string, and a budget that is no number, are refused", () => {
  expect(() => loadRules("a -> b").explain(["a"])).toThrow(OptionError);
  expect(() => compile("a -> b", { maxStates: "9" })).toThrow("`maxStates` must be a number from 1 up");
});

test("a RuleError names an option in the library and a flag in a command, and its diagnostics are plain data", () => {
  const error = thrownBy(() => compile("a -> x\na -> y / _ a a", { maxStates: 1 }));
  expect(error).toBeInstanceOf(RulecError);
  expect(error).toMatchObject({ code: "rules", message: expect.stringContaining("raise `maxStates`,") });
  expect(withFlags(error)).toContain("raise --max-states,");
  expect(structuredClone(error.diagnostics)).toEqual(error.diagnostics);
});

test("the built package keeps the names of an explanation", async () => {
  const built = await import("rulec");
  const source = "a -> b\nstage last phones reversed\nb -> c";
  expect(built.loadRules(source).explain("a")).toEqual(loadRules(source).explain("a"));
});
