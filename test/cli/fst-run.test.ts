import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FST_RUN, GREEK, workspace } from "../support/commands.js";

test("files and standard input are read in order, and a file's last line stays its own", () => {
  const { fstRun } = workspace({ "a.txt": "νερό", "empty.txt": "", "b.txt": "φως" });
  expect(fstRun([GREEK, "a.txt", "empty.txt", "-", "b.txt"], "όχι\n").stdout).toBe("neɾˈo\nˈoçi\nfos");
});

test("as a co-process it answers each line before the next is sent", async () => {
  const child = spawn(process.execPath, [FST_RUN, GREEK]);
  for (const [word, phones] of [
    ["ω", "o"],
    ["νερό", "neɾˈo"],
    ["φως", "fos"],
  ]) {
    child.stdin.write(`${word}\n`);
    expect(String(await once(child.stdout, "data"))).toBe(`${phones}\n`);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("a closed pipe ends it quietly", async () => {
  const { path } = workspace({ "big.txt": "καλημέρα κόσμε\n".repeat(200_000) });
  const child = spawn(process.execPath, [FST_RUN, GREEK, path("big.txt")]);
  const messages = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await messages).toEqual([]);
});

test("it needs neither the compiler nor Ohm", () => {
  expect(readFileSync(FST_RUN, "utf8").match(/require\("ohm-js"\)|^\/\/ src\/(compiler|rules)\//m)).toBeNull();
});

test.each([
  [[], 2, "missing required argument"],
  [[GREEK, "--frobnicate"], 2, "unknown option"],
  [["gone.fst"], 1, "gone.fst: error: cannot read it"],
  [["cut.fst"], 1, "cut.fst: error: the table is damaged"],
  [[GREEK, "."], 1, "it is a folder"],
  [[GREEK, "old.txt"], 1, "byte 0xED"],
])("fst-run %j exits %i and says why", (args, status, message) => {
  const { fstRun } = workspace({
    "cut.fst": readFileSync(GREEK).subarray(0, 99),
    "old.txt": Buffer.from([0xed, 0xe5]),
  });
  expect(fstRun(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
