// Holds C and Python to the results of JavaScript. With DATA set to the data folder, it also reads the corpora.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { speakerFor } from "../../dist/speech/all.js";
import { normalizerNames } from "../../scripts/shipped.js";
import { findInLanguages } from "../../src/cli/language-folders.js";
import { compileRuleSet } from "../../src/compiler/compile.js";
import { compile, compileNormalizer, configure, load, RuleError } from "../../src/index.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { createSpeaker } from "../../src/speech/index.js";
import { SHIPPED_LANGUAGES } from "../../src/support/shipped.js";
import { createNormalizer } from "../../src/text/normalize/index.js";
import { inRepository, workspace } from "../support/commands.js";
import { phoneFiles, ruleFiles, stagedFiles, textbookFiles, textsFor } from "../support/random-rules.js";
import { voiceFor } from "../support/voices.js";
import { PYTHON, RULEC_RUN, run } from "./tools.js";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 60);
const read = (path) => readFileSync(inRepository(path), "utf8");
const inPython = (jobs) => JSON.parse(run(PYTHON, ["test/bindings/answer.py"], { input: JSON.stringify(jobs) }));

/** Compares line by line, so that a failure shows one. */
function expectSameLines(actual, expected, label) {
  const [ours, theirs] = [actual, expected].map((text) => text.split("\n"));
  const line = theirs.findIndex((each, at) => each !== ours[at]);
  expect(ours[line], `${label}, line ${line + 1}`).toBe(theirs[line]);
  expect(ours.length, label).toBe(theirs.length);
}

/** Each job has the bytes of a table, and texts. */
function expectSameTables(jobs) {
  const { path } = workspace(Object.fromEntries(jobs.map(({ bytes }, at) => [`${at}.fst`, bytes])));
  for (const options of [{}, { format: "phones" }, { lexicon: { ab: "U V", "b a": "W", á: "X" } }]) {
    const answers = inPython(jobs.map(({ texts }, at) => ({ table: path(`${at}.fst`), texts, options })));
    jobs.forEach(({ bytes, texts, source }, at) => {
      const { transcribe } = configure(load(bytes), options);
      expect(answers[at], `${source}\n${JSON.stringify([options, texts])}`).toEqual(
        texts.map((text) => transcribe(text)),
      );
    });
  }
}

/** With the listed words in the machine, and with them in a list. Some random rules are rightly refused. */
function tablesOf(source, texts) {
  try {
    const { ruleSet } = parseRules(source);
    return [undefined, 0].map((fewWords) => ({
      ...compileRuleSet(ruleSet, { maxStates: 1500, fewWords }),
      texts,
      source,
    }));
  } catch (error) {
    if (error instanceof RuleError) return [];
    throw error;
  }
}

test("the cases of the rule language", () => {
  const cases = readdirSync(inRepository("test/cases")).flatMap((file) =>
    read(`test/cases/${file}`)
      .split(/^=== .*\n/m)
      .slice(1),
  );
  const jobs = cases.flatMap((text) => {
    const [source, expectations] = text.split(/^---\n/m);
    const inputs = expectations.match(/^(?!! ).*(?= => )/gm) ?? [];
    return inputs.length > 0
      ? tablesOf(
          source,
          inputs.map((input) => (input[0] === '"' ? JSON.parse(input) : input)),
        )
      : [];
  });
  expect(jobs.length).toBeGreaterThan(100);
  expectSameTables(jobs);
});

test.each(Object.entries({ ruleFiles, stagedFiles, textbookFiles, phoneFiles }))("random %s", (_, files) => {
  const withTexts = fc.noBias(
    files.chain((source) => fc.tuple(fc.constant(source), textsFor(parseRules(source).ruleSet))),
  );
  // The long text is walked in lanes.
  const jobs = fc
    .sample(withTexts, { seed: SEED, numRuns: RUNS })
    .flatMap(([source, texts]) => tablesOf(source, [...texts, texts.join("\n").repeat(4)]));
  expect(jobs.length).toBeGreaterThan(RUNS);
  expectSameTables(jobs);
});

test("every table format", () => {
  const texts = [
    read("test/fixtures/format-3.g2p"),
    read("test/fixtures/sample.g2p"),
    read("test/fixtures/format-2.g2p"),
  ];
  expectSameTables(
    [1, 2, 3].map((format) => ({ bytes: readFileSync(inRepository(`test/fixtures/format-${format}.fst`)), texts })),
  );
});

const writtenCases = (tag) =>
  read(`rules/${findInLanguages(inRepository("rules"), `cases/${tag}.txt`)}`).match(/^.*(?= => )/gm);

/** The normalizer's cases, also decomposed, in capitals, and shuffled into new neighbourhoods. */
function textFor(tag, joins = false) {
  const cases = [...new Set([tag, tag.split("-")[0]])].flatMap(writtenCases);
  const pieces = fc.constantFrom(...cases.join(" ").split(" "), ..."«»“”—…?!()", "\u00a0", "🙂", "ﬁn", "한글");
  const shuffled = fc.sample(fc.array(pieces, { minLength: 12, maxLength: 12 }), { seed: SEED, numRuns: 5 * RUNS });
  const lines = [...cases, ...cases.map((line) => line.normalize("NFD")), ...cases.map((line) => line.toUpperCase())];
  return `${[...lines, ...shuffled.map((words, at) => words.join(joins && at % 5 === 0 ? "" : " "))].join("\n")}\n`;
}

