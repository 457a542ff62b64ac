import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, load, readLexicon } from "../../dist/index.js";
import el from "../../dist/speech/el.js";
import en from "../../dist/speech/en.js";
import { createSpeaker, phonemize } from "../../dist/speech.js";
import { inRepository } from "../support/commands.js";
import { idsFor, voiceFor } from "../support/voices.js";

const toy = createSpeaker(load(compile("language xx\na -> a\nb -> b\nc -> ç\ni -> ɪ").bytes));
const phonesOf = (speaker, text) => speaker.sentences(text).map(({ phones }) => phones);
const textsOf = (speaker, text) => speaker.sentences(text).map((sentence) => sentence.text);

describe("sentences", () => {
  test.each([
    ["Dr. Smith paid $3.50.", "Then he left!", "Why?"],
    ["J. K. Rowling lives in the U.S. now.", "So do we.", "Really."],
    ['"Stop."', "(He did.)", "Well... maybe not…", "Fine"],
    ["See example.com on Jan. 5 at 3 p.m. sharp.", "it is free."],
    ["Say [[a. B? c]] now.", "An open [[ is text.", "Yes."],
  ])("%s %s", (...sentences) => {
    expect(textsOf(en, sentences.join(" "))).toEqual(sentences);
  });

  test("a line end closes a sentence, and one without words is left out", () => {
    expect(textsOf(toy, "ab\r\n\r\n***\n  ba  ")).toEqual(["ab", "ba"]);
  });

  test("only the punctuation that voices know stays, and phones are in NFD", () => {
    expect(phonesOf(toy, '«a» ,b: (c);a-b — a/b?! "a…"')).toEqual(["a, b: c\u0327; ab; a b?", "a."]);
  });

  test("the Greek question mark and semicolon become those that voices know", () => {
    const marks = phonesOf(el, "Ναι· όχι; Ναι\u037e Ναι.").map((phones) => phones.replace(/[^;?.]/g, ""));
    expect(marks).toEqual([";?", "?", "."]);
  });

  test("a long sentence is cut at a clause, or else at a word, or else inside one", () => {
    const short = toy.with({ maxSigns: 12 });
    expect(phonesOf(short, "ab, ab ab ab ab ab ab.")).toEqual(["ab, ", "ab ab ab ab", "ab ab."]);
    expect(textsOf(short, "(ab, ab ab ab ab ab ab.)")).toEqual(["(ab,", "ab ab ab ab", "ab ab.)"]);
    expect(phonesOf(short, `${"a".repeat(15)}!`)).toEqual(["a".repeat(10), "aaaaa!"]);
  });

  test("text that never ends a sentence comes out all the same, whole and within the limit", () => {
    const stream = toy.stream();
    const early = stream.push("ab [[x y]] ".repeat(2000));
    expect(early.length).toBeGreaterThan(20);
    const all = [...early, ...stream.end()];
    expect(all.map(({ phones }) => phones).join(" ")).toBe("ab x y ".repeat(2000).trim());
    expect(Math.max(...all.map(({ codePoints }) => codePoints.length))).toBeLessThanOrEqual(510);
  });
});

describe("text in pieces", () => {
  test("a sentence comes as soon as it is known to be complete", () => {
    const stream = en.stream();
    const pieces = ["Hello the", "re.", " ", "Ask Dr. ", "Jones for 3.", "5 more! N", "ow"];
    const given = [...pieces.map(stream.push), stream.end()].map((ready) => ready.map(({ text }) => text).join());
    expect(given).toEqual(["", "", "Hello there.", "", "", "Ask Dr. Jones for 3.5 more!", "", "Now"]);
  });

  test("the sentences do not depend on where the pieces are cut", async () => {
    const bits = ["Dr.", "etc.", "word", "He", "A", "5", ".", "...", "?", '"', " ", " ", "\n", "[[", "]]", "😀", ","];
    const texts = fc.array(fc.constantFrom(...bits), { minLength: 10, maxLength: 30 }).map((all) => all.join(""));
    let several = 0;
    for (const text of fc.sample(texts, { seed: 1, numRuns: 200 })) {
      const followed = [];
      for await (const sentence of en.follow(text.split(""))) followed.push(sentence);
      expect(followed, text).toEqual(en.sentences(text));
      for (const span of followed.flatMap((sentence) => [sentence, ...sentence.words]))
        expect(text.slice(span.start, span.end)).toBe(span.text);
      if (followed.length > 1) several++;
    }
    expect(several).toBeGreaterThan(50);
  });
});

