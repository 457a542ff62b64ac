import { describe, expect, test } from "vitest";
import { createWordCounter } from "../../src/dictionary/vocabulary.js";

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

  test.each([
    [{ letters: "'" }, "’a'o, 'a’o ' la'", "'a'o:2 la':1"],
    [{ letters: "ʼ" }, "'ʼaʼ'", "ʼaʼ:1"],
    [{ letters: ":" }, "ka:k ka: : a,b", "a:1 b:1 ka::1 ka:k:1"],
    [{ letters: "1234" }, "ma3 ni3hao3 1234 mp5", "ma3:1 ni3hao3:1"],
    [{ letters: "]^\\-" }, "a]b^ c\\", "a]b^:1 c\\:1"],
    [{ language: "tr" }, "Irmak ırmak İl il", "il:2 ırmak:2"],
  ])("with %j, %s", (options, text, expected) => expect(listed(count(text, options).words)).toBe(expected));

  test("a run of marks that would take minutes to normalise is damage", () => {
    const { words, dropped } = count(`a${"\u0301\u0323".repeat(300_000)},b c${"\u0301\u200b\u0323".repeat(300_000)}`);
    expect([listed(words), dropped.damaged]).toEqual(["b:1", 2]);
  });

  test("case can be kept", () => {
    expect(listed(count("Polish polish polish", { keepCase: true }).words)).toBe("polish:2 Polish:1");
  });
});
