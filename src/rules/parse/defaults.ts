import type { Pattern } from "../model.js";
import { partsOf, shortest } from "../pattern.js";

/** Takes out of `letters` each one that the pattern can match all by itself. */
export function removeSingleMatches(pattern: Pattern, letters: Set<string>): void {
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
