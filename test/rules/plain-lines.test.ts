import fc from "fast-check";
import { expect, test } from "vitest";
import { matchByGrammar } from "../../src/rules/parse/match.js";
import { matchPlainLine } from "../../src/rules/parse/plain-lines.js";

const USUAL = ["a", "ßé", "𐌰", "#", "~", "<V>", "?", "*", "+", "'", "0", "class", "word", "test"];
const UNUSUAL = [...' !"$%&(),-./:;<=>@[\\]^_`{|}→∅', "->", "//", "<a_b>"];
const part = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...USUAL) }, fc.constantFrom(...UNUSUAL));
const run = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
const FORMS = ["% -> %", "% -> % % / % _ %", "% -> % / _ %", "% -> % / % _", "% -> % / _", "word % = % %"];

test("the shortcut for plain lines gives what the grammar does", () => {
  let taken = 0;
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), fc.array(run, { minLength: 5, maxLength: 5 }), (form, runs) => {
      const line = runs.reduce((text, filling) => text.replace("\0", () => filling), form.replaceAll("%", "\0"));
      const match = matchPlainLine(line);
      if (!match) return;
      taken++;
      expect(match).toEqual(matchByGrammar(line));
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(taken).toBeGreaterThan(240);
});
