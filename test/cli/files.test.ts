import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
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
