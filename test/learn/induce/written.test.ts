import { expect, test } from "vitest";
import { induce, load } from "../../../src/index.js";
import { workspace } from "../../support/commands.js";

const FILES = { "l.tsv": "ab\ta b\n", "p.g2p": "// first\nallow copies\na -> a\n", "more.g2p": "\n\nc -> c / <X> _\n" };

test.each([
  ['b -> b\ninclude "gone.g2p"\n', /^b\.g2p:2:\d+: error: .*gone\.g2p/],
  ["b -> b\n\n<V> -> a\n", /^b\.g2p:3:1: error: there is no class/],
  ["b -> b\ntest b = p\n", /^b\.g2p:2:1: error: /],
  ['b -> b\ninclude "more.g2p"\n', /^more\.g2p:3:\d+: error: there is no class/],
  ['b -> b\ninclude "b.g2p"\n', /^b\.g2p:2:\d+: error: /],
])("under --preprocess, the base %j is blamed by its own file and line", (base, message) => {
  const { rulec } = workspace({ ...FILES, "b.g2p": base });
  const { status, stderr } = rulec(["induce", "l.tsv", "--preprocess", "p.g2p", "--base", "b.g2p", "-o", "r.g2p"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});

test("a base may include the rules that preprocess, which then run twice", () => {
  const preprocess = { file: "p.g2p", source: "allow copies\na -> b\nb -> c" };
  const base = { file: "b.g2p", source: 'include "p.g2p"', include: () => preprocess };
  const { bytes, source, addition } = induce({ ad: "c d" }, { preprocess, base });
  expect(load(bytes).transcribe("ad")).toBe("cd");
  expect(source).toBe(`${preprocess.source}\n\nstage phones\n${preprocess.source}\n\n${addition}`);
});
