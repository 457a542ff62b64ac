import { withRemedy } from "../../rules/diagnostics/catalogue.js";
import { count } from "../../rules/diagnostics/entry.js";
import type { Diagnostic, Rule, TestLine } from "../../rules/model.js";
import { longest } from "../../rules/pattern.js";
import { printRule } from "../../rules/print.js";
import type { Priority } from "../../rules/priority.js";
import { MAX_LOOKAHEAD } from "../determinize/budget.js";

// The problems that only the machine shows. Those of the text alone are in rules/diagnostics/catalogue.ts.

/** A rule that wins in place of another, on `input`. */
export interface Hider {
  rule: Rule;
  input: string;
  reason: Priority | "overlap";
}

const quote = (text: string): string => JSON.stringify(text);

function cite(rule: Rule, from: Rule): string {
  const { file, line } = rule.span;
  return `${file === from.span.file ? "line " : `${file}:`}${line}, \`${printRule(rule)}\`,`;
}

const REASONS: Record<Hider["reason"], [why: string, remedy: string]> = {
  word: ["is a listed word", "Correct that entry, or delete this rule."],
  target: ["has a longer target", "Write the exception with the same target, or delete this rule."],
  context: ["has a longer context", "Lengthen this rule's context, or delete the rule."],
  literals: ["has more literal letters in its context", "Spell out or lengthen this rule's context, or delete it."],
  line: ["is as strong and comes first", "Delete one of them, or move this rule up."],
  overlap: ["starts earlier and takes the same letters", "Write the exception with that target, or delete this rule."],
};

export const noRules = (file: string): Diagnostic => ({
  severity: "warning",
  code: "no-rules",
  message: "this file has no rules, so its table only copies text",
  remedy: "Check that the file was saved in full. A rule reads: target -> phones / left _ right",
  span: { file, line: 1, column: 1, length: 1, source: "" },
});

export function neverFires(rule: Rule, hiders: Hider[]): Diagnostic {
  const lines = hiders.map(
    ({ rule: hider, input, reason }) => `${cite(hider, rule)} ${REASONS[reason][0]}, as in ${quote(input)}.`,
  );
  const remedy =
    hiders.length > 0
      ? [...lines, REASONS[hiders[0].reason][1]].join("\n")
      : "No line of text matches its target and contexts. Correct them, or delete the rule.";
  return { severity: "warning", code: "never-fires", message: "this rule never fires", remedy, span: rule.span };
}

export function tie(winner: Rule, loser: Rule, input: string): Diagnostic {
  return {
    severity: "warning",
    code: "tie",
    message: "only line order decides between this rule and another",
    remedy:
      `${cite(winner, loser)} is as strong and wins on ${quote(input)} because it comes first.\n` +
      "Give one of them a longer context, or write `allow ties` above them if the order is meant.",
    span: loser.span,
  };
}

const turnRound = (reversed: boolean): string =>
  reversed
    ? "or move the rule to a stage that is not reversed."
    : "or move the rule to a reversed stage (`stage NAME reversed`), which reads from the right.";

/** In a reversed stage, `rule` is the mirror image of what was written. */
export function looksTooFar(rule: Rule, reversed: boolean): Diagnostic {
  return {
    severity: "error",
    code: "unbounded-context",
    message:
      longest(rule.right) === Infinity
        ? `this ${reversed ? "left" : "right"} context repeats without bound, so the machine could wait for ever`
        : `this rule looks more than ${MAX_LOOKAHEAD} characters ahead`,
    remedy: `Bound the context with a short repeat such as {0,3},\n${turnRound(reversed)}`,
    span: rule.span,
  };
}

export function tooManyStates({ span }: Rule, maxStates: number, reversed: boolean): Diagnostic {
  const message = `the machine outgrows its budget of ${maxStates} states, most of all through this rule`;
  return withRemedy(
    { severity: "error", code: "state-budget", message, span },
    (name) =>
      `Each class in a run multiplies the states. Shorten the run, raise ${name("maxStates")},\n${turnRound(reversed)}`,
  );
}

export function multiplies([rule, ...others]: Rule[], states: number, without: number, reversed: boolean): Diagnostic {
  const [ahead, back] = reversed ? ["left", "forwards"] : ["right", "backwards"];
  return {
    severity: "warning",
    code: "multiplies-states",
    message: `this rule multiplies the table: its stage has ${count(states)} states, and ${count(without)} without ${others.length > 0 ? "it and those below" : "it"}`,
    remedy: [
      ...others.map((other) => `${cite(other, rule)} does so too.`),
      `Each class or repeat in a row multiplies the states, above all in the ${ahead} context, which this stage must wait for.`,
      `Shorten the run, or let a stage that reads ${back} test that context and leave a mark for this rule.`,
    ].join("\n"),
    span: rule.span,
  };
}

export function failedTest({ input, phones, span }: TestLine, actual: string): Diagnostic {
  return {
    severity: "error",
    code: "failed-test",
    message: `the rules turn ${quote(input)} into ${quote(actual)}, not ${quote(phones.join(""))}`,
    remedy: `Correct the rules or the test${actual.includes(" ") ? ", in which spaces do not count" : ""}. \`rulec explain\` shows which rule gave each phone.`,
    span,
  };
}
