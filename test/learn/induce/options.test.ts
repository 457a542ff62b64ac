import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { induce, load } from "../../../src/index.js";
import { shuffled } from "../../../src/support/shuffle.js";
import { workspace } from "../../support/commands.js";
import { asTsv, entriesOf, toyLexicon, toyWords, wordsOf } from "../../support/toy-language.js";

const lexicon = toyLexicon(300, 1);
const IRREGULAR = entriesOf([
  ["tata", "t o t"],
  ["x", "ɛ k s t r a"],
  ["tata-ma", "t a t a m a"],
]);

test.each([
  ["nothing", {}],
  ["a base that lists and inserts", { base: "allow copies\nword mi = m j\n∅ -> ʔ / # _ q\nc -> k" }],
  ["rules that mark stress", { preprocess: "allow copies\na -> ˈa / # t _" }],
])("on %s, common words come out right, aligned or not, and spoil no others", (_, written) => {
  const all = [...lexicon.filter(({ word }) => word !== "tata"), ...IRREGULAR];
  const frequencies = { Tata: 900, x: 20, "tata-ma": 5, absent: 3 };
  const { bytes, listed } = induce(all, { ...written, frequencies, minGain: 4, invent: 0 });
  const say = (word) => load(bytes).transcribe(word).replace(/[ˈ-]/g, "");
  expect(["tata", "x", "tata-ma", "tatala"].map(say)).toEqual(["tot", "ɛkstra", "tatama", "tatala"]);
  expect(listed).toBe(3);
});

test("every counted word of any lexicon comes out right", () => {
  const word = fc.stringMatching(/^[abé]{1,4}([ '-][abé]{1,2})?$/);
  const phones = fc.array(fc.constantFrom("p", "q", "/", "ɐ̃"), { minLength: 1, maxLength: 5 });
  let checked = 0;
  fc.assert(
    fc.property(fc.array(fc.tuple(word, phones), { minLength: 1, maxLength: 30, size: "max" }), (pairs) => {
      const entries = entriesOf([["a", "p"], ...pairs]);
      const { transcribe } = load(induce(entries, { frequencies: entries.map((entry) => entry.word) }).bytes);
      for (const { word } of entries) {
        const listed = entries.filter((entry) => entry.word === word).map((entry) => entry.phones.join(""));
        expect(listed).toContain(transcribe(word).replaceAll(" ", ""));
        checked++;
      }
    }),
    { seed: 5, numRuns: 12 },
  );
  expect(checked).toBeGreaterThan(100);
});

test("a common word that the base decides otherwise is reported", () => {
  const { skipped } = induce({ ab: "a p", ba: "b a" }, { base: "allow copies\nword ab = a b", frequencies: ["ab"] });
  expect(skipped).toMatchObject([{ text: "ab", reason: expect.stringContaining("the written rules decide it") }]);
});

test("the commoner word decides a default", () => {
  const words = { ta: "t a", ti: "d i", to: "d o" };
  expect(induce(words).source).toMatch(/^t -> d +\/\//m);
  expect(induce(words, { frequencies: { ta: 1e6, ti: 1 } }).source).toMatch(/^t -> t +\/\//m);
});

test("given spellings are labelled, unless the lexicon has them or lacks their letters", () => {
  const known = new Set(lexicon.map(({ word }) => word));
  const unseen = toyWords(60, 7).filter((word) => !known.has(word));
  const { labelled, words } = induce(lexicon, { invent: 0, words: [...unseen, ...known, "zzz"] });
  expect({ labelled, words }).toEqual({ labelled: unseen.length, words: known.size });
});

const CONSONANTS = "bdfgklmnpt";
const raising = new Set(shuffled(wordsOf([CONSONANTS, "o", CONSONANTS], 400, 1), 1).slice(0, 40));
const IRREGULAR_ROOTS = entriesOf(
  wordsOf(["aei", CONSONANTS, "o", CONSONANTS, "aei"], 400, 2).map((word) => [
    word,
    [...word.replace(/.o./, (root) => (raising.has(root) ? root.replace("o", "u") : root))],
  ]),
);

test("a table is held to a size, and each table that was tried is reported", () => {
  const whole = induce(IRREGULAR_ROOTS, { invent: 0 });
  const maxSize = (0.8 * whole.bytes.length) / 1000;
  const { bytes, sizes, rules } = induce(IRREGULAR_ROOTS, { invent: 0, maxSize });
  expect(bytes.length).toBeLessThanOrEqual(1000 * maxSize);
  const fitting = sizes.filter((step) => step.bytes <= 1000 * maxSize);
  expect(fitting.at(-1)).toMatchObject({ rules, bytes: bytes.length });
  expect(fitting.at(-1).wrong).toBeLessThan(fitting[0].wrong);
  expect(induce(IRREGULAR_ROOTS, { invent: 0, maxSize: 1000 }).source).toBe(whole.source);
  expect(() => induce(IRREGULAR_ROOTS, { invent: 0, maxSize: 0.01 })).toThrow(/takes 1 KB\. Raise `maxSize`/);
});

test("the command takes counts, spellings and a size, and shows what size buys", () => {
  const files = { "l.tsv": asTsv([...lexicon, IRREGULAR[1]]), "f.txt": "x 5\n", "w.txt": "tatatatata\n", none: "" };
  const { rulec, path } = workspace(files);
  const flags = "--frequencies f.txt --words w.txt --invent 0 --max-size 20 -o r.g2p".split(" ");
  const { stdout } = rulec(["induce", "l.tsv", ...flags]);
  expect(stdout).toMatch(/ and 1 model-labelled ones; 1 listed words$/m);
  expect(stdout).toMatch(/^table, KB +least gain[\s\S]* written$/m);
  expect(readFileSync(path("r.g2p"), "utf8")).toContain("word x = ɛ k s t r a\n");
  expect(rulec(["induce", "l.tsv", "--words", "none", "-o", "r.g2p"]).stderr).toContain("none: error: it has no words");
});
