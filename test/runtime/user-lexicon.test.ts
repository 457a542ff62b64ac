import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, readLexicon } from "../../src/index.js";
import { configure, createAnalyzer, createByteStream, load } from "../../src/runtime/index.js";
import { throughStream } from "../support/engines.js";

const model = load(compile([..."aeéqσςάα"].map((letter) => `${letter} -> x`).join("\n")).bytes);
const pieces = [..."aeéqAEÉQσςΣάΆα", "e\u0301", "q\u0301", "Q\u0301"];
const words = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((items) => items.join(""));

test("a word gets the first entry with its case, or else in any case, or in capitals the first that adds accents", () => {
  const key = (word) => word.normalize().toLowerCase();
  const bare = (word) => key(word).normalize("NFD").replaceAll("\u0301", "");
  // The case of a sigma depends on its place, which is the preparer's business.
  const latin = words.filter((word) => !/\p{sc=Greek}/u.test(word));
  let matches = 0;
  fc.assert(
    fc.property(fc.array(latin, { minLength: 1, maxLength: 60 }), latin, (listed, word) => {
      let entry = listed.findIndex((other) => other.normalize() === word.normalize());
      if (entry < 0) entry = listed.findIndex((other) => key(other) === key(word));
      if (entry < 0 && word === word.toUpperCase()) entry = listed.findIndex((other) => bare(other) === key(word));
      const lexicon = listed.map((other, index) => ({ word: other, phones: [`P${index}`] }));
      const own = configure(model, { lexicon });
      const expected = entry < 0 ? model.transcribe(word) : `P${entry}`;
      if (entry >= 0) matches++;
      expect(own.transcribe(word)).toBe(expected);
      expect(throughStream(createByteStream(own), word)).toBe(expected);
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(matches).toBeGreaterThan(30);
});

test("an entry may have letters that look like the table's own", () => {
  const greek = load(compile("lookalike o -> ο\nο -> o\nλ -> l").bytes);
  const own = configure(greek, { lexicon: { oslo: "X", λo: "Y" } });
  const text = "Oslo λο λo ολ\n";
  expect([own.transcribe(text), throughStream(createByteStream(own), text)]).toEqual(Array(2).fill("X Y Y ol\n"));
});

test("strings, streams and the analyzer match the same entries of several words and signs", () => {
  const phrases = fc
    .array(fc.oneof(words, fc.constantFrom(" ", "-", "'", "\u0001", "2", "\u0301")), { minLength: 1, maxLength: 3 })
    .map((items) => items.join(""));
  let matches = 0;
  fc.assert(
    fc.property(fc.array(phrases, { maxLength: 20 }), fc.array(phrases, { maxLength: 8 }), (all, others) => {
      const listed = all.filter((word) => /\p{L}/u.test(word));
      const own = configure(model, { lexicon: listed.map((word, index) => ({ word, phones: [`P${index}p`] })) });
      const text = [...others, ...listed, ...listed.map((word) => word.toUpperCase())].join(" ");
      const expected = own.transcribe(text);
      const found = expected.match(/P\d+p/g) ?? [];
      matches += found.length;
      for (const wasm of [true, false])
        expect(throughStream(createByteStream(own, { wasm }), text, [7])).toBe(expected);
      const phones = createAnalyzer(own)(text).flatMap((word) => word.phones);
      expect(phones.filter((phone) => phone.startsWith("P"))).toEqual(found);
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(matches).toBeGreaterThan(200);
});

test("what readLexicon gives is a lexicon, and so is an object with its keys as words", () => {
  const say = (lexicon, text) => configure(model, { lexicon }).transcribe(text);
  expect(say(readLexicon("qa\tk a\nqa\tk o\nae\ti"), "qa ae q")).toBe("ka i x");
  expect(say({ format: "f", entries: ["e", "n"], rows: "r" }, "format entries rows")).toBe("f en r");
  expect(() => say("qa\tk a", "qa")).toThrow("`lexicon` must be what `readLexicon` gives");
});
