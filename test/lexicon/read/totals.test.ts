import { expect, test } from "vitest";
import { readLexicon, readVocabulary } from "../../../src/index.js";
import { readWithoutTotal } from "../../../src/lexicon/read/totals.js";

function read(text) {
  const { words, total } = readWithoutTotal(text, readVocabulary, (all) => all.map(({ count }) => count));
  return [words.map(({ word }) => word).join(" "), total?.line];
}

test.each([
  ["the\t1200\ncat\t34\nTotal\t1234\n", 3],
  ['word,count\nthe,1200\ncat,34\n,\nGrand Total,"1,234"\n', 5],
  ["rank,word,count\n1,the,1200\n2,cat,34\nTotal,,1234\n", 4],
  ["  1200 the\n    34 cat\n  1234 total\n", 3],
  ["Σύνολο;1234\nthe;1200\ncat;34\n", 1],
  ["the 1200\ncat 34\nTOTAL: 99000\n", 3],
  ["the\ncat\nTotal: 2 words\n", 3],
])("the total of %j is no word", (text, line) => expect(read(text)).toEqual(["the cat", line]));

test.each([
  ["the 1200\ncat 34\nTotal 7\n", "the cat Total"],
  ["a 1\nthe 2\ntotal 9\n", "a the total"],
  ["the 1\ntotal 1\n", "the total"],
  ["the\ncat\nTotal\n", "the cat Total"],
])("%j has no total", (text, words) => expect(read(text)).toEqual([words, undefined]));

test.each(["Total\t2", "Total:\t2 words", "Sum\t=COUNTA(B1:B2)"])("a lexicon skips %j, and keeps the word", (row) => {
  const { entries, skipped } = readLexicon(`cat\tk æ t\ntotal\tt oʊ t ə l\n${row}\n`);
  expect(entries.map(({ word }) => word)).toEqual(["cat", "total"]);
  expect(skipped).toMatchObject([{ line: 3, reason: "a row of totals" }]);
});
