import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/commands.js";

const RULES = "a -> x\nb -> y\na -> z / _ b\n";

test("compile writes a table that fst-run and info read", () => {
  const { rulec, fstRun } = workspace({ "main.g2p": 'include "more.g2p"\ntest ab = z y', "more.g2p": RULES });
  expect(rulec(["compile", "main.g2p", "-o", "t.fst"])).toMatchObject({ status: 0, stdout: "" });
  expect(fstRun(["t.fst"], "aab!\n").stdout).toBe("xzy!\n");
  expect(rulec(["info", "t.fst"]).stdout).toMatch(/states +2\n.*phones +3: x y z\n/s);
  expect(JSON.parse(rulec(["info", "t.fst", "--json"]).stdout).letters).toEqual(["a", "b"]);
});

test("bad rules list every problem, exit 1, and leave the old table alone", () => {
  const { rulec, path, folder } = workspace({
    "r.g2p": 'a -> x / (a _\nb ->\ninclude "./r.g2p"\ninclude "gone.g2p"\n',
    "t.fst": "old",
  });
  const { status, stderr } = rulec(["compile", "r.g2p", "-o", "t.fst"]);
  expect(status).toBe(1);
  expect(stderr.match(/^r\.g2p:\d(?=:\d+: error)/gm)).toEqual(["r.g2p:1", "r.g2p:2", "r.g2p:3", "r.g2p:4"]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(path("t.fst"), "utf8")).toBe("old");
  expect(readdirSync(folder)).toHaveLength(2);
});

test("a rule file in UTF-16 with Windows line ends gives the same table", () => {
  const { rulec, path } = workspace({
    "a.g2p": RULES,
    "b.g2p": Buffer.from(`\ufeff${RULES.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  for (const name of ["a", "b"]) rulec(["compile", `${name}.g2p`, "-o", `${name}.fst`]);
  expect(readFileSync(path("b.fst"))).toEqual(readFileSync(path("a.fst")));
});

test.each([
  [["compile", "r.g2p"], 2, "--output"],
  [["compile", "r.g2p", "-o", "./r.g2p"], 2, "also an input"],
  [["compile", "r.g2p", "-o", "t.fst", "--max-states", "0"], 2, "whole number"],
  [["compile", "r.g2p", "-o", "t.fst", "--max-states", "1"], 1, "budget of 1 states"],
  [["compile", "r.g2p", "-o", "gone/t.fst"], 1, "gone/t.fst: error: cannot write it"],
  [["compile", "gone.g2p", "-o", "t.fst"], 1, "gone.g2p: error: cannot read it"],
  [["compile", "old.g2p", "-o", "t.fst"], 1, "old.g2p:2:3: error: byte 0xE1"],
  [["info", "r.g2p"], 1, "r.g2p: error: not a table"],
  [["frobnicate"], 2, "unknown command"],
])("rulec %j exits %i and says why", (args, status, message) => {
  const { rulec } = workspace({ "r.g2p": RULES, "old.g2p": Buffer.from("a -> x\nbb\xe1 -> y", "latin1") });
  expect(rulec(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("explain names the winner and what it beat", () => {
  const { rulec } = workspace({ "r.g2p": RULES });
  expect(rulec(["explain", "r.g2p", "ab!"]).stdout.split("\n")).toEqual([
    "ab!  zy!",
    "  a    z  r.g2p:3  a -> z / _ b",
    "            beats r.g2p:1  a -> x  (shorter context)",
    "  b    y  r.g2p:2  b -> y",
    '  "!"     copied: no rule matches',
    "",
  ]);
});
