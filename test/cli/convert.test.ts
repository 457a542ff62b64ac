import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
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

test("fst-run applies --encoding only to files that need it, and warns of symbols that map nothing", () => {
  const { fstRun } = workspace({ "own.tsv": "été\té t\n", "map.csv": "phone,symbol\né,E\n", "back.tsv": "E\te\n" });
  const run = (map) =>
    fstRun([GREEK, "--encoding", "latin1", "--lexicon", "own.tsv", "--symbols", map], Buffer.from("été\n", "latin1"));
  expect(run("map.csv")).toMatchObject({ stdout: "Et\n", stderr: "" });
  expect(run("back.tsv").stderr).toMatch(/^back.tsv: warning: it maps none/);
});

test("a gzipped lexicon is read, and phones that are not plausible get a warning", () => {
  const { rulec } = workspace({ "tags.gz": gzipSync("table\tNN\nthink\tVB\n") });
  expect(rulec(["convert", "tags.gz", "--to", "kaldi"])).toMatchObject({
    stdout: "table NN\nthink VB\n",
    stderr: expect.stringMatching(/^tags.gz: warning: read as tsv, most long words have a single phone/),
  });
});

test.each([
  ["convert ones.txt --to tsv --language el", 2, /only for --to pls/],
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
