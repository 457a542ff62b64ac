import fc from "fast-check";
import { expect, test } from "vitest";
import { readLexicon } from "../../../src/lexicon/read/read.js";

const joined = (pieces, by, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((items) => items.join(by));
const word = joined([..."abéλόoж", "ab", "ba", "e\u0301", " ", "(2)", "\u00ad"], "", 4).map((rest) => `a${rest}`);
const phones = joined(["a", "b", "a", "b", "t͡s", "ˈa", "", "a,", "1", "abcdefg", "e\u0301"], " ", 4);
const rows = fc.array(fc.tuple(word, phones), { minLength: 1, maxLength: 12 });
const SOUND = Array.from({ length: 30 }, (_, index) => `${"ab".repeat(1 + (index % 2))}\ta b a`);
const read = (lines) => readLexicon(lines.join("\n"), { format: "tsv" });

test("a file of plain pairs reads as it does with a comment, which takes it to the general reader", () => {
  fc.assert(
    fc.property(rows, (pairs) => {
      const lines = [...SOUND, ...pairs.map(([spelling, said]) => `${spelling}\t${said} b`)];
      const [plain, general] = [read(lines), read([...lines, "# the end"])];
      expect(plain.entries).toEqual(general.entries);
      expect(plain.skipped).toEqual(general.skipped.slice(0, -1));
    }),
    { seed: 8, numRuns: 200 },
  );
});

test("a row reads the same when an earlier row has had its phones", () => {
  fc.assert(
    fc.property(word, phones, (spelling, said) => {
      const row = `${spelling}\t${said} b`;
      const outcome = (earlier) => {
        const { entries, skipped } = read([...SOUND, earlier, row]);
        const before = read([...SOUND, earlier]);
        return [entries.slice(before.entries.length), skipped.slice(before.skipped.length)];
      };
      expect(outcome(`other\t${said} b`)).toEqual(outcome("other\tb a"));
    }),
    { seed: 9, numRuns: 200 },
  );
});
