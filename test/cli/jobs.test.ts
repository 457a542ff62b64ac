import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { configure, load } from "../../src/index.js";
import { FST_RUN, GREEK, workspace } from "../support/commands.js";

const greek = load(readFileSync(GREEK));
const numbered = (count) => Array.from({ length: count }, (_, line) => `${line} της μάνας… OK νερο\u0301\r\n`).join("");
const TEXT = `${numbered(50_000)}${"τον πατέρα ".repeat(250_000)}\n${numbered(50_000)}φως`;

test("threads give the same output as one, in order, around a line longer than a block", () => {
  const { fstRun } = workspace({ "big.txt": TEXT, "small.txt": "ναι" });
  const expected = greek.transcribe(TEXT);
  expect(fstRun([GREEK, "--jobs", "3", "big.txt", "small.txt"]).stdout === `${expected}\nne`).toBe(true);
  expect(fstRun([GREEK, "--jobs", "2"], TEXT).stdout === expected).toBe(true);
});

test("threads get the options too", () => {
  const text = numbered(50_000);
  const { fstRun } = workspace({ "names.tsv": "ok\to k ˈe i\n" });
  const model = configure(greek, { format: "phones", lexicon: [{ word: "ok", phones: ["o", "k", "ˈe", "i"] }] });
  expect(
    fstRun([GREEK, "-j", "2", "--format", "phones", "--lexicon", "names.tsv"], text).stdout === model.transcribe(text),
  ).toBe(true);
});

test("an error in any thread has its true line, and the output stops there", () => {
  const before = numbered(70_000);
  const { fstRun } = workspace({
    "bad.txt": Buffer.concat([Buffer.from(before), Buffer.of(0xff), Buffer.from(before)]),
  });
  const { status, stdout, stderr } = fstRun([GREEK, "-j", "3", "bad.txt"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^bad.txt:70001:1: error: byte 0xFF[^\n]*\n$/)]);
  expect(stdout === greek.transcribe(before)).toBe(true);
});

test("a closed pipe ends all threads quietly", async () => {
  const child = spawn(process.execPath, [FST_RUN, GREEK, "-j", "3", workspace({ "big.txt": TEXT }).path("big.txt")]);
  const messages = child.stderr.toArray();
  let seen = 0;
  for await (const chunk of child.stdout) {
    seen += chunk.length;
    if (seen > 2e6) break;
  }
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await messages).toEqual([]);
});

test("threads number the lines of JSON as one thread does, whatever ends them", () => {
  const text = `${`ω\rα\r\n\ufeffη ${"-".repeat(200)}\n`.repeat(2000)}${"1 ".repeat(40_000)}\nφως`;
  const { stdout } = workspace().fstRun([GREEK, "-j", "3", "--format", "jsonl"], text);
  expect(stdout === configure(greek, { format: "jsonl" }).transcribe(text)).toBe(true);
});
