import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isVowel, withoutStress } from "../../../src/lexicon/phones.js";
import { readLexicon } from "../../../src/lexicon/read/read.js";
import { segment } from "../../../src/lexicon/segment.js";

const phonesIn = (text) => readLexicon(text).entries.map(({ phones }) => phones.join(" "));

describe("unspaced IPA", () => {
  test.each([
    ["stress moves to the vowel", "ˌka.ˈstɾo", "k ˌa s t ɾ ˈo"],
    ["stress passes a glide", "ˈmi̯a", "m i̯ ˈa"],
    ["stress lands on a syllabic consonant", "ˈkr̩k", "k ˈr̩ k"],
    ["stress does not cross into the next word", "taˈ ta", "t a t a"],
    ["marks, length and modifiers stay with their base", "kʷʰɔ̃ːɹə˞", "kʷʰ ɔ̃ː ɹ ə˞"],
    ["a tie bar joins two letters", "t͡ʃʰad͜z", "t͡ʃʰ a d͜z"],
    ["a leading modifier joins what follows", "ⁿda", "ⁿd a"],
    ["a tone contour is one phone", "ma˧˥", "m a ˧˥"],
    ["so is a broken tone, and one in digits", "ma˧ˀ˥ ma⁵¹ ma35", "m a ˧ˀ˥ m a ⁵¹ m a 35"],
    ["an apostrophe is stress, and a colon length", "bɛt'ɑ:la", "b ɛ t ˈɑː l a"],
    ["links and brackets are no phones", "/le.z‿a(m)i(ː)/", "l e z a m iː"],
    ["the result is NFC", "c\u0327e\u0303", "\u00e7 \u1ebd"],
  ])("%s", (_, ipa, phones) => expect(segment(ipa).join(" ")).toBe(phones));
});

test("a vowel is a phone that can carry a syllable", () => {
  expect(["ˈa", "ẽ", "aɪ̯", "n̩", "i̯", "j", "ç", "kʷ"].filter(isVowel)).toEqual(["ˈa", "ẽ", "aɪ̯", "n̩"]);
  expect(["ˈa", "ˌeː", "t"].map(withoutStress)).toEqual(["a", "eː", "t"]);
});

describe("a lexicon", () => {
  test("keeps spaced phones as they are, even in a row with one", () => {
    expect(phonesIn("tie\ttʰ aɪ\neye\taɪ\ncat\tK AE1 T\n")).toEqual(["tʰ aɪ", "aɪ", "K AE1 T"]);
  });

  test("takes a space in unspaced IPA as the end of a word", () => {
    expect(phonesIn("il a\til a\nlà-bas\tla ba\nà eau\ta o\n")).toEqual(["i l a", "l a b a", "a o"]);
  });

  test("lists each row that gives no entry, with its line", () => {
    const { entries, skipped, rows } = readLexicon("ab\tab\tnoun\r\n\r\nba\n\tab\nbb\t.\naa\taa, ab\n", { file: "x" });
    expect(entries).toEqual([{ word: "ab", phones: ["a", "b"], file: "x", line: 1 }]);
    expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual(
      [/^3 no tab/, /^4 no word/, /^5 "bb" has no phones/, /^6 "aa" has a comma/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
    expect(rows).toBe(5);
  });

  test("accounts for every row of any text", () => {
    const texts = fc.string({ unit: fc.constantFrom(..."at \t\t\nˈ.ʰ(,\u0361\u0303"), size: "medium" });
    const property = fc.property(texts, (text) => {
      const { entries, skipped } = readLexicon(text, { format: "wikipron" });
      expect(entries.length + skipped.length).toBe(text.split("\n").filter((line) => line.trim()).length);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
