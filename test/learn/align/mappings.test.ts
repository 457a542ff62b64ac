import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { align } from "../../../src/learn/align/align.js";
import { alignByMappings } from "../../../src/learn/align/align-mappings.js";
import { parseMappings } from "../../../src/learn/align/mappings.js";
import { createWordKey } from "../../../src/lexicon/entry.js";
import { RuleError } from "../../../src/rules/diagnostics/catalogue.js";
import { inRepository } from "../../support/commands.js";

const SAMPLE = readFileSync(inRepository("test/fixtures/sample.map"), "utf8");
const GREEK = readFileSync(inRepository("rules/greek/greek.map"), "utf8");
const entry = (word, phones) => ({ word, phones: phones.split(" "), file: "words.tsv", line: 7 });

function cut(table, word, phones) {
  const { aligned, failed } = alignByMappings([entry(word, phones)], parseMappings(table));
  return failed[0]?.reason ?? aligned[0].graphones.map((one) => `${one.letters}:${one.phones.join("+")}`).join("|");
}

test("a line allows every string of its target, and lines add up", () => {
  const { units, warnings } = parseMappings("class V = a ou\n<V>h? -> a\n(a|b{2,3}) -> x y\na -> a\n[^abou] -> h");
  expect(warnings).toEqual([]);
  expect(Object.fromEntries(units)).toEqual({
    a: [["a"], ["x", "y"]],
    ah: [["a"]],
    ou: [["a"]],
    ouh: [["a"]],
    bb: [["x", "y"]],
    bbb: [["x", "y"]],
    h: [["h"]],
  });
});

test.each([
  ["a -> a\nb -> b / _ a", "t.map:2:1: error: a mapping cannot have a context"],
  ["a -> a / #? _", "cannot have a context"],
  ["a -> ∅", "Join the silent letter"],
  ["a -> a\ntest a = a", "cannot hold a `test`"],
  ["a -> a\n[abcdefghij]{32} -> a", "t.map:2:1: error: written out up to this line"],
  ["<V> -> a", "there is no class"],
  ["// nothing", "has no mappings"],
])("the table %j is refused", (source, message) => {
  expect(() => parseMappings(source, { file: "t.map" })).toThrow(RuleError);
  expect(() => parseMappings(source, { file: "t.map" })).toThrow(message);
});

test.each([
  ["the longest unit goes first", "shack", "ʃ æ k", "sh:ʃ|a:æ|ck:k"],
  ["a shorter unit is tried when the phones differ", "mishap", "m ɪ s h æ p", "m:m|i:ɪ|s:s|h:h|a:æ|p:p"],
  ["a dead end is backed out of", "misspa", "m ɪ s s p æ", "m:m|i:ɪ|s:s|s:s|p:p|a:æ"],
  ["letters stay unfolded", "SE\u0301X", "s ɛ k s", "s:s|é:ɛ|x:k+s"],
  ["what is folded away joins a neighbour", "-a-x -a-", "æ k s æ", "-a-:æ|x:k+s| :|-a-:æ"],
  ["a space stands alone", "a  - a", "æ æ", "a:æ| :|-:| :|a:æ"],
  ["stress is kept", "maxim", "m ˈæ k s ˌɪ m", "m:m|a:ˈæ|x:k+s|i:ˌɪ|m:m"],
  ["a lone stress mark goes with the next phone", "ama", "æ ˈ m æ", "a:æ|m:ˈ+m|a:æ"],
])("%s", (_, word, phones, expected) => {
  expect(cut(SAMPLE, word, phones)).toBe(expected);
});

test("a table with stress marks must match them", () => {
  expect(cut("á -> ˈa\na -> a", "áa", "ˈa a")).toBe("á:ˈa|a:a");
  expect(cut("á -> ˈa\na -> a", "áa", "a ˈa")).toContain("no mapping fits");
});

test("a unit can be a combining mark, but not a part of a fold's replacement", () => {
  expect(cut("q -> k\n\\u{301} -> j", "q\u0301", "k j")).toBe("q:k|\u0301:j");
  expect(cut("fold æ -> ae\na -> a\ne -> e\nae -> a e", "æ", "a e")).toBe("æ:a+e");
  expect(cut("fold æ -> ae\na -> a\ne -> e", "æ", "a e")).toContain("no mapping fits");
});

test.each([
  ["m ɪ p", "no mapping fits at the letters `ap` and the phones `ɪ p`"],
  ["m æ", "no phones are left for the letters `p`"],
  ["m æ p s", "no letters are left for the phones `s`"],
])("the failure of map as %s says where it got stuck", (phones, reason) => {
  expect(align([entry("Map", phones)], { mappings: parseMappings(SAMPLE) })).toEqual({
    aligned: [],
    failed: [{ file: "words.tsv", line: 7, text: "Map", reason: `cannot be aligned: ${reason}` }],
  });
});

test("a word with countless dead ends fails at its furthest point", () => {
  expect(cut("aa? -> a\na -> a a", `${"a".repeat(200)}b`, `${"a ".repeat(200)}c`)).toContain("`b` and the phones `c`");
});

test("an entry made of mappings aligns, and its graphones cover its key and phones", () => {
  const mappings = parseMappings(SAMPLE);
  const pairs = [...mappings.units].flatMap(([unit, allowed]) => allowed.map((phones) => [unit, phones]));
  const piece = fc.tuple(fc.constantFrom(...pairs), fc.constantFrom("", "", "-", " ", " - ", "\u00ad"));
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
      const word = pieces.map(([[unit], gap]) => gap + unit.replace("e", "É")).join("");
      const phones = pieces.flatMap(([[, given]]) => given);
      const [{ graphones }] = alignByMappings([entry(word, phones.join(" "))], mappings).aligned;
      expect(graphones.map((one) => one.letters).join("")).toBe(createWordKey()(word));
      expect(graphones.flatMap((one) => one.phones)).toEqual(phones);
    }),
  );
});

test.each([
  ["διαβαίνω", "ð ʝ a v e n o", "δ:ð|ι:ʝ|α:a|β:v|αί:e|ν:n|ω:o"],
  ["Εύβοιας", "e v i a s", "ε:e|ύβ:v|οι:i|α:a|ς:s"],
  ["αγκινάρα", "a ŋ ɟ i n ˈa ɾ a", "α:a|γκ:ŋ+ɟ|ι:i|ν:n|ά:ˈa|ρ:ɾ|α:a"],
  ["μαλλιού", "m a ʎ u", "μ:m|α:a|λλι:ʎ|ού:u"],
])("the Greek table aligns %s", (word, phones, expected) => {
  expect(cut(GREEK, word, phones)).toBe(expected);
});
