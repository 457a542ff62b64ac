import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";

const LETTERS = [..."maps"];
const WORDS = LETTERS.flatMap((a) => LETTERS.flatMap((b) => LETTERS.map((c) => `${a}${b}${c}\t${a} ${b} ${c}\n`)));
const FILES = {
  "t.map": readFileSync(inRepository("test/fixtures/sample.map")),
  "bad.map": "a -> æ\nb -> ∅\n",
  "other.map": "z -> z\n",
  "few.tsv": "Shack\tʃ æ k\nmap\tm ɪ p\na mix\tæ m ɪ k s\n",
  "many.tsv": `${WORDS.join("")}spam\ts p a x\n`,
};

test("align prints graphones, and reports by line what it cannot align", () => {
  expect(workspace(FILES).rulec(["align", "few.tsv", "--mappings", "t.map"])).toMatchObject({
    status: 0,
    stdout: "Shack\tsh:ʃ a:æ ck:k\na mix\ta:æ ~ m:m i:ɪ x:k+s\n",
    stderr: expect.stringMatching(/^few\.tsv:2: skipped: cannot be aligned: .*`ap`.*\naligned 2 of 3 entries\n$/),
  });
});

test("align escapes its own signs", () => {
  const { rulec } = workspace({ "t.map": "ö -> 2:\n: -> e~ +\n" });
  expect(rulec(["align", "-", "--mappings", "t.map"], "ö:\t2: e~ +\n").stdout).toBe("ö:\tö:2\\: \\::e\\~+\\+\n");
});

test("align needs no table, and gives JSON", () => {
  const { aligned, failed } = JSON.parse(workspace(FILES).rulec(["align", "many.tsv", "--json"]).stdout);
  expect(failed).toEqual([]);
  expect(aligned[6]).toEqual({
    word: "map",
    phones: [..."map"],
    file: "many.tsv",
    line: 7,
    graphones: [..."map"].map((letter) => ({ letters: letter, phones: [letter] })),
  });
});

test("audit shows the top of the ranking, and all of it on request", () => {
  const { rulec } = workspace(FILES);
  const { status, stdout, stderr } = rulec(["audit", "many.tsv"]);
  expect(status).toBe(0);
  expect(stdout.split("\n")[1]).toMatch(/^many\.tsv:65 +[\d.]+ +spam +s p a x +s p a m +the phone `x` is in no other/);
  expect(stderr).toContain("the first 50 of 65 entries");
  expect(rulec(["audit", "many.tsv", "--top", "999"]).stdout.trimEnd().split("\n")).toHaveLength(66);
  expect(JSON.parse(rulec(["audit", "many.tsv", "--json"]).stdout)).toHaveLength(65);
});

test("audit takes a table", () => {
  const { stdout } = workspace(FILES).rulec(["audit", "few.tsv", "--mappings", "t.map", "--json", "--top", "1"]);
  expect(JSON.parse(stdout)).toMatchObject([{ file: "few.tsv", line: 2, word: "map", evidence: "alignment" }]);
});

test.each([
  [["align"], 2, "missing required argument"],
  [["audit", "few.tsv", "--top", "0"], 2, "whole number"],
  [["align", "gone.tsv"], 1, "gone.tsv: error: cannot read it"],
  [["audit", "few.tsv", "--mappings", "gone.map"], 1, "gone.map: error: cannot read it"],
  [["align", "few.tsv", "--mappings", "bad.map"], 1, "bad.map:2:1: error: a mapping must give at least one phone"],
  [["align", "few.tsv", "--mappings", "other.map"], 1, "few.tsv: error: no entry can be aligned"],
])("rulec %j exits %i and says why", (args, status, message) => {
  const result = workspace(FILES).rulec(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
