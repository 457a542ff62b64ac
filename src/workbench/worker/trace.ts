import { createOriginFinder } from "../../evaluate/rule-use.js";
import { type createTracer, renderSteps, type Step, segmentsAfter } from "../../rules/interpret/interpret.js";
import { citeRule } from "../../rules/load.js";
import type { RuleSet } from "../../rules/model.js";
import type { ClassSummary, Trace, TracedWord } from "../protocol.js";

/** Each step becomes a button, and many more would slow the page. */
const MAX_CHARACTERS = 2000;

const SHOWN_MEMBERS = 12;
const OUTER_PUNCTUATION = /^[^\p{L}\p{M}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu;

const isSpace = ({ rule, letters }: Step): boolean => !rule && /^\s+$/.test(letters);

/** For each step of each stage, the word that it comes from. A space belongs to the word before it. */
function numberWords(stages: Step[][]): number[][] {
  let count = 0;
  let owners: number[] = [];
  return stages.map((steps, stage) => {
    const numbers = steps.map((step, index) => {
      if (stage > 0) return owners[step.at] ?? count;
      if (index > 0 && isSpace(steps[index - 1]) && !isSpace(step)) count++;
      return count;
    });
    owners = steps.flatMap((step, index) => [...renderSteps([step])].map(() => numbers[index]));
    return numbers;
  });
}

/** Rules read folded text, so the words are taken as they were typed wherever the two can be paired. */
function spellingsOf(text: string, steps: Step[], numbers: number[]): string[] {
  const read: string[] = [];
  for (const [index, { letters }] of steps.entries()) read[numbers[index]] = (read[numbers[index]] ?? "") + letters;
  const typed = text.trimEnd().split(/\s+/);
  return (typed.length === read.length ? typed : read).map((word) => word.replace(OUTER_PUNCTUATION, ""));
}

const summariseClasses = ({ classes }: RuleSet): ClassSummary[] =>
  [...classes].map(([name, members]) => ({
    name,
    members: members.slice(0, SHOWN_MEMBERS).join(" ") + (members.length > SHOWN_MEMBERS ? " …" : ""),
  }));

export const phonesOf = (ruleSet: RuleSet, trace: ReturnType<typeof createTracer>, word: string): string[] =>
  segmentsAfter(trace(word), ruleSet, word).flatMap(({ text }) => text.trim() || []);

export function traceText(
  ruleSet: RuleSet,
  trace: ReturnType<typeof createTracer>,
  text: string,
): Omit<Trace, "isPartial"> {
  const shown = [...text.slice(0, 2 * MAX_CHARACTERS)].slice(0, MAX_CHARACTERS).join("");
  const stages = trace(shown);
  const originsOf = createOriginFinder(stages);
  const numbers = numberWords(stages);
  const alone = (spelling: string): TracedWord => ({ spelling, phones: phonesOf(ruleSet, trace, spelling) });
  const names = ruleSet.stages.map(({ name, reversed }, index) => `${name || index + 1}${reversed ? " reversed" : ""}`);
  return {
    output: renderSteps(stages[stages.length - 1]),
    words: spellingsOf(shown, stages[0], numbers[0]).map(alone),
    classes: summariseClasses(ruleSet),
    isCut: shown.length < text.length,
    stages: stages.map((steps, stage) => ({
      name: names[stage],
      steps: steps.map((step, index) => ({
        word: numbers[stage][index],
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
