import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createPhaseLog } from "../../../src/cli/progress.js";
import { RULEC, workspace } from "../../support/commands.js";
import { asTsv, toyLexicon } from "../../support/toy-language.js";

test("a file on standard error gets a line for each phase", () => {
  const { folder, path } = workspace({ "words.tsv": asTsv(toyLexicon(250, 1)) });
  const log = openSync(path("log"), "w");
  spawnSync(process.execPath, [RULEC, "induce", "words.tsv", "--invent", "0", "-o", "out.g2p"], {
    cwd: folder,
    stdio: ["ignore", "ignore", log],
  });
  closeSync(log);
  expect(readFileSync(path("log"), "utf8")).toMatch(/^\[\d+ s\] aligning\n.*\] learning rules\n.*\] compiling\n$/s);
});

test("a log is quiet at first, then catches up, and repeats a phase that lasts", () => {
  let [now, written] = [0, ""];
  const progress = createPhaseLog(
    (lines) => {
      written += lines;
    },
    () => now,
    10,
  );
  const at = (seconds, step, done) => {
    [now, written] = [seconds, ""];
    progress(step, done, 4);
    return written;
  };
  expect([at(0, "a", 0), at(9, "b", 0), at(11, "b", 1), at(20, "b", 2), at(40, "b", 3)]).toEqual([
    "",
    "",
    "[0 s] a\n[9 s] b\n",
    "",
    "[40 s] b, 75 %\n",
  ]);
});
