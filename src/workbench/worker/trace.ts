import { createTracer, renderSteps } from "../../rules/interpret/interpret.js";
import type { Rule, RuleSet } from "../../rules/model.js";
import { printRule } from "../../rules/print.js";
import type { RuleLine, Trace } from "../protocol.js";
import { createOriginFinder } from "./origins.js";

/** Each step becomes a button, and many more would slow the page. */
const MAX_CHARACTERS = 2000;

export const lineOf = (rule: Rule): RuleLine => ({ file: rule.span.file, line: rule.span.line, text: printRule(rule) });

export function traceText(ruleSet: RuleSet, text: string): Omit<Trace, "isPartial"> {
  const shown = [...text.slice(0, 2 * MAX_CHARACTERS)].slice(0, MAX_CHARACTERS).join("");
  const stages = createTracer(ruleSet)(shown);
  const originsOf = createOriginFinder(stages);
  const names = ruleSet.stages.map(({ name, reversed }, index) => `${name || index + 1}${reversed ? " reversed" : ""}`);
  return {
    output: renderSteps(stages[stages.length - 1]),
    isCut: shown.length < text.length,
    stages: stages.map((steps, stage) => ({
      name: names[stage],
      steps: steps.map((step) => ({
        letters: step.letters,
        phones: step.rule?.phones ?? [],
        rule: step.rule && lineOf(step.rule),
        beaten: step.beaten.map(({ rule, by }) => ({ rule: lineOf(rule), by })),
        origins: originsOf(stage, step)
          .flatMap((writers, earlier) =>
            writers.flatMap(({ rule }) => (rule ? { stage: names[earlier], rule: lineOf(rule) } : [])),
          )
          .reverse(),
      })),
    })),
  };
}
