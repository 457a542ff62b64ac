import { isAlphabetic } from "../../runtime/prepare.js";
import { JOINERS } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report, textOf } from "../diagnostics/line.js";
import type { Pattern, Rule } from "../model.js";
import type { Mapping } from "../parse/spelling.js";
import { partsOf, shortest } from "../pattern.js";

/** What the lines of a file say about its letters, for the checks that must wait until all are read. */
export interface Letters {
  /** Each named character with its first mention. */
  named: Map<string, { line: Line; at: Extent }>;
  /** The targets of rules that were dropped for an error. */
  lostTargets: Pattern[];
  /** Characters on lines with errors. What seems wrong with them may come from that error. */
  doubtful: Set<string>;
}

/** Takes out of `letters` each one that the pattern can match all by itself. */
function removeSingleMatches(pattern: Pattern, letters: Set<string>): void {
  switch (pattern.kind) {
    case "char":
      letters.delete(pattern.char);
      break;
    case "class":
      for (const member of pattern.members) letters.delete(member);
      break;
    case "set":
      if (pattern.negated) {
        const spared = new Set(pattern.chars);
        for (const letter of letters) if (!spared.has(letter)) letters.delete(letter);
      } else for (const char of pattern.chars) letters.delete(char);
      break;
    case "sequence": {
      const needed = pattern.items.filter((item) => shortest(item) > 0);
      if (needed.length > 1) break;
      for (const item of needed.length ? needed : pattern.items) removeSingleMatches(item, letters);
      break;
    }
    default:
      if (pattern.kind === "repeat" && (pattern.max === 0 || shortest(pattern) > 1)) break;
      for (const part of partsOf(pattern)) removeSingleMatches(part, letters);
  }
}

export function checkLookalikes(lookalikes: Map<string, Mapping>, { named, doubtful }: Letters): void {
  for (const { result, line, resultAt } of lookalikes.values()) {
    if (isAlphabetic(result) && (named.has(result) || doubtful.has(result))) continue;
    report(line, resultAt, problems.badLookalikeResult, textOf(line, resultAt));
  }
}

export function checkDefaults(rules: Rule[], { named, lostTargets, doubtful }: Letters): void {
  const lacking = new Set(
    [...named.keys()].filter((char) => isAlphabetic(char) && !JOINERS.test(char) && !doubtful.has(char)),
  );
  for (const rule of rules) if (rule.contextLength === 0 && !rule.overPhones) removeSingleMatches(rule.target, lacking);
  for (const target of lostTargets) removeSingleMatches(target, lacking);

  for (const [letter, { line, at }] of named) {
    if (!lacking.has(letter)) continue;
    // A letter that was respelled is not there to point at.
    const index = textOf(line, at).indexOf(letter);
    const exact = index < 0 ? at : { from: at.from + index, to: at.from + index + letter.length };
    report(line, exact, problems.noDefault, letter);
  }
}
