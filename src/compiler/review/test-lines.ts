import { createTracer, renderSteps, type Segment, segmentsAfter } from "../../rules/interpret/interpret.js";
import type { Diagnostic, RuleSet } from "../../rules/model.js";
import { createDivider, formsOf, type Syllables, soundOf } from "../../runtime/options/syllables.js";
import { isAlphabetic } from "../../runtime/prepare.js";
import { PHONE, textOf, tokenOf } from "../../runtime/run/tokens.js";
import { failedTest } from "./problems.js";

const bare = (text: string): string => text.replaceAll(" ", "").normalize();

/** The output as the option `syllables` writes it. */
function inSyllables(segments: Segment[], syllables: Syllables, copies = false): string {
  const tokens = segments.map(({ text, isPhone }) =>
    tokenOf(isPhone || (copies && isAlphabetic(text)) ? PHONE : 0, text),
  );
  const forms = createDivider(syllables)(tokens.map((token) => soundOf(token, syllables)));
  return tokens
    .flatMap((token, index) => formsOf(token)[forms[index]].map(textOf))
    .join("")
    .trimEnd();
}

/**
 * Runs `test` lines on the interpreter, so that they are checked even when no machine can be built. Where the file
 * declares syllables, a test may give either form.
 */
export function runTests(ruleSet: RuleSet): Diagnostic[] {
  const { tests, syllables, copies } = ruleSet;
  if (tests.length === 0) return [];
  const trace = createTracer(ruleSet);
  return tests.flatMap((test) => {
    const expected = bare(test.phones.join(""));
    const stages = trace(test.input).slice(0, test.stage + 1);
    const plain = renderSteps(stages[test.stage]);
    if (bare(plain) === expected) return [];
    const dotted = syllables ? inSyllables(segmentsAfter(stages, ruleSet, test.input), syllables, copies) : plain;
    if (bare(dotted) === expected) return [];
    return failedTest(test, expected.includes(".") ? dotted : plain);
  });
}
