import fc from "fast-check";
import { expect, test } from "vitest";
import { LexiconError } from "../../src/lexicon/formats.js";
import { readLexicon } from "../../src/lexicon/read/read.js";
import { SAMPLES } from "./samples.js";

const CASES = 600;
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

/** In these a row is a line, so the test can count the rows for itself. */
const BY_LINE = ["wikipron", "ipa-dict", "cmudict", "kaldi", "lexiconp", "mfa"];

test.each(Object.entries(SAMPLES))("damaged %s gives a result that adds up, or a typed error", (name, sample) => {
  const counts = { withEntries: 0, withNewSkips: 0, errors: 0 };
  const skipsBefore = readLexicon(sample).skipped.length;
  const property = fc.property(fc.noBias(edits), fc.constantFrom(name, undefined), (changes, format) => {
    const text = mutate(sample, changes);
    const lines = text.split(/\r\n?|\n/);
    const filled = lines.flatMap((line, at) => (/[^\s\p{Cf}]/u.test(line) ? at + 1 : []));
    let lexicon = { entries: [], skipped: [] };
    try {
      lexicon = readLexicon(text, { format });
    } catch (error) {
      expect(error).toBeInstanceOf(LexiconError);
      expect(error.line >= 1 && error.line <= lines.length).toBe(true);
      counts.errors++;
      return;
    }
    const { entries, skipped, used } = lexicon;
    const linesUsed = [...new Set(entries.map(({ line }) => line))];
    const reported = [...linesUsed, ...skipped.map(({ line }) => line)].sort((a, b) => a - b);
    if (BY_LINE.includes(lexicon.format)) expect([reported, used]).toEqual([filled, linesUsed.length]);
    else expect(filled).toEqual(expect.arrayContaining(reported));
    for (const { word, phones } of entries) expect(`${word}\t${phones.join(" ")}`).toMatch(/^\S+( \S+)*\t\S+( \S+)*$/);
    if (entries.length > 0) counts.withEntries++;
    if (skipped.length > skipsBefore) counts.withNewSkips++;
  });
  fc.assert(property, { seed: 4, numRuns: CASES });
  // Most damage to XML is fatal, and leaves few lexemes to skip.
  expect(counts.withEntries).toBeGreaterThan(name === "pls" ? CASES / 20 : CASES / 3);
  expect(counts.withNewSkips).toBeGreaterThan(name === "pls" ? 0 : CASES / 10);
  expect(counts.errors).toBeGreaterThan(CASES / 50);
});
