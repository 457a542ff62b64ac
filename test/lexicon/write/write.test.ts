import fc from "fast-check";
import { expect, test } from "vitest";
import { OUTPUT_FORMATS } from "../../../src/lexicon/formats.js";
import { readLexicon } from "../../../src/lexicon/read/read.js";
import { writeLexicon } from "../../../src/lexicon/write/write.js";
import { shown } from "../samples.js";

const entry = (word, phones, probability) => ({ word, phones: phones.split(" "), probability });
const ENTRIES = [entry("eux", "2"), entry("os", "O s", 1), entry("os", "o", 0.25)];

test.each([
  ["tsv", "eux\t2\nos\t1.0\tO s\nos\t0.25\to\n"],
  ["cmudict", "eux 2\nos O s\nos(2) o\n"],
  ["kaldi", "eux 2\nos O s\nos o\n"],
  ["lexiconp", "eux 1.0 2\nos 1.0 O s\nos 0.25 o\n"],
  ["mfa", "eux\t2\nos\t1.0\tO s\nos\t0.25\to\n"],
])("%s has its own layout", (format, text) => expect(writeLexicon(ENTRIES, format).text).toBe(text));

test("PLS has the required attributes, a lexeme for each word, and markup as text", () => {
  const { text, warnings } = writeLexicon([...ENTRIES, entry("<b>&]]>", "b")], "pls", { language: "fr" });
  expect(text).toContain('xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="x-sampa" xml:lang="fr">');
  expect(text.match(/<lexeme>/g)).toHaveLength(3);
  expect(text).toContain("<grapheme>&lt;b&gt;&amp;]]&gt;</grapheme>");
  expect(warnings).toEqual([expect.stringContaining("no place for probabilities")]);
});

test.each([
  ["kaldi", entry("a b", "a"), /space/],
  ["kaldi", entry("<eps>", "a"), /reserves that word/],
  ["kaldi", entry("a", "a_B"), /reserves phones/],
  ["kaldi", entry("eux", "2"), /repeats/],
  ["lexiconp", entry("a", "a", 0), /above 0/],
  ["cmudict", entry("a(2)", "a"), /variant/],
  ["cmudict", entry("a", "a #"), /comment/],
  ["kaldi", entry("a(2)", "a"), /variant/],
  ["cmudict", entry("<s>", "SIL"), /PocketSphinx/],
  ["cmudict", entry("</s>", "SIL"), /PocketSphinx/],
  ["cmudict", entry("<sil>", "SIL"), /PocketSphinx/],
  ["mfa", entry("a", "a", 0.001), /at least 0.01/],
  ["mfa", entry("y", "1 m"), /for a probability/],
  ["tsv", entry("a\tb", "a"), /stray spaces/],
  ["pls", entry("a\x01", "a"), /U\+0001/],
])("%s reports what it cannot hold (%#)", (format, odd, reason) => {
  const { text, skipped } = writeLexicon([...ENTRIES, odd], format);
  expect(skipped).toEqual([{ entry: odd, reason: expect.stringMatching(reason) }]);
  expect(text).toBe(writeLexicon(ENTRIES, format).text);
});

test("a file that would be misread gets a first line that settles it, or else a warning", () => {
  expect(writeLexicon([entry("eye", "aɪ")], "tsv").text).toBe("word\tspaced phones\neye\taɪ\n");
  expect(writeLexicon([entry("a,b", "a")], "cmudict").text).toBe(";;; CMUdict format\na,b a\n");
  expect(writeLexicon([entry("a,b", "a")], "kaldi").warnings).toEqual([expect.stringContaining('`format: "kaldi"`')]);
});

test.each(OUTPUT_FORMATS)("%s keeps a recogniser's noises", (format) => {
  const noises = [entry("<unk>", "spn"), entry("[laughter]", "spn"), entry("!SIL", "sil"), entry("ab", "a b")];
  expect(shown(readLexicon(writeLexicon(noises, format).text).entries)).toEqual(shown(noises));
});

test.each([
  ["t͡ʃ ˈaɪ̯ θ ˧˥ kʷʰ", "ipa"],
  ["k a ts ai", "ipa"],
  ["K AE1 T ER0", "x-arpabet"],
  ["k ae t sh", "x-arpabet"],
  ['"t @ tS aI r\\ 2: a~ t_h n=', "x-sampa"],
  ["rt u0 2:", "x-unknown"],
  ["zh ang1", "x-unknown"],
  ["a_B t_I AH0_E", "x-unknown"],
  ["ʃ ˈA:", "x-unknown"],
  ["м а", "x-unknown"],
])("PLS calls the phones %s %s", (phones, alphabet) => {
  const { text, warnings } = writeLexicon([entry("<unk>", "spn"), entry("a", phones)], "pls");
  expect(text).toContain(` alphabet="${alphabet}"`);
  expect(warnings).toEqual(alphabet === "x-unknown" ? [expect.stringContaining("`alphabet`")] : []);
});

test("an alphabet that is given is written, with a warning if the phones are not in it", () => {
  const { text, warnings } = writeLexicon([entry("cat", "K AE1 T")], "pls", { alphabet: "ipa" });
  expect(text).toContain('alphabet="ipa"');
  expect(warnings).toEqual([expect.stringContaining('"K" does not look like')]);
});

const lexicons = (word, phone, minLength) =>
  fc.array(
    fc.record({
      word: fc.string({ unit: fc.constantFrom(...word), minLength: 1, maxLength: 3 }),
      phones: fc.array(fc.constantFrom(...phone), { minLength: 1, maxLength: 4 }),
      probability: fc.constantFrom(undefined, undefined, 1, 0.5, 1e-7, 0),
    }),
    { minLength },
  );
const ORDINARY = lexicons([..."abcé'-"], ["a", "ˈe", "t͡ʃ", "aɪ", "2", "9", "AH0", '"a', "r\\"], 8);
const AWKWARD = lexicons(
  [...'aσ \t"#;,<>&/1\u200b', "(2)", "word", "sep=", "<?xml", "&amp;", "]]>"],
  ["a", "aɪ", "1", "35", "0.5", '"', '"a"', "/", "#", ",", "<", "ipa", "spaced", "phones", "ẽ"],
  1,
);

test.each(OUTPUT_FORMATS)(
  "what is written as %s reads back the same",
  (format) => {
    const detected = { ordinary: 0, awkward: 0 };
    const holdsProbability = ["tsv", "lexiconp", "mfa"].includes(format);
    for (const [kind, arbitrary] of Object.entries({ ordinary: ORDINARY, awkward: AWKWARD })) {
      const property = fc.property(arbitrary, (entries) => {
        const { text, skipped, warnings } = writeLexicon(entries, format);
        const kept = entries.filter((one) => !skipped.some(({ entry }) => entry === one));
        const isDetected = !warnings.join().includes("`format:");
        for (const named of isDetected ? [format, undefined] : [format]) {
          const back = readLexicon(text, { format: named }).entries;
          expect(shown(back)).toEqual(shown(kept));
          if (holdsProbability)
            expect(back.map((one) => one.probability ?? 1)).toEqual(kept.map((one) => one.probability ?? 1));
        }
        if (isDetected && kept.length > 0) detected[kind]++;
      });
      fc.assert(property, { seed: 4, numRuns: 400 });
    }
    expect(detected.ordinary).toBeGreaterThan(395);
    expect(detected.awkward).toBeGreaterThan(40);
  },
  60_000,
);
