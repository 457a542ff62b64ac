import { describe, expect, it } from "vitest";
import { createInterpreter, renderSteps } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";

function stepsOf(source, text) {
  const { ruleSet, diagnostics } = parseRules(source);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return createInterpreter(ruleSet)(text);
}

describe("the interpreter", () => {
  it.each([
    ["prefers the longest target", "a -> 1 / _ bc\nab -> 2", "abc", "2c"],
    ["then the longest context", "a -> 1 / _ b\na -> 2 / # _ [b]", "ab", "2b"],
    ["then the most literals", "a -> 1 / _ [b]\na -> 2 / _ b", "ab", "2b"],
    ["then the earliest line", "a -> 1 / b _\na -> 2 / _ b", "bab", "b1b"],
    ["shortens a target for the sake of its context", "a{1,3} -> X / _ a", "aaa", "Xa"],
    ["reads contexts in the input", "a -> b\nb -> X / b _", "abb", "bbX"],
    ["copies the prepared character, keeping the case of an unknown one", "ab -> X", "A  Q", "a Q"],
    [
      "takes line ends and any character but a letter as an edge",
      "a -> X / # _ #\nb' -> b",
      "a qa ba a'",
      "X qX ba X'",
    ],
    ["lets an edge consume its character", "a -> X / b # _", "b a b,a ba b, a", "b X b,X ba b, a"],
    ["matches nothing beyond the ends of a line", "a -> X / # # _\nb -> Y / _ # #", "a\n a\nb\nb.", "a\n X\nb\nY."],
    ["does not look into the next line", "a -> X / _ # b", "a\nb a b", "a\nb X b"],
    ["takes `~` for a run of spaces only", "a -> X / _ ~ b", "a \u00a0b a,b a", "X b a,b a"],
    [
      "takes a negated set for the other letters of the file",
      "[^b] -> X / _ [^a]\nc' -> c",
      "ab aa aq a' cc",
      "Xb aa aq a' Xc",
    ],
    [
      "matches members of several letters on both sides",
      "class C = k ts\na -> X / # <C> _ <C>",
      "tsats stak",
      "tsXts stak",
    ],
    ["repeats without bound", "a -> X / # (bc)* _ c+ #", "bcbcacc bac", "bcbcXcc bac"],
    ["starts a target after an optional part", "a?b -> X", "ab b", "X X"],
    ["reads a look-alike as a letter inside a word", "lookalike o -> ο\nο -> O\nτ -> T", "τo no", "TO no"],
  ])("%s", (_, source, text, expected) => {
    expect(renderSteps(stepsOf(source, text))).toBe(expected);
  });

  it("says which rules lost, and on which priority", () => {
    const source = "a -> 1\nab -> 2\nab -> 3 / _ [c]\nab -> 4 / _ c\nab -> 5 / _ c\nab -> 6 / _ d";
    const [{ rule, beaten }] = stepsOf(source, "abc");
    expect(rule.phones).toEqual(["4"]);
    expect(beaten.map((loser) => `${loser.rule.phones} ${loser.letters} ${loser.by}`)).toEqual([
      "5 ab line",
      "3 ab literals",
      "2 ab context",
      "1 a target",
    ]);
  });

  it("places steps by code point in the prepared text", () => {
    const steps = stepsOf("ab -> X", "\n😀  a\u200bb\r\nab");
    expect(steps.map(({ letters, at }) => `${at}${letters}`)).toEqual(["0\n", "1😀", "2 ", "3ab", "5\n", "6ab"]);
  });

  it("ends on nested repeats that would make backtracking explode", () => {
    const context = `${"(a?".repeat(20)}a${")*".repeat(20)}`;
    const text = "a".repeat(30);
    expect(renderSteps(stepsOf(`a -> X / b ${context} _`, text))).toBe(text);
  });
});
