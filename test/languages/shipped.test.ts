import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assemble, generatedNames } from "../../scripts/shipped.js";
import { compile, load } from "../../src/index.js";
import { inRepository } from "../support/commands.js";
import { expectFresh, tablesOfSize } from "../support/shipped.js";

test.each(tablesOfSize("small"))("compiled/%s.fst is what its rules give, with no warning", expectFresh);

const read = (file) => readFileSync(inRepository(`rules/${file}`), "utf8");

test.each(generatedNames())("rules/%s.g2p includes nothing, and is as `npm run tables` assembles it", (name) => {
  const assembled = read(`${name}.g2p`);
  expect(assembled).not.toMatch(/^include /m);
  expect(assemble(name) === assembled, "it is stale: run `npm run tables`").toBe(true);
});

test("every shipped file with induced rules has its source in rules/generated", () => {
  const files = readdirSync(inRepository("rules")).filter((file) => file.endsWith(".g2p"));
  const induced = files.filter((file) => /^\/\/ \w+ induced from \d+ words/m.test(read(file)));
  expect(induced).toEqual(generatedNames().map((name) => `${name}.g2p`));
});

test("an edit of the Greek base reaches the table", () => {
  const edited = (file) => read(file) + (file === "greek-base.g2p" ? "\nξξξ -> ʃ\n" : "");
  expect(load(compile(assemble("greek", edited)).bytes).transcribe("ξξξ")).toBe("ʃ");
});
