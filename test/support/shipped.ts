import { readFileSync, statSync } from "node:fs";
import { expect } from "vitest";
import { tableNames } from "../../scripts/shipped.js";
import { inRepository, workspace } from "./commands.js";

const QUICK_TO_COMPILE = 100_000;

export const tablesOfSize = (size) =>
  tableNames().filter(
    (name) => statSync(inRepository(`compiled/${name}.fst`)).size < QUICK_TO_COMPILE === (size === "small"),
  );

export function expectFresh(name) {
  const { rulec, path } = workspace();
  const { stderr } = rulec(["compile", inRepository(`rules/${name}.g2p`), "-o", "fresh.fst"]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(readFileSync(path("fresh.fst")).equals(readFileSync(inRepository(`compiled/${name}.fst`)))).toBe(true);
}
