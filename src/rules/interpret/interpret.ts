import { prepare } from "../../runtime/prepare.js";
import { countCodePoints } from "../../runtime/utf8.js";
import type { RuleSet } from "../model.js";
import { createStageRunner, type Segment, type Step } from "./stage.js";

export type { Beaten, Segment, Step } from "./stage.js";

const charactersOf = ({ text, isPhone }: Segment): Segment[] => [...text].map((char) => ({ text: char, isPhone }));

/** What a stage passes on. Characters that it copied from one phone, side by side, are a phone again. */
function outputOf(steps: Step[], input: Segment[]): Segment[] {
  const sources = input.flatMap((segment, index) => Array<number>(countCodePoints(segment.text)).fill(index));
  const output: Segment[] = [];
  let lastCopied = -1;
  for (const { letters, at, phones } of steps) {
    if (phones) for (const text of phones) output.push({ text, isPhone: true });
    else if (sources[at] === lastCopied) output[output.length - 1].text += letters;
    else output.push({ text: letters, isPhone: input[sources[at]].isPhone });
    lastCopied = phones ? -1 : sources[at];
  }
  return output;
}

/** Gives a function from a text to the steps of each stage, in the order of the text. */
export function createTracer(
  { stages, spelling }: RuleSet,
  createRunner = createStageRunner,
): (text: string) => Step[][] {
  const runners = stages.map((stage) => createRunner(stage, spelling));
  return (text) => {
    let input = charactersOf({ text: prepare(spelling, text), isPhone: false });
    const trace: Step[][] = [];
    runners.forEach((run, index) => {
      if (index > 0) input = outputOf(trace[index - 1], input);
      trace.push(run(index === 0 || stages[index].phones ? input : input.flatMap(charactersOf)));
    });
    return trace;
  };
}

/** The phones and copies that the last of these stages gives for a text. */
export function segmentsAfter(trace: Step[][], { stages, spelling }: RuleSet, text: string): Segment[] {
  return trace.reduce(
    (input, steps, index) => outputOf(steps, stages[index].phones ? input : input.flatMap(charactersOf)),
    charactersOf({ text: prepare(spelling, text), isPhone: false }),
  );
}

/** Gives a function from a text to the steps of the last stage. */
export function createInterpreter(ruleSet: RuleSet): (text: string) => Step[] {
  const trace = createTracer(ruleSet);
  return (text) => trace(text)[ruleSet.stages.length - 1];
}

/** The plain output: phones joined, and copied characters as they are. */
export const renderSteps = (steps: Step[]): string =>
  steps.map(({ phones, letters }) => phones?.join("") ?? letters).join("");
