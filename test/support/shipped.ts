import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "vitest";
import { readRules, sourceOf, tableNames } from "../../scripts/shipped.js";
import { compile } from "../../src/index.js";
import { inRepository, workspace } from "./commands.js";

/** Every path under rules/ and compiled/ that a release had. */
export const RELEASED_PATHS = readFileSync(inRepository("test/fixtures/released-paths.txt"), "utf8").match(/.+/g);

/** Throws unless the package exports a file at this path. */
export const resolveExport = (path) => createRequire(import.meta.url).resolve(`rulec/${path}`);

const QUICK_TO_COMPILE = 100_000;

export const tablesOfSize = (size) =>
  tableNames().filter(
    (name) => statSync(inRepository(`compiled/${name}.fst`)).size < QUICK_TO_COMPILE === (size === "small"),
  );

export function expectFresh(name) {
  const { rulec, path } = workspace();
  const { stderr } = rulec(["compile", inRepository(`rules/${sourceOf(name)}`), "-o", "fresh.fst"]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(readFileSync(path("fresh.fst")).equals(readFileSync(inRepository(`compiled/${name}.fst`)))).toBe(true);
}

export function expectReleasedFresh(name) {
  const { source, ...options } = readRules(`${name}.g2p`);
  const { bytes } = compile(source, options);
  expect(readFileSync(inRepository(`compiled/${name}.fst`)).equals(bytes)).toBe(true);
}
