import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULEC, workspace } from "../support/commands.js";
import { asTsv, toyLexicon } from "../support/toy-language.js";

const FILES = { "rules.g2p": "a -> a\nb -> b\n", "words.txt": "ab\t5\nzz\t2\nabz\t1\n" };
const DICT = ["dict", "words.txt", "--model", "rules.g2p"];

test("vocab adds up its inputs and says what it dropped", () => {
  const { rulec } = workspace({ "old.txt": Buffer.from("Été, été 1999 sol", "latin1") });
  const { stdout, stderr } = rulec(
    ["vocab", "old.txt", "-", "--encoding", "latin1", "--min-count", "2"],
    "mar mar mar",
  );
  expect(stdout).toBe("mar\t3\nété\t2\n");
  expect(stderr).toMatch(/from 5 of 7 tokens.*1 with a digit.*1 of words under/s);
});

test("vocab does not keep the text in which it found a word", () => {
  const wordOf = (n) => `extraordinarily${`${n}`.replace(/\d/g, (digit) => "abcdefghij"[digit])}`;
  const input = Array.from({ length: 1000 }, (_, n) => `${wordOf(n)}${" ".repeat(60_000)}\n`).join("");
  const run = spawnSync(process.execPath, ["--max-old-space-size=32", RULEC, "vocab", "-"], {
    input,
    encoding: "utf8",
  });
  expect(run.stdout.trim().split("\n")).toHaveLength(1000);
});

test("vocab takes a language's letters and lower case", () => {
  expect(workspace().rulec(["vocab", "-", "--letters", ":", "--language", "tr"], "Ira:k").stdout).toBe("ıra:k\t1\n");
});

test("dict gives a word's best variant 1.0 in lexiconp, unless it is asked for raw probabilities", () => {
  const { rulec } = workspace({ ...FILES, "expert.tsv": "ab\ta b\nab\ta p\n" });
  const dict = (...flags) => rulec([...DICT, "--expert", "expert.tsv", "--to", "lexiconp", ...flags]).stdout;
  expect(dict()).toMatch(/^ab 1.0 a b\nab 1.0 a p\n/);
  expect(dict("--raw-probabilities")).toMatch(/^ab 0.5 a b\nab 0.5 a p\n/);
});

test("dict reports unknown letters and words without phones", () => {
  const { stdout, stderr, status } = workspace(FILES).rulec(DICT);
  expect([status, stdout]).toEqual([0, "ab\t1.0\ta b\nabz\t1.0\ta b\n"]);
  expect(stderr).toMatch(/words.txt:2: skipped: .*"zz" no phones.*\nwords.txt:3: warning: .*"abz"/);
});

test("dict takes several experts, and writes a format without probabilities quietly", () => {
  const { rulec } = workspace({ ...FILES, "1.tsv": "zz\tz z\n", "2.tsv": "abz\ta p s\n" });
  const { stdout, stderr } = rulec([...DICT, "--expert", "1.tsv", "--expert", "2.tsv", "--to", "kaldi"]);
  expect(stdout).toBe("ab a b\nzz z z\nabz a p s\n");
  expect(stderr).toBe("words: 3; 2 from experts, 1 from the model, 0 without phones\n");
});

test.each([
  [["vocab", "words.txt", "-o", "words.txt"], 2, "also an input"],
  [[...DICT, "-o", "rules.g2p"], 2, "also an input"],
  [[...DICT, "--review", "words.txt"], 2, "also an input"],
  [[...DICT, "-o", "out", "--review", "./out"], 2, "the same place"],
  [[...DICT, "--raw-probabilities"], 2, "only for --to lexiconp or mfa"],
  [[...DICT, "--second-model", "rules.g2p"], 2, "only for --review"],
  [[...DICT, "--review", "out", "--min-probability", "2"], 2, "from 0 to 1"],
  [["dict", "-", "--model", "rules.g2p"], 1, "it has no words"],
  [["dict", "lexicon.tsv", "--model", "rules.g2p"], 1, "lexicon.tsv:1: error:"],
])("%j is refused", (args, status, message) => {
  const run = workspace({ ...FILES, "lexicon.tsv": "ab\ta b\n" }).rulec(args);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("a corrected review makes the word right, as training data and as an expert lexicon", () => {
  const { rulec, path } = workspace({ "lexicon.tsv": asTsv(toyLexicon(150, 1)), "words.txt": "maluta 9\nmato 20\n" });
  const train = (...more) => rulec(["train", "lexicon.tsv", ...more, "--order", "3", "-o", "toy.model"]);
  const dict = (...more) => rulec(["dict", "words.txt", "--model", "toy.model", "--to", "kaldi", ...more]).stdout;
  const right = "maluta m a l u t a\nmato m a t o\n";
  train();
  expect(dict("--review", "review.tsv")).not.toBe(right);
  const review = readFileSync(path("review.tsv"), "utf8");
  expect(review.split("\n")[1]).toMatch(/^maluta\t.*unknown letters: u/);
  writeFileSync(path("checked.tsv"), review.replace(/^maluta\t[^\t]*/m, "maluta\tm a l u t a"));
  expect(dict("--expert", "checked.tsv")).toBe(right);
  train("checked.tsv");
  expect(dict()).toBe(right);
});
