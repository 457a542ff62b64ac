import { isAlphabetic, prepare, type Spelling } from "../../runtime/prepare.js";
import type { Pattern, Rule, RuleSet, Stage } from "../model.js";
import { partsOf, shortest } from "../pattern.js";
import { compareContexts, type Priority } from "../priority.js";
import { createMatcher, LINE_EDGE } from "./matcher.js";

/** A rule that matched and lost, with the letters it would have taken and the priority that decided. */
export interface Beaten {
  rule: Rule;
  letters: string;
  by: Priority;
}

export interface Step {
  letters: string;
  /** The code point index in what its stage reads. */
  at: number;
  /** Absent when the character is copied. */
  rule?: Rule;
  /** The strongest first. */
  beaten: Beaten[];
}

interface Contender {
  rule: Rule;
  /** Of its longest target that the context ahead can follow. */
  length: number;
}

/** The characters that a match of a target can start with. */
function firstCharacters(pattern: Pattern, letters: string[]): string[] {
  switch (pattern.kind) {
    case "char":
      return [pattern.char];
    case "set":
      return pattern.negated ? letters : pattern.chars;
    case "class":
      return pattern.members.map(([first]) => first);
    case "sequence": {
      const needed = pattern.items.findIndex((item) => shortest(item) > 0);
      return pattern.items.slice(0, needed + 1 || undefined).flatMap((item) => firstCharacters(item, letters));
    }
    default:
      return partsOf(pattern).flatMap((part) => firstCharacters(part, letters));
  }
}

function indexByFirstCharacter(rules: Rule[], letters: string[]): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of rules) {
    for (const char of new Set(firstCharacters(rule.target, letters))) {
      const others = index.get(char);
      if (others) others.push(rule);
      else index.set(char, [rule]);
    }
  }
  return index;
}

function decidedBy(winner: Contender, loser: Contender): Priority {
  if (winner.length !== loser.length) return "target";
  if (winner.rule.contextLength !== loser.rule.contextLength) return "context";
  return winner.rule.literals === loser.rule.literals ? "line" : "literals";
}

/** The meaning of one stage, written plainly: slow, and sharing nothing with the compiler that it checks. */
export function createStageRunner({ rules, reversed }: Stage, spelling: Spelling): (input: string) => Step[] {
  const letters = new Set([...spelling.named.keys()].filter(isAlphabetic));
  const match = createMatcher((char) => letters.has(char));
  const index = indexByFirstCharacter(rules, [...letters]);
  const [forth, back] = reversed ? ([-1, 1] as const) : ([1, -1] as const);

  function contendersAt(line: string[], cursor: number): Contender[] {
    const contenders: Contender[] = [];
    for (const rule of reversed ? rules : (index.get(line[cursor]) ?? [])) {
      const ends = match(rule.target, line, cursor, forth);
      if (ends.length === 0 || match(reversed ? rule.right : rule.left, line, cursor, back).length === 0) continue;
      const followed = ends.filter(
        (end) => end !== cursor && match(reversed ? rule.left : rule.right, line, end, forth).length > 0,
      );
      if (followed.length > 0)
        contenders.push({ rule, length: Math.max(...followed.map((end) => Math.abs(end - cursor))) });
    }
    // The sort is stable, so line order settles what is left.
    return contenders.sort((a, b) => b.length - a.length || compareContexts(b.rule, a.rule));
  }

  function scan(line: string[], lineAt: number): Step[] {
    const steps: Step[] = [];
    const [first, last] = reversed ? [line.length - 1, 1] : [1, line.length - 1];
    for (let cursor = first; cursor !== last; ) {
      const [winner, ...losers] = contendersAt(line, cursor);
      const startOf = (length: number): number => (reversed ? cursor - length : cursor);
      const taken = (length: number): string => line.slice(startOf(length), startOf(length) + length).join("");
      const length = winner?.length ?? 1;
      const beaten = losers.map((loser) => ({
        rule: loser.rule,
        letters: taken(loser.length),
        by: decidedBy(winner, loser),
      }));
      steps.push({
        letters: taken(length),
        at: lineAt + startOf(length) - 1,
        ...(winner && { rule: winner.rule }),
        beaten,
      });
      cursor += forth * length;
    }
    return reversed ? steps.reverse() : steps;
  }

  return (input) => {
    let lineAt = 0;
    return input.split("\n").flatMap((content) => {
      const line = [LINE_EDGE, ...content, LINE_EDGE];
      const steps = scan(line, lineAt);
      if (lineAt > 0) steps.unshift({ letters: "\n", at: lineAt - 1, beaten: [] });
      lineAt += line.length - 1;
      return steps;
    });
  };
}

/** Gives a function from a text to the steps of each stage, in the order of the text. */
export function createTracer({ stages, spelling }: RuleSet): (text: string) => Step[][] {
  const runners = stages.map((stage) => createStageRunner(stage, spelling));
  return (text) => {
    const trace: Step[][] = [];
    for (const run of runners)
      trace.push(run(trace.length > 0 ? renderSteps(trace[trace.length - 1]) : prepare(spelling, text)));
    return trace;
  };
}

/** Gives a function from a text to the steps of the last stage. */
export function createInterpreter(ruleSet: RuleSet): (text: string) => Step[] {
  const trace = createTracer(ruleSet);
  return (text) => trace(text)[ruleSet.stages.length - 1];
}

/** The plain output: phones joined, and copied characters as they are. */
export const renderSteps = (steps: Step[]): string =>
  steps.map(({ rule, letters }) => (rule ? rule.phones.join("") : letters)).join("");
