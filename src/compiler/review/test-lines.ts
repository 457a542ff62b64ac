import { createTracer, renderSteps, type Segment, segmentsAfter } from "../../rules/interpret/interpret.js";
import type { Diagnostic, RuleSet } from "../../rules/model.js";
import { syllableStep } from "../../runtime/output/syllables.js";
import { isAlphabetic } from "../../runtime/prepare.js";
import { NEWLINE, PHONE, textOf, tokenOf } from "../../runtime/walk/tokens.js";
import { failedTest } from "./problems.js";

const bare = (text: string): string => text.replaceAll(" ", "").normalize();

/** The output as the option `syllables` writes it. */
function inSyllables(segments: Segment[], syllables: NonNullable<RuleSet["syllables"]>, copies = false): string {
  const step = syllableStep(syllables);
  const tokens = segments.map(({ text, isPhone }) =>
    tokenOf(isPhone || (copies && isAlphabetic(text)) ? PHONE : 0, text),
  );
  let output = "";
  const write = (token: string): void => {
    output += textOf(token);
  };
  [...tokens, NEWLINE].reduce((state, token) => step(state, token, write), "");
  return output.trimEnd();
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
