import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { asFailure, blaming } from "../../src/cli/failure.js";
import { compile, evaluate, exportAtt, load, readVocabulary } from "../../src/index.js";
import { RULEC, workspace } from "../support/commands.js";

function failureOf(work) {
  try {
    work();
  } catch (error) {
    return asFailure(error);
  }
}

const staged = load(compile("a -> b\nstage second\nb -> c").bytes);

test.each([
  ["an option", () => exportAtt(staged), 1, /^error: .* Choose with --machine 1 to 2\.$/],
  ["a wrong value", () => evaluate(staged, [], { ignoreStress: 3 }), 2, /^error: --ignore-stress must be/],
  ["a line of a file", () => blaming("v.txt", () => readVocabulary("a 1\nb 2\nc 3\nd")), 1, /^v\.txt:4: error: /],
  ["rules", () => blaming("v.txt", () => compile("a ->> b /", { file: "r.g2p" })), 1, /^r\.g2p:1:\d+: error: /],
  ["too long a string", () => "a".repeat(2 ** 30), 1, /^error: this needs more memory.*$/],
  ["a failed allocation", () => new ArrayBuffer(2 ** 52), 1, /^error: this needs more memory.*$/],
  ["a bug", () => null.length, 1, /^error: this is a bug in rulec: .*$/],
])("an error about %s is put in the commands' words", (_, work, status, message) => {
  expect(failureOf(work)).toMatchObject({ status, message: expect.stringMatching(message) });
});

test("a full heap ends in one line", () => {
  const input = Array.from({ length: 400_000 }, (_, index) => `w${index}\ta b c d e f g\n`).join("");
  const args = ["--max-old-space-size=40", RULEC, "convert", "-", "--to", "kaldi"];
  expect(spawnSync(process.execPath, args, { input, encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: this needs more memory.*\n$/),
  });
});

test("a file that cannot be included is reported at the line that names it", () => {
  const files = { "r.g2p": 'include "gone.g2p"\ninclude "old.g2p"\n', "old.g2p": Buffer.from("\xe9 -> e\n", "latin1") };
  const { stderr } = workspace(files).rulec(["compile", "r.g2p", "-o", "t.fst"]);
  expect(stderr).toContain("r.g2p:1:10: error: cannot include `gone.g2p`: gone.g2p: no such file or folder.");
  expect(stderr).toMatch(/r\.g2p:2:10: error: cannot include `old\.g2p`: old\.g2p:1:1: byte 0xE9 .* --encoding/);
});
