import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const RULEC = inRepository("dist/rulec.js");
export const FST_RUN = inRepository("dist/fst-run.cjs");
export const GREEK = inRepository("compiled/greek.fst");

/** A folder with the given files, for one test, and the two built commands to run in it. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "rulec-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const command =
    (script) =>
    (args, input = "") =>
      spawnSync(process.execPath, [script, ...args], { cwd: folder, input, encoding: "utf8", maxBuffer: 1 << 28 });
  return { folder, path: (name) => join(folder, name), rulec: command(RULEC), fstRun: command(FST_RUN) };
}
