import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FST_RUN, GREEK, inRepository, RULEC, workspace } from "../support/commands.js";

const FILES = {
  "main.g2p": 'include "part.g2p"\n',
  "part.g2p": "a -> a\nm -> m\n",
  "words.tsv": "ama\ta m a\n",
  "words.txt": "νερό\n",
  "joint.model": readFileSync(inRepository("test/fixtures/joint-1.model")),
  empty: "",
};

test.each([
  ["induce words.tsv --base main.g2p -o part.g2p", 2, "also an input"],
  ["train words.tsv --preprocess main.g2p -o part.g2p", 2, "also an input"],
  ["dict words.txt --model main.g2p -o part.g2p", 2, "also an input"],
  ["train words.tsv -o out --arpa ./out", 2, "the same place"],
  ["train empty -o missing/out", 1, "missing/out: error: cannot write it: no such file or folder"],
  ["induce empty -o .", 1, "cannot write it: it is a folder"],
  ["predict -", 2, "only once"],
  ["predict empty words.txt", 1, "it is empty"],
  ["align joint.model", 1, "this is a trained model"],
  ["align part.g2p", 1, "this is a rule file"],
])("rulec %s is refused before any work", (call, status, message) => {
  const { rulec, path } = workspace(FILES);
  expect(rulec(call.split(" "))).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(readFileSync(path("part.g2p"), "utf8")).toBe(FILES["part.g2p"]);
});

test.each([
  ["fst-run", [FST_RUN], "neɾˈo\n"],
  ["rulec predict", [RULEC, "predict"], "νερό\tn e ɾ ˈo\n"],
])("%s reads a table from standard input", (_, command, stdout) => {
  const options = { cwd: workspace(FILES).folder, input: readFileSync(GREEK), encoding: "utf8" } as const;
  expect(spawnSync(process.execPath, [...command, "-", "words.txt"], options)).toMatchObject({ status: 0, stdout });
});

test.runIf(existsSync("/dev/full"))("a message that cannot be written does not fail the work", () => {
  const { folder, path } = workspace(FILES);
  const full = openSync("/dev/full", "w");
  const { status } = spawnSync(process.execPath, [RULEC, "compile", "main.g2p", "-o", "out.fst"], {
    cwd: folder,
    stdio: ["ignore", "ignore", full],
  });
  closeSync(full);
  expect([status, existsSync(path("out.fst"))]).toEqual([0, true]);
});

const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["en --normalizer main.txt --format words", "2", "two"],
  ["r.g2p", "é", "e"],
  ["r.g2p --symbols notation.g2p", "é", "É"],
  ["r.g2p --symbols s.tsv", "é", "È"],
  ["r.g2p --lexicon l.tsv", "é", "æ"],
])("--encoding reaches the files of fst-run %s", (call, input, output) => {
  const { fstRun } = workspace({
    "main.txt": latin1("include part.txt\n// café\n"),
    "part.txt": latin1("include en\n// café\n"),
    "r.g2p": latin1('include "part.g2p" // café\n'),
    "part.g2p": latin1("é -> e\n"),
    "notation.g2p": latin1("stage s phones\ne -> É\n"),
    "s.tsv": latin1("e\tÈ\n"),
    "l.tsv": latin1("é\tæ\n"),
  });
  const result = fstRun([...call.split(" "), "--encoding", "latin1"], latin1(`${input}\n`));
  expect(result).toMatchObject({ status: 0, stdout: `${output}\n` });
});

test("rules in UTF-8 can read text in UTF-16", () => {
  const result = workspace({ "r.g2p": "é -> e\n" }).fstRun(
    ["r.g2p", "--encoding", "utf-16le"],
    Buffer.from("é\n", "utf16le"),
  );
  expect(result.stdout).toBe("e\n");
});

test("a folder hides no shipped name, and a file does", () => {
  const { fstRun, path } = workspace({ espeak: "h\tH\n" });
  for (const name of ["en", "kokoro"]) mkdirSync(path(name));
  expect(fstRun(["en", "--symbols", "kokoro"], "hi\n").stdout).toBe("hˈI\n");
  expect(fstRun(["en", "--normalizer", "en", "--format", "words"], "2\n").stdout).toBe("two\n");
  expect(fstRun(["en", "--symbols", "espeak"], "hi\n").stdout).toBe("Hˈaɪ\n");
});

test.each([150_000, 1_000_000])("a lexicon of %d rows that fills the heap ends in a message", (rows) => {
  const { folder } = workspace({ "big.tsv": "abcdefgh\ta b c d e f g h\n".repeat(rows) });
  const call = ["--max-old-space-size=16", FST_RUN, "el", "--lexicon", "big.tsv"];
  expect(spawnSync(process.execPath, call, { cwd: folder, input: "", encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^(big.tsv: )?error: this needs more memory than Node allows.*\n$/),
  });
});

test("a row of totals is reported, and gets no entry", () => {
  const { rulec } = workspace({ "counts.tsv": "ναι\t2\nφως\t1\nTotal\t3\n" });
  const { stdout, stderr } = rulec(["dict", "counts.tsv", "--model", "el", "--to", "kaldi"]);
  expect(stdout).toBe("ναι n e\nφως f o s\n");
  expect(stderr).toContain("counts.tsv:3: skipped: a row of totals");
});
