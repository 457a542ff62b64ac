import fc from "fast-check";
import { expect, test } from "vitest";
import { LexiconError } from "../../src/lexicon/formats.js";
import { readLexicon } from "../../src/lexicon/read/read.js";
import { SAMPLES } from "./samples.js";

const CASES = 1500;
const PIECES = [
  ...'\t\t\n\n\r ,;|"/[]()#<>&=1ˈοo\0\u0085\u00a0\u0301\u200b\u2028\ufeff\ud800',
  ...["", ";;; ", "0.5", "(2)", "sep=", "word", "ipa", "&#x110000;", "<![CDATA[", "]]>", "<!--", "<?x?>", "<lexeme/>"],
  ...["<__proto__/>", "<!DOCTYPE a [", "</lexeme>", ' constructor="a"'],
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 5 });

const mutate = (sample, changes) =>
  changes.reduce((text, [place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  }, sample);

test.each(Object.entries(SAMPLES))("damaged %s gives a result that adds up, or a typed error", (name, sample) => {
  const counts = { results: 0, errors: 0 };
  const property = fc.property(fc.noBias(edits), fc.constantFrom(name, undefined), (changes, format) => {
    const text = mutate(sample, changes);
    const lines = text.split(/\r\n?|\n/).length;
    let lexicon = { entries: [], skipped: [] };
    try {
      lexicon = readLexicon(text, { format });
    } catch (error) {
      expect(error).toBeInstanceOf(LexiconError);
      expect(error.line >= 1 && error.line <= lines).toBe(true);
      counts.errors++;
      return;
    }
    const { entries, skipped, rows } = lexicon;
    if (lexicon.format !== "pls") expect(new Set(entries.map(({ line }) => line)).size + skipped.length).toBe(rows);
    for (const { line } of [...entries, ...skipped]) expect(line >= 1 && line <= lines).toBe(true);
    for (const { word, phones } of entries) expect(`${word}\t${phones.join(" ")}`).toMatch(/^\S+( \S+)*\t\S+( \S+)*$/);
    counts.results++;
  });
  fc.assert(property, { seed: 4, numRuns: CASES });
  expect(counts.results + counts.errors).toBe(CASES);
  expect(counts.results).toBeGreaterThan(100);
  expect(counts.errors).toBeGreaterThan(20);
});
