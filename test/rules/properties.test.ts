import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatDiagnostic } from "../../src/rules/diagnostics/catalogue.js";
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { literal, partsOf, sequence } from "../../src/rules/pattern.js";
import { printClass, printPhones, printRule } from "../../src/rules/print.js";
import { prepare } from "../../src/runtime/prepare.js";

const SETTINGS = { seed: 20_240_607, numRuns: 500 };
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");
const joined = (part, minLength, maxLength) => fc.array(part, { minLength, maxLength }).map((parts) => parts.join(""));

const awkward = fc.constantFrom(..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~→∅aeu2σ한하कि्😀\u0301\u0323\u0338\u11ab");
const anyCodePoint = fc.string({ unit: "binary", minLength: 1, maxLength: 1 });
/** Any character that prepared text can hold and a rule can name. */
const char = fc
  .oneof({ arbitrary: awkward, weight: 5 }, anyCodePoint, fc.constantFrom("\t", "\u0001"))
  .filter((one) => one === one.toLowerCase().normalize() && !/[\n\r\p{Zs}\p{Cf}\p{DI}]/u.test(one));
const text = joined(char, 1, 4).map((written) => written.normalize());
const phone = fc.oneof(
  joined(fc.oneof(awkward, anyCodePoint), 1, 4).filter((written) => !/[\p{Z}\p{Cc}]/u.test(written)),
  fc.constantFrom("/", "//", "∅", "->", "_", "=", "#", "word", '"a"', '"//', "s\\", '"\\u{41}"', "a\u200d", "\u212b"),
);

const MEMBERS = ["a", "ts"];
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    char.map(literal),
    fc.constantFrom({ kind: "edge" }, { kind: "space" }, { kind: "class", name: "C", members: MEMBERS }),
    fc.record({ kind: fc.constant("set"), chars: fc.uniqueArray(char, { minLength: 1 }), negated: fc.boolean() }),
    fc.array(tie("pattern"), { maxLength: 4 }).map(sequence),
    fc.array(tie("pattern"), { minLength: 2, maxLength: 3 }).map((options) => ({ kind: "choice", options })),
    fc
      .tuple(tie("pattern"), fc.nat(2), fc.constantFrom(0, 1, 2, Infinity))
      .map(([item, min, more]) => ({ kind: "repeat", item, min, max: min + more })),
  ),
}));

const holds = (whole, kind) => whole.kind === kind || partsOf(whole).some((part) => holds(part, kind));

describe("what is printed", () => {
  it("is read back as the same rule", () => {
    const target = fc.oneof(joined(char, 1, 4), fc.constantFrom("test", "class", "fold", 'include"a"')).map(literal);
    const rule = fc.record({ target, phones: fc.array(phone, { maxLength: 4 }), left: pattern, right: pattern });
    const reached = { escapes: 0, quotedPhones: 0, groups: 0, repeats: 0 };
    const property = fc.property(rule, (original) => {
      const result = parseRules(`${printClass("C", MEMBERS)}\n${printRule(original)}`);
      expect(result.diagnostics.filter(({ code }) => code !== "no-default")).toEqual([]);
      const { target, phones, left, right } = result.ruleSet.rules[0];
      expect({ target, phones, left, right }).toEqual(original);
      const printed = printRule(original);
      if (printed.includes("\\u{")) reached.escapes++;
      if (printPhones(phones) !== (phones.join(" ") || "∅")) reached.quotedPhones++;
      if (holds(left, "choice") || holds(right, "choice")) reached.groups++;
      if (holds(left, "repeat") || holds(right, "repeat")) reached.repeats++;
    });
    fc.assert(property, SETTINGS);
    for (const [what, count] of Object.entries(reached)) expect(count, what).toBeGreaterThan(75);
  });

  it("is read back as the same class", () => {
    const reached = { signs: 0, codePoints: 0 };
    const property = fc.property(fc.uniqueArray(text, { minLength: 1 }), (members) => {
      const { ruleSet, diagnostics } = parseRules(printClass("C", members));
      expect(diagnostics.filter(({ code }) => code !== "no-default")).toEqual([]);
      expect(ruleSet.classes.get("C")).toEqual(members);
      const printed = printClass("C", members);
      if (/\\[^u]/.test(printed)) reached.signs++;
      if (printed.includes("\\u{")) reached.codePoints++;
    });
    fc.assert(property, SETTINGS);
    for (const [what, count] of Object.entries(reached)) expect(count, what).toBeGreaterThan(75);
  });
});

describe("any source", () => {
  it("gives rules that run or diagnostics that point into their line", () => {
    const fragment = fc.oneof(
      awkward,
      anyCodePoint,
      fc.constantFrom(
        " ",
        " ",
        "a",
        "b",
        " -> ",
        " / ",
        " _ ",
        " = ",
        "//",
        "<C>",
        "{1,2}",
        "\\u{",
        "\u200b",
        "\ud800",
      ),
    );
    const start = fc.constantFrom(
      "",
      "a -> ",
      "a -> x / _ ",
      "class C = ",
      "fold ",
      "lookalike ",
      "test ",
      'include "',
    );
    const line = fc.tuple(start, joined(fragment, 0, 8)).map((parts) => `${parts.join("")}\n`);
    const reached = { withRules: 0, withErrors: 0 };
    const property = fc.property(joined(line, 1, 4), joined(fragment, 0, 8), (source, input) => {
      const result = parseRules(source);
      for (const diagnostic of result.diagnostics) {
        const { column, length, source: shown } = diagnostic.span;
        expect(column).toBeGreaterThan(0);
        expect(column + length - 1).toBeLessThanOrEqual([...shown].length + 1);
        expect(formatDiagnostic(diagnostic)).not.toMatch(/undefined|[\p{Cf}\p{Cs}]/u);
      }
      const steps = createInterpreter(result.ruleSet)(input);
      expect(steps.map(({ letters }) => letters).join("")).toBe(prepare(result.ruleSet.spelling, input));
      if (result.ruleSet.rules.length > 0) reached.withRules++;
      if (errorsOf(result).length > 0) reached.withErrors++;
    });
    fc.assert(property, { ...SETTINGS, numRuns: 1500 });
    expect(reached.withRules).toBeGreaterThan(200);
    expect(reached.withErrors).toBeGreaterThan(200);
  });
});