describe("voices", () => {
  const voice = voiceFor("xx", [..."ab .c", "aɪ", "k"]);

  test("each id leads to its word's span", () => {
    const [, { ids, wordOfId, words }] = toy.with({ voice }).sentences("a! ab [[k]].");
    expect(ids).toEqual(idsFor(voice, "ab k."));
    expect(wordOfId).toEqual([-1, -1, 0, 0, 0, 0, -1, -1, 1, 1, -1, -1, -1]);
    expect(words.map(({ start, end }) => [start, end])).toEqual([
      [3, 5],
      [6, 11],
    ]);
  });

  test("the voice's own maps replace signs, then merge them", () => {
    const mapped = { ...voice, phoneme_map: { b: ["k", "a"] }, vowel_clusters: [["a", "ɪ"]] };
    expect(toy.with({ voice: mapped }).sentences("bi")[0].ids).toEqual(idsFor(voice, ["k", "aɪ"]));
  });

  test("what is left out is warned of once", () => {
    const warnings = [];
    const speaker = toy.with({ voice: JSON.stringify(voice), onWarning: (message) => warnings.push(message) });
    expect(phonemize("cc zz. C", speaker)).toEqual([[99, 99, 46], [99]]);
    expect(warnings).toEqual([expect.stringContaining('"z" (U+007A)'), expect.stringContaining("U+0327")]);
  });

  test.each([
    ["en-us", []],
    ["en", [expect.stringContaining("accent")]],
    ["en-gb-x-rp", [expect.stringContaining("accent")]],
    ["fr", [expect.stringContaining("another language")]],
  ])("English with a voice for %s", (tag, expected) => {
    const warnings = [];
    en.with({ voice: voiceFor(tag), onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual(expected);
  });

  test.each([
    ["", "not JSON"],
    ["[]", "no phoneme_id_map"],
    [{ ...voice, phoneme_type: "text" }, "takes no phones"],
    [{ phoneme_id_map: { _: [0], $: [2] } }, 'lacks "^"'],
    [{ phoneme_id_map: { a: ["1"] } }, 'give "a" a list of whole numbers'],
    [{ phoneme_id_map: { a: ["1"] } }, 'without quotes and none negative, not ["1"]'],
    [" \n", "it is empty"],
    ["<!DOCTYPE html>", "does not start with {"],
    ['```json\n{"a": 1}\n```', /^line 1: .*code fence/],
    ['{"#": "//",\r\n// slower\r\n"a": 1}', /^line 2: .*comment/],
    ['\ufeff{"\'": ",]",\n"a": [1],\n}', /^line 2: .*a comma follows the last item/],
    ['{\r\r"a": NaN}', /^line 3: .*NaN/],
    ["{\n'a': 1}", /^line 2: .*wrong quotes/],
    ['{\n"a": None}', /^line 2: .*Python/],
    ['{"a": 1\n"b": 2}', /^line 2: /],
    ['{"a": {"b": 1}', "ends before its last }"],
    [{ ...voice, phoneme_map: [] }, "phoneme_map must be an object"],
    [{ ...voice, vowel_clusters: ["aɪ"] }, "vowel_clusters must be"],
  ])("a bad voice is refused: %#", (bad, cause) => {
    expect(() => toy.with({ voice: bad })).toThrow(cause);
  });
});

test("a speaker takes what readLexicon gives", () => {
  expect(phonesOf(en.with({ lexicon: readLexicon("cat\td ˈɑ ɡ") }), "cat")).toEqual(
    phonesOf(en.with({ lexicon: { cat: "d ˈɑ ɡ" } }), "cat"),
  );
  expect(phonesOf(toy.with({ lexicon: readLexicon("ab\tk o") }), "ab a")).toEqual(["ko a"]);
});

describe("following a stream that is not iterable, as in Safari", () => {
  const streamOf = (source) => Object.assign(new ReadableStream(source), { [Symbol.asyncIterator]: undefined });
  async function follow(stream, most = Infinity) {
    const texts = [];
    for await (const { text } of toy.follow(stream)) if (texts.push(text) === most) break;
    return texts;
  }

  test("gives every sentence", async () => {
    const pieces = ["a", "b! b", "a"];
    const stream = streamOf({
      pull: (source) => (pieces.length > 0 ? source.enqueue(pieces.shift()) : source.close()),
    });
    expect([await follow(stream), stream.locked]).toEqual([["ab!", "ba"], false]);
  });

  test("cancels and releases it when the consumer stops", async () => {
    let cancelled = 0;
    const stream = streamOf({ pull: (source) => source.enqueue("ab! "), cancel: () => void cancelled++ });
    expect([await follow(stream, 2), cancelled, stream.locked]).toEqual([["ab!", "ab!"], 1, false]);
  });

  test("passes its error on, and releases it", async () => {
    const stream = streamOf({ pull: (source) => source.error(new Error("offline")) });
    await expect(follow(stream)).rejects.toThrow("offline");
    expect(stream.locked).toBe(false);
  });

  test("says to decode a stream of bytes", () =>
    expect(follow(new Blob(["ab"]).stream())).rejects.toThrow("TextDecoderStream"));
});

test("wrong arguments are named", () => {
  expect(() => phonemize("a", "en-us")).toThrow("rulec/speech/en");
  expect(() => toy.sentences(1)).toThrow("the text must be a string");
  expect(() => toy.with({ maxSigns: 0 })).toThrow("`maxSigns` must be");
  expect(() => toy.with({ limit: 1 })).toThrow("no option `limit`");
});

test("a speaker from `with` works in the same kernel, which stays small", () => {
  const model = load(readFileSync(inRepository("compiled/english.fst")));
  const speaker = createSpeaker(model);
  for (const one of [speaker, speaker.with({ maxSigns: 100 })]) one.sentences("The first edition was quite small.");
  const sizes = [...model.table.kernels.values()].map(({ words }) => words.byteLength);
  expect(sizes).toHaveLength(1);
  expect(sizes[0]).toBeLessThan(12e6);
});
