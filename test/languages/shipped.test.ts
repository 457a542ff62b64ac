import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";

test.each(readdirSync(inRepository("compiled")))("compiled/%s is what its rules give, with no warning", (table) => {
  const { rulec, path } = workspace();
  const { stderr } = rulec(["compile", inRepository(`rules/${table.replace(".fst", ".g2p")}`), "-o", table]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(readFileSync(path(table)).equals(readFileSync(inRepository(`compiled/${table}`)))).toBe(true);
});
