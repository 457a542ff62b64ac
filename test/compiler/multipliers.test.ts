import { expect, test } from "vitest";
import { compile } from "../../src/index.js";

const HEAD = `class N = a e i o u
class C = p t k s l r
<N> -> <N>
<C> -> <C>
stage stress phones reversed
<C> -> <C> / <N> _ <C>
`;
const stressing = (mark, most) => `${mark}<N> -> ˈ<N> / # [^<N>]{0,${most}} _ [^<N>]* #\n`;
const warningsOf = (rules) => compile(HEAD + rules).warnings.filter(({ code }) => code === "multiplies-states");

test("the rule that multiplies a table is named, with the states that it costs", () => {
  const [warning, ...more] = warningsOf(`${stressing("˘", 4)}s -> z / <N> _ <N>\n`);
  expect([warning.span.line, more]).toEqual([7, []]);
  expect(warning.message).toMatch(/has [\d,]{5,} states, and \d\d? without it$/);
  expect(warning.remedy).toContain("left context");
});

test("twin rules are named together, though neither is the only cause", () => {
  const [warning] = warningsOf(stressing("˘", 4) + stressing("ˌ", 4));
  expect([warning.span.line, Number(/^line (\d)/.exec(warning.remedy)?.[1])].sort()).toEqual([7, 8]);
});

test("a table that stays small gets no warning", () => expect(warningsOf(stressing("˘", 2))).toEqual([]));
