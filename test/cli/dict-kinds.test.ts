import { expect, test } from "vitest";
import { workspace } from "../support/commands.js";

const FILES = {
  "lexicon.tsv": "ab\ta b\nab\ta p\nab\ta b\nba\tb a\n",
  "rules.g2p": "a -> a\nb -> b\n",
  "words.txt": "ab\nba\n",
  "expert.tsv": "ba\tv a\n",
  "heard.txt": "7 ab a_B p_E\n3 <eps> SIL\n",
};
const DICT = ["dict", "words.txt", "--to", "kaldi", "--model"];

test("dict builds Auto, Filtered and Union from the same files", () => {
  const { rulec } = workspace(FILES);
  rulec(["train", "lexicon.tsv", "-o", "model"]);
  const dict = (...flags) =>
    rulec([...DICT, "model", "--nbest", "2", "--expert", "expert.tsv", "--attested", "heard.txt", ...flags]);
  const union = dict();
  expect(union.stdout).toBe("ab a p\nba v a\n");
  expect(union.stderr).toContain("1 attested, 0 heard only with other phones, 0 never heard");
  const nbest = (...flags) => rulec([...DICT, "model", "--nbest", "2", ...flags]).stdout;
  expect(nbest("--kind", "filtered", "--attested", "heard.txt")).toBe("ab a p\nba b a\n");
  expect(nbest("--kind", "auto")).toMatch(/ab a b\n/);
});

test.each([
  [["--kind", "filtered"], 2, /Add --attested FILE/],
  [["--kind", "union"], 2, /Add --expert/],
  [["--attested-format", "counts"], 2, /only for the files of --attested/],
  [["--attested", "heard.txt", "-o", "heard.txt"], 2, /heard.txt/],
  [["--attested", "broken.txt"], 1, /broken.txt:4: error: .*count.*--attested-format/],
  [["--attested", "heard.txt"], 0, /such as "ab", match none/],
  [["--attested", "other.txt"], 0, /none of the model's words/],
])("dict %j says what is wrong", (flags, status, message) => {
  const { rulec } = workspace({ ...FILES, "broken.txt": "1 ab a b\n2 ba b a\n\nab a b\n", "other.txt": "c\tk\n" });
  expect(rulec([...DICT, "rules.g2p", ...flags])).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
