import { expect, test } from "vitest";
import { auditRecall } from "../../../bench/accuracy/audit.js";
import { parseMappings } from "../../../src/learn/align/mappings.js";
import { audit } from "../../../src/learn/audit/audit.js";

// A made-up language: c is /s/ before i and /k/ elsewhere, and all other letters are their own phones.
const SYLLABLES = [..."cstm"].flatMap((consonant) => [..."aio"].map((vowel) => consonant + vowel));
const WORDS = SYLLABLES.flatMap((a) => SYLLABLES.flatMap((b) => SYLLABLES.map((c) => a + b + c)));
const say = (word) => [...word.replaceAll("ci", "si").replaceAll("c", "k")];
const mappings = parseMappings("c -> k\nc -> s\ns -> s\nt -> t\nm -> m\na -> a\ni -> i\no -> o");

const lexicon = (...more) =>
  [...WORDS.map((word) => [word, say(word)]), ...more].map(([word, phones], index) => ({
    word,
    phones: [...phones],
    file: "words.tsv",
    line: index + 1,
  }));

test.each([
  ["tacom", "taxom", "phone", "the phone `x` is in no other word"],
  ["tacom", "tatom", "graphone", "`c -> t` is in no other word"],
  ["tacom", "tasom", "context", /^needs `c -> s \/ ta _ om#`, found nowhere else; `c -> k/],
  ["mat", "matmatmatmat", "alignment", "cannot be aligned"],
])("%s listed as %s comes first, with its correction", (word, listed, evidence, reason) => {
  const [first] = audit(lexicon([word, listed]));
  expect(first).toMatchObject({ word, line: WORDS.length + 1, phones: [...listed], correction: say(word), evidence });
  expect(first.reason).toMatch(reason);
});

test("the ranking holds each entry once, by falling score, and sound ones get no correction", () => {
  const entries = lexicon(["tacom", "tasom"]);
  const ranking = audit(entries);
  expect(ranking.map(({ line }) => line).sort((a, b) => a - b)).toEqual(entries.map(({ line }) => line));
  expect(ranking.every(({ score }, rank) => score >= (ranking[rank + 1]?.score ?? 0))).toBe(true);
  expect(ranking.filter(({ correction }) => correction)).toHaveLength(1);
  expect(ranking.at(-1).evidence).toBe("none");
});

test("copies of a wrong entry do not vouch for each other", () => {
  const wrong = ["tacom", "tasom"];
  const [{ score }] = audit(lexicon(wrong), { mappings });
  const copies = audit(lexicon(wrong, ["Tacom", "tasom"], wrong), { mappings }).slice(0, 3);
  for (const copy of copies) expect(copy.score).toBeCloseTo(score, 1);
});

test("with a table, what does not fit it comes first, and a word with an unseen letter gets no correction", () => {
  const ranking = audit(lexicon(["tacom", "tasom"], ["mic", "mi"], ["zoo", "zo"]), { mappings });
  expect(ranking.slice(0, 3)).toMatchObject([
    { word: "mic", score: 100, evidence: "alignment", correction: ["m", "i", "k"] },
    { word: "zoo", score: 100, evidence: "alignment", correction: null },
    { word: "tacom", evidence: "context" },
  ]);
});

test("lexicons of no entry and of one are ranked", () => {
  expect(audit([])).toEqual([]);
  const [only] = audit(lexicon().slice(0, 1));
  expect(only.correction).toBeNull();
  expect(Number.isFinite(only.score)).toBe(true);
});

test("nearly all planted errors are found", () => {
  expect(auditRecall(lexicon(), 1)).toBeGreaterThan(0.9);
});
