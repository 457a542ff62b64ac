import { expect, test } from "vitest";
import { parseRules } from "../../src/rules/parse/parse.js";
import { CHEAT_SHEET } from "../../src/workbench/cheat-sheet.js";
import { STARTER } from "../../src/workbench/starter.js";
import { createJobs } from "../../src/workbench/worker/jobs.js";

const jobs = createJobs(() => {});
const projectOf = (source, includes = []) => ({ file: "r.g2p", source, includes });
const correct = (project, word, phones, kind = "word") =>
  jobs.correct({ project, correction: { kind, word, phones: phones.split(" ") } });
const STAGED = "a -> a\ns -> s\nstage voicing phones\ns -> z / a _ a\n";

test("a new file compiles without a warning", () => {
  expect(jobs.build({ project: projectOf(STARTER) }).diagnostics).toEqual([]);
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

test("a word is listed in the first stage after which it comes out right", () => {
  expect(correct(projectOf(STAGED), "as", "e s")).toEqual({ text: "word as = e s", after: 2 });
  expect(correct(projectOf(STAGED), "asa", "a s a")).toMatchObject({
    text: expect.stringMatching(/^word a s a = a s a/),
    after: 4,
  });
});

test("a correction replaces the word's own line, and goes above an include that lists it", () => {
  const project = projectOf("a -> a\nword a = e\ntest a = e\n");
  expect(correct(project, "a", "o")).toEqual({ text: "word a = o", after: 1, replaces: true });
  expect(correct(project, "a", "o", "test")).toEqual({ text: "test a = o", after: 2, replaces: true });
  const includes = [{ path: "b.g2p", file: "b.g2p", source: "word a = e\n" }];
  expect(correct(projectOf('include "b.g2p"\na -> a\n', includes), "a", "o").after).toBe(0);
});

test("no line is written that an included stage would undo", () => {
  const includes = [{ path: "b.g2p", file: "b.g2p", source: STAGED }];
  expect(() => correct(projectOf('include "b.g2p"\n', includes), "asa", "a s a")).toThrow("No word line");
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
