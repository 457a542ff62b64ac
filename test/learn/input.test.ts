import { expect, test } from "vitest";
import {
  align,
  audit,
  compile,
  induce,
  LearningError,
  load,
  loadModel,
  parseMappings,
  train,
} from "../../src/index.js";
import { OptionError, RulecError } from "../../src/runtime/errors.js";
import { workspace } from "../support/commands.js";
import { entriesOf } from "../support/toy-language.js";

const WORDS = { lat: "l a t", tal: "t a l", alt: "a l t" };
const MAPPINGS = "l -> l\na -> a\nt -> t";
const joint = (lexicon, options) => train(lexicon, { method: "joint", ...options });
const LEARNERS = { align, audit, induce, joint };

test.each(Object.keys(LEARNERS))("%s takes a lexicon as an object, a Map or pairs, and null for a default", (name) => {
  const entries = entriesOf(Object.entries(WORDS)).map((entry) => ({ ...entry, file: "lexicon" }));
  const expected = LEARNERS[name](entries);
  for (const form of [WORDS, new Map(Object.entries(WORDS)), Object.entries(WORDS)])
    expect(LEARNERS[name](form, { progress: null })).toEqual(expected);
  expect(() => LEARNERS[name]("lat\tl a t")).toThrow(/readLexicon/);
  expect(() => LEARNERS[name](WORDS, { mapings: MAPPINGS })).toThrow("there is no option `mapings`");
});

test("rules and mappings may be given as text", () => {
  expect(align(WORDS, { mappings: MAPPINGS })).toEqual(align(WORDS, { mappings: parseMappings(MAPPINGS) }));
  expect(induce(WORDS, { base: MAPPINGS })).toEqual(induce(WORDS, { base: { source: MAPPINGS } }));
  const { bytes } = compile(MAPPINGS);
  for (const preprocess of [MAPPINGS, { source: MAPPINGS }, bytes.slice().buffer])
    expect(joint(WORDS, { preprocess })).toEqual(joint(WORDS, { preprocess: bytes }));
});

test.each([
  ["`method` must be one of joint, phrase", () => train(WORDS, { method: "ngram" })],
  ["`order` must be a whole number from 1 to 32, not 0", () => joint(WORDS, { order: 0 })],
  ["`evidence` must be a list of some of backward", () => joint(WORDS, { evidence: ["graphones"] })],
  ["there is no option `criterion`", () => joint(WORDS, { criterion: "bleu" })],
  ["`reordering` must be a whole number from 0 to 6", () => train(WORDS, { method: "phrase", reordering: 7 })],
  ["`keepCase: true` would have no effect", () => joint(WORDS, { keepCase: true, preprocess: MAPPINGS })],
  ["`base` must be the text of a rule file", () => induce(WORDS, { base: compile(MAPPINGS) })],
  ['`minGain` must be a number from 0 up, not "2"', () => induce(WORDS, { minGain: "2" })],
  ["`mappings` must be a table from parseMappings", () => audit(WORDS, { mappings: { a: "a" } })],
  ["must be a string, not 12", () => parseMappings(12)],
  ["the model must be the bytes of a model file", () => loadModel("language.model")],
  ["the word must be a string, not 12", () => loadModel(joint(WORDS).bytes).pronounce(12)],
  ["`nbest` must be a number from 1 up", () => loadModel(joint(WORDS).bytes).predict("a", { nbest: 0 })],
])("a wrong argument is refused by name: %s", (message, call) => {
  expect(call).toThrow(OptionError);
  expect(call).toThrow(message);
});

test("a learner's errors have the common base, and name options to a program and flags to a user", () => {
  const base = "stage last reversed\na -> a";
  expect(() => induce(WORDS, { base })).toThrow(RulecError);
  expect(() => induce(WORDS, { base })).toThrow(
    expect.objectContaining({ code: "reversed-base", message: expect.stringContaining("`preprocess`") }),
  );
  const { rulec } = workspace({ "l.tsv": "a\ta\n", "b.g2p": base });
  expect(rulec(["induce", "l.tsv", "--base", "b.g2p", "-o", "r.g2p"]).stderr).toContain("as --preprocess");
});

const NOISY = { "<unk>": "spn", ...WORDS, "[laughter]": "spn", "!SIL": "sil" };
const linesOf = (skipped) => skipped.map(({ line }) => line);

test("noise words are left out of all learning, and reported", () => {
  const induced = induce(NOISY);
  expect(load(induced.bytes).transcribe("[tal]!")).toBe("[tal]!");
  expect(linesOf(induced.skipped)).toEqual([1, 5, 6]);
  for (const method of ["joint", "phrase"]) {
    const { bytes, skipped } = train(NOISY, { method });
    expect(loadModel(bytes).info).toMatchObject({ letters: [..."alt"], phones: [..."alt"] });
    expect(skipped).toEqual(induced.skipped);
  }
  expect(align(NOISY).failed).toEqual(induced.skipped);
  expect(
    audit(NOISY)
      .map(({ word }) => word)
      .sort(),
  ).toEqual(["alt", "lat", "tal"]);
  expect(() => joint({ "<unk>": "spn" })).toThrow(LearningError);
  expect(() => joint({ "<unk>": "spn" })).toThrow(expect.objectContaining({ skipped: [induced.skipped[0]] }));
});

test.each([["induce", "-o", "out"], ["train", "-o", "out"], ["align"], ["audit"]])(
  "rulec %s says that it leaves a noise word out",
  (command, ...flags) => {
    const { status, stderr } = workspace().rulec([command, "-", ...flags], "lat\tl a t\n[noise]\tspn\ntal\tt a l\n");
    expect(status).toBe(0);
    expect(stderr).toContain("standard input:2: skipped: it names a noise");
  },
);

test.each([
  [["train", "--method", "phrase", "--alignment", "many"], "--alignment is only for --method joint"],
  [["train", "--reordering", "2"], "--reordering is only for --method phrase"],
  [["train", "--method", "phrase", "--representation", "B"], "--representation B needs phrases"],
  [["train", "--method", "phrase", "--criterion", "bleu"], "--criterion is for tuning"],
  [["train", "--keep-case", "--preprocess", "p.g2p"], "--keep-case would have no effect"],
  [["induce", "--exact", "--min-gain", "2"], "--min-gain"],
])("rulec %j is refused, since it would ignore a flag", (args, message) => {
  const { rulec } = workspace({ "l.tsv": "lat\tl a t\n", "p.g2p": MAPPINGS });
  expect(rulec([...args, "l.tsv", "-o", "out"])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a word that no rule can name costs only itself", () => {
  const { bytes, skipped } = induce({ ...WORDS, "a\u2764\ufe0f": "a l", "l\nt": "l t" });
  expect(skipped.map(({ reason }) => /U\+\w+/.exec(reason)[0])).toEqual(["U+FE0F", "U+000A"]);
  expect(load(bytes).transcribe("tal")).toBe("tal");
});

test("phrases that are only pauses give no model", () => {
  expect(() => train([{ word: "#", phones: [] }], { method: "phrase" })).toThrow(LearningError);
});