function expectSameAsCommand(tag, text) {
  const { fstRun } = workspace();
  for (const [flags, options] of [
    [[], {}],
    [["--format", "phones"], { format: "phones" }],
    [["--normalize"], { normalize: true }],
    [["--normalize", "--symbols", "espeak"], { normalize: true, symbols: "espeak" }],
  ]) {
    const { stdout } = fstRun([tag, ...flags, "--foreign", "none"], text);
    expectSameLines(run(RULEC_RUN, [tag, ...flags], { input: text, stdio: "pipe" }), stdout, `C, ${flags}`);
    expectSameLines(inPython([{ table: tag, options, texts: [text] }])[0][0], stdout, `Python, ${flags}`);
  }
}

/** Python counts code points, so spans are compared by what they cover. */
function expectSameSentences(tag, text, lexicon) {
  const speaker = speakerFor(tag, { onWarning() {} }).with({ maxSigns: Infinity, lexicon });
  const texts = text.split("\n").filter((line) => !line.includes("[["));
  const [answers] = inPython([
    { table: tag, options: { normalize: true, symbols: "espeak", lexicon }, texts, sentences: true },
  ]);
  texts.forEach((line, at) => {
    const expected = speaker
      .sentences(line)
      .map(({ text, phones, words }) => [text, phones, words.map((word) => [word.text, word.phones])]);
    const actual = answers[at].map(([own, phones, words]) => [
      own,
      phones,
      words.map(([word, each]) => [word, each.normalize("NFD")]),
    ]);
    if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual, line).toEqual(expected);
  });
}

describe.each(normalizerNames())("in %s", (tag) => {
  test("the normalizer's cases", () => expectSameAsCommand(tag, textFor(tag, true)));
  test("their sentences and spans", () => expectSameSentences(tag, textFor(tag)));
});

test("a user's lexicon beats the rules and the normalizer", () => {
  const lexicon = {
    Dr: "d i",
    "No.": "n oʊ",
    FBI: "f ɪ b i",
    "New York": "n j",
    Nice: "n i s",
    nice: "n aɪ",
    café: "k",
    911: "h",
    million: "m",
  };
  const more = "Dr. Lee of the FBI, No. 5. Nice is nice in new  york. CAFE, cafe. Call 911, not 1,911 or $5 million.";
  expectSameSentences("en", `${textFor("en")}${more}`, lexicon);
});

test("a Piper voice's ids", () => {
  const texts = [
    "Dr. Lee paid $5. Why?",
    "Say [[ həlˈoʊ ]] twice. Or [[ nɑt ]].",
    "one, two three ".repeat(60),
    "a car",
  ];
  for (const voice of [{ ...voiceFor("en-us"), vowel_clusters: [["a", "ɪ"]] }, voiceFor("en")]) {
    const speaker = speakerFor("en").with({ voice });
    expect(inPython([{ table: "en", voice, texts }])[0]).toEqual(
      texts.map((text) => speaker.sentences(text).map(({ ids }) => ids)),
    );
  }
});

test("a user's normalizer, with all that a pattern may have", () => {
  const source = String.raw`include common
%numbering: 0: o; 1: e; 2: t; 3: << $(cardinal,one{a}other{b})$; 10: <<x[>>]; 100: << h[ >>>];
at word sign
  (\p{Lu}+?) (\p{Lu}) \2 -> {2}{1}
  (?:(a)|(b)){2,} \B c -> "{1}-{2}" / ^ _
  (.) x* \1 -> {plain 1} / (?<=\P{L}|^) _ \s|$
  (?=q) (\w*)*? z -> {lower 1}`;
  const normalize = createNormalizer(source);
  const { bytes } = compile("allow copies\nclass L = a b c x z\n<L> -> <L>");
  const { path } = workspace({ "my.fst": bytes, "my.nrm": compileNormalizer(normalize) });
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(..."AABabbcxqQz ²0123."), maxLength: 14, size: "max" }), {
    seed: SEED,
    numRuns: 3000,
  });
  const { transcribe } = configure(load(bytes), { normalize });
  expect(texts.filter((text) => !/\d/.test(text) && normalize(text).length > 0).length).toBeGreaterThan(20);
  const options = { normalize: path("my.nrm") };
  const [phones, sentences] = inPython(
    [false, true].map((sentences) => ({ table: path("my.fst"), options, texts, sentences })),
  );
  expect(phones).toEqual(texts.map((text) => transcribe(text)));
  const speaker = createSpeaker(load(bytes), { normalize });
  expect(sentences.map((all) => all.map(([, own]) => own))).toEqual(
    texts.map((text) => speaker.sentences(text).map((one) => one.phones)),
  );
});

describe.runIf(process.env.DATA).each(Object.keys(SHIPPED_LANGUAGES))("on real text in %s", (tag) => {
  const [language] = tag.split("-");
  const files = [`${tag}/text.txt`, `corpora/${tag}.txt.gz`, `${language}/text.txt`].map(
    (file) => `${process.env.DATA}/${file}`,
  );
  const texts = [...new Set(files)]
    .filter(existsSync)
    .map((file) => (file.endsWith(".gz") ? gunzipSync : Buffer.from)(readFileSync(file)).toString());
  test("the same bytes", () => expectSameAsCommand(tag, texts.join("")));
  test("the same sentences", () => expectSameSentences(tag, texts.map((text) => text.slice(0, 500_000)).join("\n")));
});
