import { describe, expect, test } from "vitest";
import { GREEK, workspace } from "../support/commands.js";

const FILES = {
  "toy.g2p": "a -> a\ná -> ˈa\nr -> r\nt -> t\n",
  "toy.tsv": "ta\tt a\nra\tɾ a\ntá\tt a\ntá\tt e\nat\ta t\n",
  "counts.txt": "ta 99\nra 1\n",
};

describe("a model", () => {
  test("gets its rates, confusions and wrong words", () => {
    const { stdout, status } = workspace(FILES).rulec(["eval", "toy.g2p", "toy.tsv", "--wrong"]);
    expect(status).toBe(0);
    expect(stdout).toContain("WER     25.00 % (95 % CI 4.56–69.94), 1 of 4 words");
    expect(stdout).toContain("ignored: the lexicon marks none");
    expect(stdout).toMatch(/^1 +ɾ +r +ra$/m);
    expect(stdout).toMatch(/^toy.tsv:2 +ra +r a +ɾ a$/m);
  });

  test("is known as a table by its contents, and scores as its rules do", () => {
    const { rulec } = workspace(FILES);
    rulec(["compile", "toy.g2p", "-o", "model"]);
    const score = (model) => JSON.parse(rulec(["eval", model, "toy.tsv", "--json"]).stdout);
    expect(score("model")).toEqual(score("toy.g2p"));
  });

  test("is scored with equal phones and with frequencies", () => {
    const { rulec } = workspace(FILES);
    const score = (...flags) => JSON.parse(rulec(["eval", "toy.g2p", "toy.tsv", "--json", ...flags]).stdout);
    expect(score("--equal", "r ɾ", "--equal", "a e").wrongWords).toBe(0);
    const result = score("--frequencies", "counts.txt", "--confusions", "0");
    expect(result).toMatchObject({ weighted: { words: 2, wer: { rate: 0.01 } }, confusions: [] });
    expect(result).not.toHaveProperty("wrong");
  });

  test("is scored on unspaced IPA from standard input, with bad rows reported", () => {
    const { rulec } = workspace();
    const lexicon = "νερό\tneˈɾo\nμόνο\tmoˈno\nκαλά\n";
    const { stdout, stderr } = rulec(["eval", GREEK, "-"], lexicon);
    expect(stdout).toContain("1 of 2 words");
    expect(stderr).toMatch(/^standard input:3: skipped: no tab/);
    expect(rulec(["eval", GREEK, "-", "--ignore-stress"], lexicon).stdout).toContain("0 of 2 words");
  });
});

describe("a method", () => {
  const syllables = [..."ptkm"].flatMap((consonant) => [..."aio"].map((vowel) => consonant + vowel));
  const words = syllables.flatMap((first) => syllables.map((second) => first + second));
  const lexicon = words.map((word) => `${word}\t${[...word.replace(/k(?=i)/g, "c")].join(" ")}\n`).join("");
  const score = (...flags) => JSON.parse(workspace().rulec(["eval", "-", "--json", ...flags], lexicon).stdout);

  test("is scored on every tenth word by default", () => {
    expect(score("--method", "exact")).toMatchObject({ split: { kind: "uniform" }, words: 14, wrongWords: 0 });
  });

  test("is scored on every word under folds", () => {
    const split = { kind: "folds", folds: 4, seed: 5 };
    expect(score("--method", "induce", "--folds", "4", "--seed", "5")).toMatchObject({
      split,
      words: 144,
      wrongWords: 0,
    });
  });
});

test.each([
  ["toy.tsv", 2, "name a model and then a lexicon"],
  ["toy.g2p toy.tsv --folds 2", 2, "--folds is only for scoring a method"],
  ["toy.tsv --method induce --folds 2 --split random", 2, "cannot be used with"],
  ["toy.tsv --method induce --seed 2", 2, "--seed is only for --split random"],
  ["toy.g2p toy.tsv --equal r", 2, "two or more phones"],
  ["- -", 2, "only once"],
  ["toy.tsv --method induce", 1, "toy.tsv: error: this split needs 10 words"],
  ["toy.g2p counts.txt", 1, "counts.txt:1: error: no row of this file gives an entry"],
  ["toy.g2p -", 1, "standard input: error: it is empty"],
  ["toy.g2p toy.tsv --frequencies toy.g2p", 1, "none of the scored words has a frequency"],
  ["toy.g2p toy.tsv --frequencies toy.tsv", 1, 'toy.tsv:1: error: "ta\\tt a" has several columns, but is not a word'],
  ["toy.tsv toy.g2p", 1, "toy.tsv: error: this looks like a lexicon"],
  ["gone.fst toy.tsv", 1, "gone.fst: error: cannot read it"],
])("`rulec eval %s` exits %i and says why", (call, status, message) => {
  const result = workspace(FILES).rulec(["eval", ...call.split(" ")]);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
