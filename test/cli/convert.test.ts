import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GREEK, workspace } from "../support/commands.js";

const LATIN1 = Buffer.from("word;ipa\r\nété;e t e\r\n", "latin1");

test("convert joins lexicons of different formats, and reports each row that it leaves out", () => {
  const { rulec, path } = workspace({ "a.csv": "word,ipa\nab,ab\nb a,ba\n", "b.dict": ";;; one\n;;; two\nba b a\n" });
  const { status, stderr } = rulec(["convert", "a.csv", "b.dict", "--to", "kaldi", "-o", "out.txt"]);
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^a.csv:1: skipped: a header.*\nb.dict:1-2: skipped: a comment\na.csv:3: skipped: kaldi cannot/,
  );
  expect(readFileSync(path("out.txt"), "utf8")).toBe("ab a b\nba b a\n");
});

test.each([
  ["the flag", LATIN1, ["--encoding", "latin1"]],
  ["a byte-order mark, over the flag", Buffer.from("\ufeffété\te t e", "utf16le"), ["--encoding", "latin1"]],
  [
    "an XML declaration",
    Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-1"?><lexicon><lexeme><grapheme>été</grapheme><phoneme>ete</phoneme></lexeme></lexicon>',
      "latin1",
    ),
    [],
  ],
])("the encoding comes from %s", (_, bytes, flags) => {
  expect(workspace({ words: bytes }).rulec(["convert", "words", "--to", "tsv", ...flags]).stdout).toBe("été\te t e\n");
});

test("the user lexicon of fst-run may be CSV", () => {
  const { fstRun } = workspace({ "own.csv": "νερό,n e r o\n" });
  expect(fstRun([GREEK, "--lexicon", "own.csv"], "νερό\n").stdout).toBe("nero\n");
});

test.each([
  ["convert old.csv --to tsv", 1, /^old.csv:2:1: error: .*--encoding windows/],
  ["convert ones.txt --to tsv", 1, /^ones.txt:1: error: .*--lexicon-format/],
  ["convert ones.txt --to mfa --lexicon-format kaldi", 1, /mfa can hold none/],
  ["convert ones.txt --to tsv -o ones.txt", 2, /also an input/],
  ["convert ones.txt", 2, /--to/],
  ["convert ones.txt --to pls --language <el>", 2, /language tag/],
  ["align ones.txt --lexicon-format xlsx", 2, /Allowed choices/],
  [
    "align ones.txt --mappings old.csv --encoding latin1",
    1,
    /not UTF-8. Save it as UTF-8: --encoding is for lexicons only/,
  ],
])("rulec %s fails with the cause", (call, status, message) => {
  const { rulec } = workspace({ "old.csv": LATIN1, "ones.txt": "ab 1 a b\nba 1 b a\n" });
  expect(rulec(call.split(" "))).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});
