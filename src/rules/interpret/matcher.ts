import { countCodePoints } from "../../runtime/utf8.js";
import type { Pattern } from "../model.js";
import { phonesNamed } from "../pattern.js";
import { formsOf } from "../stress.js";

/** Stands before and after the characters of a line. Only `#` matches it, and there is nothing beyond it. */
export const LINE_EDGE = "\n";

type Direction = 1 | -1;

/**
 * Where the matches of a pattern that start at `from` can end. Position `i` lies just before `line[i]`; with
 * direction -1 the pattern is matched from its end, leftwards.
 */
export type Matcher = (pattern: Pattern, line: string[], from: number, direction: Direction) => number[];

interface Walk {
  line: string[];
  direction: Direction;
  /** Where one round of an unbounded repeat leads from a position. It keeps nested repeats polynomial. */
  rounds?: Map<Pattern, number[][]>;
}

const distinct = (positions: number[]): number[] => (positions.length > 1 ? [...new Set(positions)] : positions);

/** Matches with sets of positions, so it never backtracks. */
export function createMatcher(isLetter: (char: string) => boolean, overPhones = false): Matcher {
  const phoneSets = new Map<Pattern, Set<string>>();
  const classIndexes = new Map<string[], { members: Set<string>; lengths: number[] }>();

  function accepts(pattern: Pattern, char: string): boolean {
    if (pattern.kind === "space") return char === " ";
    if (overPhones && pattern.kind !== "edge") {
      const phones = phoneSets.get(pattern) ?? new Set(phonesNamed(pattern).flatMap(formsOf));
      phoneSets.set(pattern, phones);
      return pattern.kind === "set" && pattern.negated ? isLetter(char) && !phones.has(char) : phones.has(char);
    }
    if (pattern.kind === "char") return char === pattern.char;
    if (pattern.kind !== "set") return !isLetter(char);
    return pattern.negated ? isLetter(char) && !pattern.chars.includes(char) : pattern.chars.includes(char);
  }

  function passClass({ line, direction }: Walk, members: string[], starts: number[]): number[] {
    const index = classIndexes.get(members) ?? {
      members: new Set(members),
      lengths: distinct(members.map(countCodePoints)),
    };
    classIndexes.set(members, index);
    const ends: number[] = [];
    for (const start of starts) {
      for (const length of index.lengths) {
        const end = start + direction * length;
        const first = Math.min(start, end);
        if (first < 0 || first + length > line.length) continue;
        if (index.members.has(line.slice(first, first + length).join(""))) ends.push(end);
      }
    }
    return distinct(ends);
  }

  function passRepeat(walk: Walk, repeat: Pattern & { kind: "repeat" }, starts: number[]): number[] {
    const { item, min, max } = repeat;
    let current = starts;
    for (let round = 0; round < min; round++) current = pass(walk, item, current);
    const reached = new Set(current);
    if (max === Infinity) {
      walk.rounds ??= new Map();
      const known = walk.rounds.get(repeat) ?? [];
      walk.rounds.set(repeat, known);
      // The loop also visits what it adds.
      for (const position of reached) {
        known[position] ??= pass(walk, item, [position]);
        for (const end of known[position]) reached.add(end);
      }
    } else {
      for (let round = min; round < max; round++) {
        current = pass(walk, item, current);
        for (const end of current) reached.add(end);
      }
    }
    return [...reached];
  }

  function pass(walk: Walk, pattern: Pattern, starts: number[]): number[] {
    if (starts.length === 0) return starts;
    const { line, direction } = walk;
    switch (pattern.kind) {
      case "sequence": {
        const { items } = pattern;
        let current = starts;
        for (let i = 0; i < items.length && current.length > 0; i++) {
          current = pass(walk, items[direction === 1 ? i : items.length - 1 - i], current);
        }
        return current;
      }
      case "choice":
        return distinct(pattern.options.flatMap((option) => pass(walk, option, starts)));
      case "repeat":
        return passRepeat(walk, pattern, starts);
      default: {
        if (pattern.kind === "class" && !overPhones) return passClass(walk, pattern.members, starts);
        const ends: number[] = [];
        for (const start of starts) {
          const index = direction === 1 ? start : start - 1;
          if (index >= 0 && index < line.length && accepts(pattern, line[index])) ends.push(start + direction);
        }
        return ends;
      }
    }
  }

  return (pattern, line, from, direction) => pass({ line, direction }, pattern, [from]);
}
