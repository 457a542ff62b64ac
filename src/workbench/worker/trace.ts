import { createOriginFinder } from "../../evaluate/rule-use.js";
import { createTracer, renderSteps } from "../../rules/interpret/interpret.js";
import { citeRule } from "../../rules/load.js";
import type { RuleSet } from "../../rules/model.js";
import type { Trace } from "../protocol.js";

/** Each step becomes a button, and many more would slow the page. */
const MAX_CHARACTERS = 2000;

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
        phones: step.phones ?? [],
        rule: step.rule && citeRule(step.rule),
        beaten: step.beaten.map(({ rule, by }) => ({ rule: citeRule(rule), by })),
        origins: originsOf(stage, step)
          .flatMap((writers, earlier) =>
            writers.flatMap(({ rule }) => (rule ? { stage: names[earlier], rule: citeRule(rule) } : [])),
          )
          .reverse(),
      })),
    })),
  };
}
