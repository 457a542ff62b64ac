import { expect, test } from "vitest";
import { induce, parseMappings } from "../../src/index.js";
import { createInterpreter, renderSteps } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { printRule } from "../../src/rules/print.js";

function read(source, files = {}) {
  const { ruleSet, diagnostics } = parseRules(source, { include: (file) => ({ file, source: files[file] }) });
  expect(diagnostics).toEqual([]);
  return ruleSet;
}
const run = (source, text, files?) => renderSteps(createInterpreter(read(source, files))(text));

test("nuclei and onsets are written out, and their classes name no letters", () => {
  const { syllables, spelling } = read(
    "class V = a E\nclass L = l r\nnuclei <V> <V>ː\nonsets p <L>, s t r\nonsets k w",
  );
  expect(syllables).toEqual({ nuclei: ["a", "E", "aː", "Eː"], onsets: ["p l", "p r", "s t r", "k w"] });
  expect([...spelling.named.keys()]).toEqual([]);
});

test("a file declares its notation, and how its phones are written in IPA", () => {
  expect(read("notation X-SAMPA\nnotation rs = ʂ\nnotation : = ː")).toMatchObject({
    notation: "x-sampa",
    toIpa: { rs: "ʂ", ":": "ː" },
  });
});

test.each([
  ["tsv", "e-mag\ti m æ g\nDr.\td ɒ k\nDr.\td r aɪ v\n"],
  ["csv", 'word,phones\r\ne-mag,i m æ g\r\nDr.,"d ɒ k"\r\n'],
  ["dict", "E-MAG  i m æ g\nDR.  d ɒ k\nDR.(1)  d r aɪ v\n"],
])("a %s file lists the first entry of each word", (_, list) => {
  expect(run('words "list"', "E-mag dr. dr", { list })).toBe("imæg dɒk dr");
});

test("a word line above a file corrects it", () => {
  expect(run('word ab = X\nwords "list"', "ab ba", { list: "ab\ta b\nba\tB A\n" })).toBe("X BA");
});

test.each([
  "∅ -> e / # _ s",
  "<V>r -> ˈ<V>ː",
  'a -> "<V>"',
  "[bd] -> [p t͡s]",
  "word a b = x y / b~ _",
  "stage s phones\nˈ<V>ː ts? [t͡s s\\\\] -> <V> / [^a ai] _ (t|# ˘a){1,2}",
])("%j is printed as it was written", (source) => {
  const { ruleSet } = parseRules(`class V = a e\n${source}`);
  const { words, rules } = ruleSet.stages[0];
  expect([...words, ...rules].map(printRule)).toEqual([source.split("\n").at(-1)]);
});

test("rules induced on a base hold the words of its list, so that they can stand anywhere", () => {
  const include = (file) => ({ file, source: "dr\td ɒ k\n" });
  const base = { source: 'class L = a b\n<L> -> <L>\nwords "list"', include };
  const entries = ["ab", "ba", "aba"].map((word, line) => ({ word, phones: [...word], file: "l", line }));
  const { source } = induce(entries, { base });
  expect(renderSteps(createInterpreter(parseRules(source).ruleSet)("dr ab"))).toBe("dɒk ab");
  expect(() => parseMappings("a -> a\nword b = b")).toThrow("cannot list words");
});
