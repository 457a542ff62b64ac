// The manual's steps that install, build or download, as a reader takes them in a fresh clone.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";
import { blocksOf, filesOf, PAGES } from "../support/manual.js";

const home = mkdtempSync(join(tmpdir(), "rulec-"));
const clone = join(home, "rulec");
const scriptOf = (page) =>
  blocksOf(page)
    .filter(({ language }) => language === "bash")
    .map(({ text }) => text)
    .join("");
const shell = (script) =>
  execFileSync("bash", ["-eo", "pipefail", "-c", script], {
    cwd: clone,
    env: { ...process.env, npm_config_prefix: home, PATH: `${home}/bin:${process.env.PATH}` },
    encoding: "utf8",
    stdio: "pipe",
  });

beforeAll(() => {
  const files = execFileSync("git", ["ls-files", "-z"], { cwd: inRepository(""), encoding: "utf8" });
  for (const file of files.match(/[^\0]+/g)) cpSync(inRepository(file), join(clone, file));
  // An aligner would have made this.
  mkdirSync(join(clone, "aligned"));
  shell("npm ci && npm link");
});
afterAll(() => rmSync(home, { recursive: true }));

test.each(PAGES.filter(scriptOf))("a shell can follow %s", (page) => {
  cpSync(workspace(filesOf(page)).folder, clone, { recursive: true });
  const script = scriptOf(page);
  const printed = shell(`${script}\necho finished`).split("\n");
  expect(printed).toEqual(expect.arrayContaining([...(script.match(/(?<=# prints: ).*/g) ?? []), "finished"]));
});
