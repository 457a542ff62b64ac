import { isAlphabetic, prepare } from "../runtime/prepare.js";
import { createMatcher, LINE_EDGE } from "./matcher.js";
import type { Pattern, Rule, RuleSet } from "./model.js";
import { partsOf, shortest } from "./pattern.js";
import { compareContexts } from "./priority.js";

/** A rule that matched and lost, with the letters it would have taken and the priority that decided. */
export interface Beaten {
  rule: Rule;
  letters: string;
  by: "target" | "context" | "literals" | "line";
}

export interface Step {
  letters: string;
  /** The code point index in the prepared text. */
  at: number;
  /** Absent when the character is copied. */
  rule?: Rule;
  /** The strongest first. */
  beaten: Beaten[];
}

interface Candidate {
  rule: Rule;
  /** The position after its longest target that the right context can follow. */
  end: number;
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

function decidedBy(winner: Candidate, loser: Candidate): Beaten["by"] {
  if (winner.end !== loser.end) return "target";
  if (winner.rule.contextLength !== loser.rule.contextLength) return "context";
  return winner.rule.literals === loser.rule.literals ? "line" : "literals";
}

/** The meaning of a rule set, written plainly: slow, and sharing nothing with the compiler that it checks. */
export function createInterpreter({ rules, spelling }: RuleSet): (text: string) => Step[] {
  const letters = new Set([...spelling.named.keys()].filter(isAlphabetic));
  const match = createMatcher((char) => letters.has(char));
  const index = indexByFirstCharacter(rules, [...letters]);

  function candidatesAt(line: string[], cursor: number): Candidate[] {
    const candidates: Candidate[] = [];
    for (const rule of index.get(line[cursor]) ?? []) {
      const ends = match(rule.target, line, cursor, 1);
      if (ends.length === 0 || match(rule.left, line, cursor, -1).length === 0) continue;
      const followed = ends.filter((end) => end > cursor && match(rule.right, line, end, 1).length > 0);
      if (followed.length > 0) candidates.push({ rule, end: Math.max(...followed) });
    }
    // The sort is stable, so line order settles what is left.
    return candidates.sort((a, b) => b.end - a.end || compareContexts(b.rule, a.rule));
  }

  return (text) => {
    const steps: Step[] = [];
    let lineAt = 0;
    for (const content of prepare(spelling, text).split("\n")) {
      if (lineAt > 0) steps.push({ letters: "\n", at: lineAt - 1, beaten: [] });
      const line = [LINE_EDGE, ...content, LINE_EDGE];
      for (let cursor = 1; cursor < line.length - 1; ) {
        const at = lineAt + cursor - 1;
        const [winner, ...losers] = candidatesAt(line, cursor);
        if (!winner) {
          steps.push({ letters: line[cursor++], at, beaten: [] });
          continue;
        }
        const taken = ({ end }: Candidate): string => line.slice(cursor, end).join("");
        const beaten = losers.map((loser) => ({
          rule: loser.rule,
          letters: taken(loser),
          by: decidedBy(winner, loser),
        }));
        steps.push({ letters: taken(winner), at, rule: winner.rule, beaten });
        cursor = winner.end;
      }
      lineAt += line.length - 1;
    }
    return steps;
  };
}

/** The plain output: phones joined, and copied characters as they are. */
export const renderSteps = (steps: Step[]): string =>
  steps.map(({ rule, letters }) => (rule ? rule.phones.join("") : letters)).join("");
