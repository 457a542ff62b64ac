import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { induce, loadModel, train } from "../../src/index.js";
import { exactRules } from "../../src/learn/induce/exact.js";
import { learnTargets } from "../../src/learn/induce/targets.js";
import { trainFromScratch } from "../../src/learn/induce/training.js";
import { writeRules } from "../../src/learn/induce/write.js";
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

test("rules that are learnt with case and joiners kept name them", () => {
  const { corpus } = trainFromScratch([...CASED, ...JOINED], { keepCase: true, keepJoiners: true });
  const { rules } = learnTargets(corpus, { rulesFor: (found) => exactRules(corpus, found), weightOf: () => 1 });
  const { text } = writeRules(rules, [], corpus, { keepCase: true });
  for (const line of [/^case sensitive$/m, /^H -> ħ /m, /^\\u\{200C\} -> /m]) expect(text).toMatch(line);
});
