import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, createAnalyzer, exportAtt, exportDot, load, loadRules } from "../../src/index.js";
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { enginesFor } from "../support/engines.js";

const RULES = `allow copies
w -> W / # _
word happy = h æ p i
word book = B
stems "more.txt"
prefix un = U
suffix iness for y = n ə s
link ∅ = J`;
const withStems = (source) => ({ include: (file) => ({ file, source }) });
const options = withStems("\ufeff# spellings\r\nWalk\t12\r\nunbook 3\r\n");
const model = load(compile(RULES, options).bytes);

test("a stem from a file has the phones that it gets alone, and is not split further", () => {
  expect(model.transcribe("unwalk bookwalk unbook")).toBe("UWalk BJWalk unbook");
});

test("a row that can be no stem is reported", () => {
  const { warnings } = compile(RULES, withStems("walk\nwalk's\n"));
  expect(warnings).toMatchObject([{ code: "skipped-word", span: { file: "more.txt", line: 2 } }]);
});

test("spans and explanations give each piece its letters", () => {
  const [{ parts }] = createAnalyzer(model)("Unhappiness");
  expect(parts.map(({ letters, phones }) => `${letters}:${phones.join("")}`)).toEqual([
    "un:U",
    "happ:hæpi",
    "iness:nəs",
  ]);
  const { steps } = loadRules(RULES, options).explain("unwalkhappiness").stages[0];
  expect(steps.map(({ letters, rule }) => `${letters}: ${rule.text}`)).toEqual([
    "un: prefix un = U",
    "walk: stem walk",
    ": link ∅ = J",
    "happ: word happy = h æ p i",
    "iness: suffix iness for y = n ə s",
  ]);
});

test("a word of up to 1,000 letters is split", () => {
  expect(model.transcribe("book".repeat(250))).toBe(`${"BJ".repeat(249)}B`);
  expect(model.transcribe("book".repeat(251))).toBe("book".repeat(251));
});

test("exports say that they cannot carry parts", () => {
  expect(() => exportAtt(model)).toThrow(/splits words into parts/);
  expect(exportDot(model)).toContain("made of their parts, not drawn");
});

test("every engine splits words as the interpreter does", () => {
  const letters = (least, most) => fc.stringMatching(new RegExp(`^[abé]{${least},${most}}$`));
  const restoring = fc.oneof(
    fc.constant(""),
    fc.constant(""),
    letters(1, 2).map((text) => ` for ${text}`),
  );
  const head = fc.oneof(
    { weight: 4, arbitrary: letters(1, 4).map((word) => `word ${word}`) },
    letters(1, 2).map((text) => `prefix ${text}`),
    { weight: 2, arbitrary: fc.tuple(letters(1, 3), restoring).map((pair) => `suffix ${pair.join("")}`) },
    fc.tuple(fc.constantFrom("∅", "∅", "a", "bé"), restoring).map((pair) => `link ${pair.join("")}`),
  );
  const others = [
    "b' -> X",
    "'a -> Y",
    "∅ -> I / # _ a",
    "∅ -> J / b _",
    "ab -> Z",
    "word abab = W / a ~ _",
    "word aa b = V",
  ];
  const files = fc.record({
    heads: fc.array(head, { minLength: 10, maxLength: 18 }),
    rules: fc.subarray(others),
    stems: fc.array(letters(2, 5), { maxLength: 3 }),
    shortest: fc.integer({ min: 1, max: 3 }),
    words: fc.array(fc.tuple(letters(1, 10), fc.constantFrom(" ", " ", "'", "\n")), { minLength: 60, maxLength: 60 }),
  });
  const reach = { prefix: 0, link: 0, suffix: 0, stem: 0, restored: 0 };
  const property = fc.property(fc.noBias(files), ({ heads, rules, stems, shortest, words }) => {
    const lines = heads.map((line, index) => `${line} = ${["∅", `p${index}`, `p${index} q r s t`][(index % 5) % 3]}`);
    const source = ["allow copies", "allow ties", ...rules, ...lines, 'stems "s"', `stems min ${shortest}`].join("\n");
    const { ruleSet } = parseRules(source, withStems(stems.join("\n")));
    const [text, engines] = [words.flat().join(""), enginesFor(ruleSet)];
    for (const { rule } of createInterpreter(ruleSet)(text)) {
      if (rule?.role) reach[rule.role]++;
      if (rule?.restored) reach.restored++;
    }
    for (const [name, run] of Object.entries(engines)) expect(run(text, [5]), name).toBe(engines.interpreter(text));
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 27), numRuns: Number(process.env.RUNS ?? 40) });
  expect(Math.min(...Object.values(reach))).toBeGreaterThan(15);
});
