import { expect, test } from "vitest";
import { readLexicon } from "../../../src/lexicon/read/read.js";
import { SAMPLES } from "../samples.js";

const SYLLABLES = [..."ptkmnsl"].flatMap((onset) => [..."aeiou"].map((vowel) => onset + vowel));
const WORDS = SYLLABLES.flatMap((first) => SYLLABLES.slice(0, 9).map((second) => first + second));
const spaced = (word) => [...word].join(" ");
const lexicon = (phonesOf) => WORDS.map((word, at) => `${word}\t${phonesOf(word, at)}\n`).join("");

test.each([
  ["unspaced X-SAMPA", "tomato\tt@mA:toU\nshow\tSoU\n", undefined, /signs that IPA lacks.*Line 1/],
  ["a column of Greek", "water\tνερό\nbread\tψωμί\n", undefined, /signs that IPA lacks/],
  ["flags", "om Om $u+\nsom sOm $u\n", "kaldi", /belong to no phone/],
  ["Scheme", '("tak" nil (((t a k) 1)))\n', "kaldi", /belong to no phone/],
  ["lists of Python", "cat\t['k', 'a', 't']\n", "wikipron", /belong to no phone/],
  ["parts of speech", "table\tNN\nthink\tVB\n", undefined, /single phone/],
  ["definitions", "ox\talargedomesticatedanimalwithhorns\n", undefined, /far more phones/],
  ["whole words", lexicon((word) => `${word} ${word}`), "wikipron", /too many different/],
  ["rows without their words", WORDS.map(spaced).join("\n"), undefined, /single letter/],
  ["a column sorted alone", lexicon((_, at) => spaced(WORDS[(at * 101) % WORDS.length])), undefined, /do not follow/],
])("%s in place of phones give a warning", (_, text, format, warning) => {
  expect(readLexicon(text, { format }).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ...Object.entries(SAMPLES),
  ["many words", lexicon(spaced)],
  ["X-SAMPA", 'cat\t" k { t\nbutton\tb V ? n=\nrare\tr\\ E@\n'],
  ["one word", "eaux\to\n"],
  ["Chinese", "中\tʈʂ ʊ ŋ ˥\n国\tk w o ˧˥\n"],
  ["noises", "<noise> spn\n[laughter] spn\nat a t\n"],
])("a lexicon of %s gives none", (_, text) => expect(readLexicon(text).warnings).toEqual([]));
