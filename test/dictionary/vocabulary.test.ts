import { describe, expect, test } from "vitest";
import { createWordCounter } from "../../src/dictionary/vocabulary.js";
import { readVocabulary } from "../../src/dictionary/word-counts.js";

function count(text, options = {}) {
  const counter = createWordCounter(options);
  counter.add(text);
  return counter.vocabulary();
}
const listed = (words) => words.map(({ word, count }) => `${word}:${count}`).join(" ");

describe("counting", () => {
  test.each([
    ["«Casa», casa. (CASA) casa!", "casa:3"],
    ["d’água d'a\u0301gua guarda\u2011chuva 'guarda-chuva'", "d'água:2 guarda-chuva:2"],
    ["b—a b...a b--a b/a b,a", "a:5 b:5"],
    ["«Ό,τι» ό,τι λό\u00adγος", "ό,τι:2 λόγος:1"],
    ["हिन्दी। 你好，你好。", "你好:2 हिन्दी:1"],
    ["می\u200cروم می\u200cروم میروم", "می\u200cروم:3"],
    ["I — col·lecció🙂", "col·lecció:1 i:1"],
  ])("%s", (text, expected) => expect(listed(count(text).words)).toBe(expected));

  test("each dropped token is charged to one filter", () => {
    const { words, dropped } = count("a a b e.g. http://x.org/path mp3 ٣ C++ NATO ΕΕ x\ufffdy", { minCount: 2 });
    expect(listed(words)).toBe("a:2");
    expect(dropped).toEqual({ damaged: 1, dot: 2, digit: 2, edge: 1, capitals: 2, rare: 1 });
  });

  test("case can be kept", () => {
    expect(listed(count("Polish polish polish", { keepCase: true }).words)).toBe("polish:2 Polish:1");
  });
});

describe("reading", () => {
  test.each([
    "casa\t12\nsol\t3\n",
    "\ufeffcasa 10\r\n\r\nsol 3\r\ncasa 2",
    'word;count\n"casa";"12"\n;\nsol;3',
    "casa\t\t1.2E+01\nsol\t\t3\t\n",
    "     12 casa\n      3 sol\n",
  ])("%j has counts", (text) => expect(listed(readVocabulary(text))).toBe("casa:12 sol:3"));

  test("a bare list may have phrases and numbers", () => {
    expect(listed(readVocabulary("word\nroute 66\nό,τι\n=1+1"))).toBe("word:1 route 66:1 ό,τι:1 =1+1:1");
  });

  test.each(["a\t1\nb\t1.234\nc\t2\nd\t3", "a\nb\tb e\nc"])("%j is refused with its line", (text) => {
    expect(() => readVocabulary(text)).toThrow(expect.objectContaining({ name: "LexiconError", line: 2 }));
  });
});
