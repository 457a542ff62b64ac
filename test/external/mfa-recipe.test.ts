import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";

const tiers = (prefix, word, phones) => ({
  [`${prefix}words`]: { type: "interval", entries: [[0, phones.length, word]] },
  [`${prefix}phones`]: { type: "interval", entries: phones.map((phone, at) => [at, at + 1, phone]) },
});

test("the recipe for MFA finds each speaker's folder and tiers", () => {
  const { folder, path } = workspace();
  mkdirSync(path("aligned/Ann Lee"), { recursive: true });
  const save = (name, all) => writeFileSync(path(`aligned/${name}`), JSON.stringify({ start: 0, end: 3, tiers: all }));
  save("Ann Lee/one.json", tiers("", "at", ["AE", "T"]));
  save("talk.json", { ...tiers("Ann - ", "read", ["R", "EH", "D"]), ...tiers("Bo - ", "read", ["R", "IY", "D"]) });
  const [recipe] = /find aligned .*?heard\.txt/s.exec(readFileSync(inRepository("docs/dictionaries.md"), "utf8"));
  execFileSync("sh", ["-c", recipe], { cwd: folder });
  const rows = readFileSync(path("heard.txt"), "utf8").trim().split("\n");
  expect(rows.sort()).toEqual(["at\tAE T", "read\tR EH D", "read\tR IY D"]);
});
