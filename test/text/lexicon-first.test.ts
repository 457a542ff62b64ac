import { expect, test } from "vitest";
import { configure, readLexicon } from "../../dist/index.js";
import english from "../../dist/languages/en.js";
import normalize from "../../dist/normalize/en.js";
import en from "../../dist/speech/en.js";
import { workspace } from "../support/commands.js";

const read = (words, text) =>
  configure(english, { normalize, format: "words", lexicon: words.map((word) => [word, "x"]) }).transcribe(text);

test.each([
  [["SQL", "k8s", "C++", ".NET", "R&D"], "SQL's k8s, C++ .NET (R&D) 5", "SQL's k8s, C++ .NET (R&D) five"],
  [["sql", "Windows 11"], "SQL on Windows 11, 11", "SQL on Windows 11, eleven"],
  [["GB", "911"], "5 GB, 911, $911", "five GB, 911, nine hundred eleven dollars"],
  [
    ["million", "st", "m", "may"],
    "$5 million, 21st, 2 m, 3 May",
    "five million dollars, twenty-first, two meters, the third of May",
  ],
])("the entries %j stand in %s", (words, text, expected) => expect(read(words, text)).toBe(expected));

test("a short entry in lower case is not meant for capitals", () => {
  expect(read(["us"], "the US")).toBe(read([], "the US"));
});

test("entries that differ in case are told apart, and any other spelling takes the first", () => {
  const model = configure(english, { lexicon: { Nice: "n i s", nice: "n aɪ s" } });
  expect(model.transcribe("nice Nice NICE")).toBe("naɪs nis nis");
});

test("the dot or mark of an entry ends no sentence", () => {
  const speaker = en.with({ lexicon: { Dr: "d", "Abt.": "a", "Yahoo!": "j" } });
  expect(speaker.sentences("Ask Dr. Li of Abt. Nine at Yahoo! Mail. Go.")).toHaveLength(2);
});

const PLS = `<lexicon version="1.0" alphabet="ipa">
<lexeme><grapheme>tmrw</grapheme><grapheme>2moro</grapheme><alias>at 9 tomorrow</alias></lexeme>
<lexeme><grapheme>nine</grapheme><phoneme>nun</phoneme></lexeme></lexicon>`;

test("an alias is normalized, takes the lexicon's phones, and has the span of its word", () => {
  const [{ words }] = en.with({ lexicon: readLexicon(PLS) }).sentences("Tmrw or 2moro");
  expect(words.map(({ text }) => text)).toEqual(["Tmrw", "Tmrw", "Tmrw", "or", "2moro", "2moro", "2moro"]);
  expect(words[1].phones).toBe("nuːn");
});

test("the command takes aliases without --normalize, and reports no skipped row", () => {
  const { stdout, stderr } = workspace({ "u.pls": PLS }).fstRun(
    ["en", "--lexicon", "u.pls", "--format", "words"],
    "tmrw!\n",
  );
  expect([stdout, stderr]).toEqual(["at 9 tomorrow!\n", ""]);
});
