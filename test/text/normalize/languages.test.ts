import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { findInLanguages, varietiesIn } from "../../../src/cli/language-folders.js";
import { compile, configure, createByteStream, load } from "../../../src/index.js";
import { createNormalizer } from "../../../src/text/normalize/index.js";
import { RuleCompiler } from "../../../src/text/normalize/templates.js";
import { inRepository } from "../../support/commands.js";
import { include, LANGUAGES, normalizer, say } from "../../support/normalizers.js";

const RULES = inRepository("rules");

/** A line of a case file is what is written, `=>`, and what is said. */
const casesOf = (language) =>
  readFileSync(`${RULES}/${findInLanguages(RULES, `cases/${language}.txt`)}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(" => "));

const WITH_CASES = varietiesIn(RULES, "cases");

describe.each(WITH_CASES)("in %s", (language) => {
  test.each(casesOf(language))("%s is %s", async (written, spoken) => {
    const { default: shipped } = await import(inRepository(`dist/normalize/${language}.js`));
    expect(say(shipped, written)).toBe(spoken);
    expect(say(normalizer(language), written)).toBe(spoken);
    expect(say(normalizer(language), written.normalize("NFD")).normalize()).toBe(spoken);
  });
});

const copier = load(compile("case sensitive").bytes);
const SCRAPS = [..."0123456789 .,:/-–'%$€@#+°²½٣٠aIXé\u0301😀\u00a0\r", "000", "\n", "\n", " and "];

describe.each(LANGUAGES)("on any text in %s", (language) => {
  const normalize = normalizer(language);
  const scraps = [...SCRAPS, ...SCRAPS, ...casesOf(language).flatMap((pair) => pair.join(" ").split(/(?= )|(?<=\.)/))];
  const texts = fc.array(fc.constantFrom(...scraps), { maxLength: 12 }).map((parts) => parts.join(""));

  test("edits are in order, and leave no digit", () => {
    let edited = 0;
    const property = fc.property(texts, (text) => {
      const line = text.replace(/[\r\n]/g, " ");
      const edits = normalize(line);
      const places = edits.flatMap(({ start, end }) => [start, end - 0.5]);
      expect(places).toEqual([...new Set(places)].sort((a, b) => a - b));
      expect(say(normalize, line)).not.toMatch(/[\d²½٣]|undefined|[{}]|<\p{L}+>/u);
      edited += Math.sign(edits.length);
    });
    fc.assert(property, { seed: 18, numRuns: 1500 });
    expect(edited).toBeGreaterThan(700);
  });

  test("a stream, which passes over plain lines, writes what `transcribe` does", () => {
    const model = configure(copier, { normalize });
    const text = fc.sample(texts, { seed: 18, numRuns: 1500 }).join("\n");
    const [bytes, stream] = [Buffer.from(text), createByteStream(model)];
    const pieces = [];
    for (let at = 0; at < bytes.length; at += 501) pieces.push(stream.push(bytes.subarray(at, at + 501)));
    expect(Buffer.concat([...pieces, stream.end()]).toString()).toBe(model.transcribe(text));
  });

  test("spelled letters are left as they are when they are read again", () => {
    const alphabet = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const spelled = alphabet.flatMap((first) => alphabet.map((second) => normalize.read("letters", first + second)));
    expect(spelled.filter((words) => say(normalize, words) !== words)).toEqual([]);
  });

  test("an app pays at most 21 KB gzipped", () => {
    const stdin = { contents: `export { default } from "rulec/normalize/${language}";`, resolveDir: inRepository("") };
    const [bundle] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    expect(bundle.text).not.toContain("import(");
    expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(21_000);
  });
});

test("every shipped rule fires in some case", () => {
  const [written, fired] = [new Set(), new Set()];
  const { compile } = RuleCompiler.prototype;
  const spy = vi.spyOn(RuleCompiler.prototype, "compile").mockImplementation(function (rule, isWhole) {
    const [compiled, place] = [compile.call(this, rule, isWhole), `${rule.file}.txt:${rule.line}: ${rule.target}`];
    written.add(place);
    return { ...compiled, say: (match) => fired.add(place) && compiled.say(match) };
  });
  for (const language of WITH_CASES) {
    const normalize = createNormalizer(`include ${language}`, { include });
    for (const [text] of casesOf(language)) normalize(text);
  }
  // A language without rules of its own for fractions.
  const bare = createNormalizer("include common\ninclude numbers/en\ntable address-sign\n  / = over", { include });
  expect(say(bare, "2/3")).toBe("two over three");
  spy.mockRestore();
  expect(written.size).toBeGreaterThan(400);
  expect([...written].filter((place) => !fired.has(place))).toEqual([]);
});
