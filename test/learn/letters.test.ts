import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { induce, load, loadModel, train } from "../../src/index.js";
import { inRepository, workspace } from "../support/commands.js";
import { asTsv, entriesOf } from "../support/toy-language.js";

const CASED = entriesOf(
  Object.entries({ hal: "h a l", Hal: "ħ a l", dar: "d a r", Dar: "dˤ a r", had: "h a d", Had: "ħ a d" }),
);
const JOINED = entriesOf(
  Object.entries({ دهلا: "d h l a", "ده\u200cلا": "d e l a", لاهد: "l a h d", "لاه\u200cد": "l a e d" }),
);

test.each([
  ["merged-by-case", "keepCase", CASED],
  ["merged-by-joiner", "keepJoiners", JOINED],
])("words that are %s get a warning, and %s tells them apart", (code, option, lexicon) => {
  const warning = { code, file: "lexicon.tsv", line: 2, message: expect.stringContaining(`\`${option}: true\``) };
  expect(structuredClone(induce(lexicon).warnings)).toEqual([warning]);
  for (const method of ["joint", "phrase"]) {
    expect(train(lexicon, { method }).warnings).toEqual([warning]);
    const { bytes, warnings } = train(lexicon, { method, [option]: true });
    expect(warnings).toEqual([]);
    expect(lexicon.map(({ word }) => loadModel(bytes).pronounce(word))).toEqual(lexicon.map(({ phones }) => phones));
  }
});

test("spellings that sound alike, and the variants of one spelling, get no warning", () => {
  expect(induce({ hal: "h a l", Hal: "h a l", dar: ["d a r", "d a"], "da\u200cr": ["d a", "d a r"] }).warnings).toEqual(
    [],
  );
});

test("a stored model of format 2 keeps case and joiners, and reads unseen ones as if it did not", () => {
  const { predict, pronounce } = loadModel(readFileSync(inRepository("test/fixtures/joint-2.model")));
  expect(["Hal", "hal", "ده\u200cلا"].map((word) => pronounce(word).join(""))).toEqual(["ħal", "hal", "dela"]);
  expect(predict("La\u200dR")).toMatchObject({ pronunciations: [{ phones: [..."lar"] }], unknown: [] });
});

test("the commands warn with the flag that helps, and train takes it", () => {
  const { rulec } = workspace({ "l.tsv": asTsv([...CASED, ...JOINED]) });
  for (const command of ["induce", "train"]) {
    const { stderr } = rulec([command, "l.tsv", "-o", "out"]);
    expect(stderr).toMatch(/^l\.tsv:2: warning: "Hal" and "hal" .* 3 such .* --keep-case\.$/m);
    expect(stderr).toMatch(/^l\.tsv:8: warning: ".*\\u\{200C\}.*" and ".*" .* --keep-joiners\.$/m);
  }
  expect(rulec(["train", "l.tsv", "--keep-case", "--keep-joiners", "-o", "m"]).stderr).not.toContain("warning");
  expect(rulec(["predict", "m"], "Hal\nلاه\u200cد\n").stdout).toBe("Hal\tħ a l\nلاه\u200cد\tl a e d\n");
});

const phonesIn = (lexicon) => lexicon.map(({ phones }) => phones.join(""));

test.each([
  ["nothing", {}],
  ["a base", { base: "a -> a\nl -> l\nل -> l\ntest al = a l" }],
  ["rules that preprocess", { preprocess: "allow copies\nq -> r" }],
  ["the published method", { exact: true }],
])("rules that are learnt on %s tell capitals and joiners apart", (_, options) => {
  const lexicon = [...CASED, ...JOINED];
  const { source, bytes } = induce(lexicon, { ...options, keepCase: true, keepJoiners: true });
  expect(source).toMatch(/^case sensitive$/m);
  expect(lexicon.map(({ word }) => load(bytes).transcribe(word))).toEqual(phonesIn(lexicon));
});

test("a table of mappings aligns words whose capitals are kept", () => {
  const mappings = "h -> h\nh -> ħ\nd -> d\nd -> dˤ\na -> a\nl -> l\nr -> r";
  const { transcribe } = load(induce(CASED, { mappings, keepCase: true }).bytes);
  expect(CASED.map(({ word }) => transcribe(word))).toEqual(phonesIn(CASED));
});

test("a model keeps case through rules that preprocess, and in the rules that it weighs", () => {
  const preprocess = "case sensitive\nallow copies\nh -> x";
  const { bytes } = train(CASED, { method: "joint", keepCase: true, preprocess, evidence: ["rules"] });
  expect(CASED.map(({ word }) => loadModel(bytes).pronounce(word).join(""))).toEqual(phonesIn(CASED));
});
