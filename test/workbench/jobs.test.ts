import { expect, test } from "vitest";
import { parseRules } from "../../src/rules/parse/parse.js";
import { CHEAT_SHEET } from "../../src/workbench/cheat-sheet.js";
import { SMALL_LANGUAGE } from "../../src/workbench/small-language.js";
import { STARTER } from "../../src/workbench/starter.js";
import { createJobs } from "../../src/workbench/worker/jobs.js";
import { tutorialBlocks } from "./tutorial.js";

const jobs = createJobs(() => {});
const projectOf = (source, includes = []) => ({ file: "r.g2p", source, includes });
const STAGED = "a -> a\ns -> s\nstage voicing phones\ns -> z / a _ a\n";

test("the small example compiles without a warning", () => {
  expect(jobs.build({ project: projectOf(SMALL_LANGUAGE) }).diagnostics).toEqual([]);
});

test("a new file takes all the blocks of the tutorial, and asks for a rule until then", () => {
  expect(jobs.build({ project: projectOf(STARTER) }).diagnostics).toMatchObject([
    { remedy: "Write one, such as: a -> a" },
  ]);
  expect(jobs.build({ project: projectOf(STARTER + tutorialBlocks().join("")) }).diagnostics).toEqual([]);
});

test("a lexicon that needs an option gets a remedy that the page can follow", () => {
  const lexicon = { id: 1, name: "l.txt", bytes: Buffer.from("a 1 a\nb 1 b\n") };
  expect(() => jobs.audit({ lexicon })).toThrow(/or a phone\. Write each line as a word, a tab and its phones\.$/);
});

test("the examples of the cheat sheet make a file without errors", () => {
  const classes = "class C = p t\nclass Voiced = b d\nclass Voiceless = p t\n";
  const { Rules, Classes, Patterns, "The file": file, "Stages and syllables": stages } = CHEAT_SHEET;
  const lines = [file, Rules, Classes, Patterns, stages].flat().map(([example]) => example);
  const include = (path) => ({ file: path, source: path.endsWith(".tsv") ? "ana\ta n a\n" : "" });
  const { diagnostics } = parseRules(classes + lines.join("\n"), { include });
  expect(lines.length).toBe(Object.values(CHEAT_SHEET).flat().length);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("a test that fails by a look-alike says so, and leaves a table to score", () => {
  const { diagnostics, table } = jobs.build({ project: projectOf("g -> g\ntest g = ɡ\n") });
  expect(diagnostics[0].remedy).toContain("g (U+0067) where the test has ɡ (U+0261)");
  expect(table.states).toBeGreaterThan(0);
});

test("each step of a later stage knows its word", () => {
  const { words, stages } = jobs.trace({ project: projectOf(STAGED), text: "Asa, as" });
  expect(words).toEqual([
    { spelling: "Asa", phones: ["a", "z", "a"] },
    { spelling: "as", phones: ["a", "s"] },
  ]);
  expect(stages[1].steps.map(({ word }) => word)).toEqual([0, 0, 0, 0, 0, 1, 1]);
});
