import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { align, compile, induce, LearningError, load, parseMappings } from "../../../src/index.js";
import { workspace } from "../../support/commands.js";
import { asTsv, entriesOf, toyLexicon, toyPhones, toyWords } from "../../support/toy-language.js";

const lexicon = toyLexicon(900, 1);
const unseen = toyWords(500, 2);
const run = ({ bytes }) => load(bytes).transcribe;
function mistakes({ bytes }) {
  const { transcribe } = load(bytes);
  return unseen.filter((word) => transcribe(word) !== toyPhones(word).join(""));
}

test("a regular language gives a few tidy rules that are right on unseen words", () => {
  const induced = induce(lexicon);
  expect(mistakes(induced)).toEqual([]);
  expect(induced.rules).toBeLessThan(22);
  expect(induced.source).toMatch(/^e -> ∅ \/ .*_ # +\/\/ \d+ \w+e$/m);
  expect(induced.contextSizes[0][0]).toBe(13);
  expect(compile(induced.source)).toMatchObject({ bytes: induced.bytes, warnings: [] });
});

test("wrong entries spoil next to no other words", () => {
  const noisy = lexicon.map((entry, index) =>
    index % 50 === 7 ? { ...entry, phones: entry.phones.with(1, "o") } : entry,
  );
  const spoiled = mistakes(induce(noisy)).filter((word) => !lexicon.some((entry) => entry.word === word));
  expect(spoiled.length).toBeLessThanOrEqual(2);
});

test("of a word's variants, the one that fits the other words is learnt, wherever it stands", () => {
  const varied = lexicon.flatMap((entry, index) =>
    index % 3 === 0 ? [{ ...entry, phones: entry.phones.map((phone) => (phone === "r" ? "ʁ" : phone)) }, entry] : entry,
  );
  expect(induce(varied, { invent: 0 }).source).not.toContain("ʁ");
});

test("exact rules reproduce a listed pronunciation of every aligned word of any lexicon", () => {
  const word = fc.stringMatching(/^[abé]{1,4}([ '-][abé]{1,2})?$/);
  const phones = fc.array(fc.constantFrom("p", "q", "/", "ɐ̃"), { minLength: 1, maxLength: 5 });
  let checked = 0;
  fc.assert(
    fc.property(fc.array(fc.tuple(word, phones), { minLength: 1, maxLength: 40, size: "max" }), (pairs) => {
      const entries = entriesOf([["a", "p"], ...pairs]);
      const induced = induce(entries, { exact: true });
      const transcribe = run(induced);
      const used = entries.filter(({ line }) => !induced.skipped.some((skipped) => skipped.line === line));
      for (const { word } of used) {
        const listed = used.filter((entry) => entry.word === word).map((entry) => entry.phones.join(""));
        expect(listed).toContain(transcribe(word).replaceAll(" ", ""));
        checked++;
      }
    }),
    { seed: 4, numRuns: 80 },
  );
  expect(checked).toBeGreaterThan(500);
});

test("exact rules take a mapping table's units, and the shortest context without contradiction", () => {
  const mappings = parseMappings("ch -> k\nch -> ʃ\na -> a\ni -> i\no -> o");
  const entries = entriesOf([
    ["cha", "k a"],
    ["acho", "a k o"],
    ["ocha", "o k a"],
    ["achi", "a ʃ i"],
    ["xa", "k a"],
  ]);
  const { source, skipped } = induce(entries, { exact: true, mappings });
  expect(source.match(/^ch .*?(?= +\/\/)/gm)).toEqual(["ch -> k", "ch -> ʃ / _ i"]);
  expect(skipped.map(({ line }) => line)).toEqual([5]);
});

test("a base is kept with its stress and its tests, and only exceptions and missing letters are added", () => {
  const source = 'include "vowels.g2p"\n// mine\nc -> k\ns -> s\nce -> k e / _ #\ntest casa = k ˈa s a';
  const include = () => ({ file: "vowels.g2p", source: "a -> a\na -> ˈa / # [^aeio] _\ne -> e\ni -> i\no -> o" });
  const induced = induce(lexicon, { base: { source, include }, invent: 900 });
  expect(induced.source).toContain("o -> o\n// mine\nc -> k");
  expect(induced.source).not.toMatch(/^[aio] ->.*\/\/ \d/m);
  expect(["casa", "tacisoxa", "maroce", "lice"].map(run(induced))).toEqual(["kˈasa", "tˈaθizoksa", "mˈaroθ", "liθ"]);
});

test("one character may give several phones, and unseen Hangul syllables are read by their parts", () => {
  const syllables = [..."ᄀᄂᄃᄅᄆᄇᄉ"].flatMap((onset, i) =>
    [..."ᅡᅥᅩᅮᅵ"].flatMap((vowel, j) =>
      ["", "ᆫ", "ᆯ"].map((coda, k) => [
        (onset + vowel + coda).normalize(),
        ["kntɾmps"[i], "aʌoui"[j], ..."nl".slice(k - 1, k)],
      ]),
    ),
  );
  const entries = entriesOf(syllables.filter(([word]) => word !== "산"));
  expect(align(entries).aligned[1].graphones).toEqual([{ letters: "간", phones: ["k", "a", "n"] }]);
  expect(run(induce(entries))("산물")).toBe("sanmul");
});

test("a lexicon with nothing that aligns is a typed error", () => {
  expect(() => induce(entriesOf([["w", "d ʌ b ə l j u z"]]))).toThrow(LearningError);
});

test("the command writes the rules, reports context sizes, and names each entry that it left out", () => {
  const { rulec, fstRun, path } = workspace({ "l.tsv": `${asTsv(lexicon)}x\tɛ k s t r a\n` });
  const { status, stdout, stderr } = rulec(["induce", "l.tsv", "--invent", "300", "-o", "r.g2p"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^0 +13 +\(0,0\) 13$/m);
  expect(stderr).toContain(`l.tsv:${lexicon.length + 1}: skipped: cannot be aligned`);
  expect(readFileSync(path("r.g2p"), "utf8")).toBe(induce(lexicon, { invent: 300 }).source);
  rulec(["compile", "r.g2p", "-o", "r.fst"]);
  expect(fstRun(["r.fst"], "Cisacoxe!").stdout).toBe("θizakoks!");
  expect(rulec(["induce", "l.tsv", "-o", "l.tsv"]).status).toBe(2);
});
