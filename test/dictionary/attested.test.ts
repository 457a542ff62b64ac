import { expect, test } from "vitest";
import { readAttested } from "../../src/dictionary/attested.js";
import { buildDictionary, dictionaryEntries } from "../../src/dictionary/build.js";

/** Says a word followed by 1, 2 or 3. */
const model = {
  pronounce: (word) => [word, "1"],
  predict: (word, { nbest }) => ({
    pronunciations: [0.5, 0.3, 0.2]
      .map((probability, at) => ({ phones: [word, `${at + 1}`], wordStarts: [], probability }))
      .slice(0, nbest),
    unknown: [],
  }),
};
const vocabulary = ["a", "b", "c"].map((word) => ({ word, count: 1 }));
const entry = (word, phones, count?) => ({ word, phones: phones.split(" "), count });
const attested = [entry("a", "a 2"), entry("A", "a 3", 2), entry("a", "a 3"), entry("b", "x"), entry("c", "c 2", 0)];
const expert = [entry("b", "e")];
const rows = (options) =>
  dictionaryEntries(buildDictionary(vocabulary, model, options)).map(
    (row) => `${row.phones.join("")} ${row.probability}`,
  );

test("Filtered keeps what was heard, the commonest first, and otherwise the best variant", () => {
  expect(rows({ attested })).toEqual(["a3 0.75", "a2 0.25", "b1 0.5", "c1 0.5"]);
  expect(rows({ attested, nbest: 2 })).toEqual(["a2 1", "b1 0.5", "c1 0.5"]);
  expect(buildDictionary(vocabulary, model, { attested }).map(({ heard }) => heard)).toEqual([
    "yes",
    "otherwise",
    "never",
  ]);
});

test("the kind chooses among the sources, and by default all are used", () => {
  const all = { expert, attested, nbest: 2 };
  expect(rows(all)).toEqual(["a2 1", "e 1", "c1 0.5"]);
  expect(rows({ ...all, kind: "union" })).toEqual(rows(all));
  expect(rows({ ...all, kind: "filtered" })).toEqual(rows({ attested, nbest: 2 }));
  expect(rows({ ...all, kind: "auto" })).toEqual(rows({ nbest: 2 }));
  expect(rows({ expert, nbest: 2 })).toEqual(["a1 0.5", "a2 0.3", "e 1", "c1 0.5", "c2 0.3"]);
  for (const kind of ["filtered", "union", "other"]) expect(() => rows({ kind })).toThrow(RangeError);
});

test.each([
  ["TSV", "read\tR EH1 D\n", 1],
  ["CSV", "word,phones\nread,R_B EH1_I D_E\n", 1],
  ["CMUdict", "read(2) R EH1 D\n", 1],
  ["probabilities", "read 0.25 R EH1 D\n", 0.25],
  ["positions", "read R_B EH1_I D_E\na AH0_S\n", 1],
  ["TSV with positions", "read\tR_B EH1_I D_E\n", 1],
  ["pron_counts", "12 read R_B EH1_I D_E\r\n90 <eps> SIL\r\n", 12],
  ["uniq -c", "\n     12 read\tR EH1 D\n", 12],
])("an aligner's output is read from %s", (_, text, count) => {
  const { entries, skipped } = readAttested(text);
  expect(entries[0]).toMatchObject({ word: "read", phones: ["R", "EH1", "D"], count });
  expect(skipped.filter(({ reason }) => !reason.includes("header"))).toEqual([]);
});

test("a tone of X-SAMPA is no position, and a numeral can be a word", () => {
  expect(readAttested("ma\tm a_B\n").entries[0].phones).toEqual(["m", "a_B"]);
  expect(readAttested("1 W AH N\n", { format: "kaldi" }).entries[0]).toMatchObject({ word: "1", count: 1 });
});
