import { expect, test } from "vitest";
import { readFrequencies, readVocabulary } from "../../src/dictionary/word-counts.js";

const listed = (text) =>
  readVocabulary(text)
    .map(({ word, count }) => `${word}:${count}`)
    .join(" ");

test.each([
  "casa\t1200\nsol\t3\n",
  "\ufeffcasa 1198\r\n\r\nsol 3\r\ncasa\t2",
  'word;count\n"casa";"1200"\n;\nsol;3',
  "casa\t\t1.2E+03\nsol\t\t3\t\n",
  "   1200 casa\n      3 sol\n",
  "1200,casa\n3,sol\n",
  "casa,1200,noun\nsol,3,\n",
  "1\tcasa\t1200\n2\tsol\t3\n",
  "sep=;\ncasa;1\u00a0200\nsol;3,0\n",
  "# from subtitles\nword count\ncasa 1200\nsol 3\n",
  "Palavras\n\nrank,Frequência,palavra\n1,1200,casa\n2,3,sol\n",
])("word lists and frequency files may be %j", (text) => {
  expect(listed(text)).toBe("casa:1200 sol:3");
  expect(Object.fromEntries(readFrequencies(text))).toEqual({ casa: 1200, sol: 3 });
});

test("a bare list may have phrases and numbers, or an empty second column", () => {
  expect(listed("word\nroute 66\nό,τι\n=1+1")).toBe("word:1 route 66:1 ό,τι:1 =1+1:1");
  expect(listed("casa,\nsol,\n")).toBe("casa:1 sol:1");
});

test("frequencies may be fractions, and add up over case and the forms of sigma", () => {
  expect(Object.fromEntries(readFrequencies("της\t0.25\nΤΗΣ\t1,5\nνα\t1.125\n"))).toEqual({ της: 1.75, να: 1.125 });
});

test.each([
  ["a\t1\nb\t1.234\nc\t2\nd\t3", 2],
  ["a,1\nb,1,234\nc,2\nd,3", 2],
  ["word,count\nb,1,234\nc,2\n", 2],
  ["a\nb\tb e\nc", 2],
  ["casa,noun\nsol,noun\n", 1],
])("%j is refused with its line", (text, line) => {
  for (const read of [readVocabulary, readFrequencies])
    expect(() => read(text)).toThrow(expect.objectContaining({ name: "LexiconError", line }));
});
