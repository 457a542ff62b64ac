import { countCodePoints, reverse } from "../runtime/utf8.js";
import type { Pattern, Rule } from "./model.js";

export const EMPTY: Pattern = { kind: "sequence", items: [] };

/** The patterns one after another, in the form that the parser gives: flat, and no sequence of one. */
export function sequence(parts: Pattern[]): Pattern {
  const items: Pattern[] = [];
  for (const part of parts) {
    if (part.kind === "sequence") for (const item of part.items) items.push(item);
    else items.push(part);
  }
  if (items.length === 0) return EMPTY;
  return items.length === 1 ? items[0] : { kind: "sequence", items };
}

/** The pattern that matches just this prepared text. A space becomes `~`. */
export const literal = (text: string): Pattern =>
  sequence([...text].map((char) => (char === " " ? { kind: "space" } : { kind: "char", char })));

export const itemsOf = (pattern: Pattern): Pattern[] => (pattern.kind === "sequence" ? pattern.items : [pattern]);

export const isInsertion = ({ target }: Pick<Rule, "target">): boolean =>
  target.kind === "sequence" && target.items.length === 0;

/** The patterns directly inside a pattern. */
export function partsOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === "sequence") return pattern.items;
  if (pattern.kind === "choice") return pattern.options;
  return pattern.kind === "repeat" ? [pattern.item] : [];
}

/** The patterns inside a pattern that have no parts. */
export const leavesOf = (pattern: Pattern): Pattern[] =>
  pattern.kind === "sequence" || pattern.kind === "choice" || pattern.kind === "repeat"
    ? partsOf(pattern).flatMap(leavesOf)
    : [pattern];

/** The phones that a pattern of a stage over phones names. */
export function phonesNamed(pattern: Pattern): string[] {
  if (pattern.kind === "char") return [pattern.char];
  if (pattern.kind === "set") return pattern.chars;
  return pattern.kind === "class" ? pattern.members : partsOf(pattern).flatMap(phonesNamed);
}

/** The least weight of a match, given the weights of the patterns that have no parts. */
export function lightest(pattern: Pattern, weigh: (leaf: Pattern) => number): number {
  switch (pattern.kind) {
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + lightest(item, weigh), 0);
    case "choice":
      return pattern.options.reduce((least, option) => Math.min(least, lightest(option, weigh)), Infinity);
    case "repeat":
      return pattern.min && pattern.min * lightest(pattern.item, weigh);
    default:
      return weigh(pattern);
  }
}

function shortestLeaf(leaf: Pattern): number {
  if (leaf.kind !== "class" || leaf.marks) return 1;
  // No member is empty, so the search through a large class mostly ends at its first member.
  let least = Infinity;
  for (let i = 0; i < leaf.members.length && least > 1; i++) least = Math.min(least, countCodePoints(leaf.members[i]));
  return least;
}

/** The fewest characters that a match takes. `#` and `~` count as one each. */
export const shortest = (pattern: Pattern): number => lightest(pattern, shortestLeaf);

/** The most characters that a match takes: Infinity if there is no bound. */
export function longest(pattern: Pattern): number {
  switch (pattern.kind) {
    case "class":
      return pattern.marks ? 1 : pattern.members.reduce((most, member) => Math.max(most, countCodePoints(member)), 0);
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + longest(item), 0);
    case "choice":
      return pattern.options.reduce((most, option) => Math.max(most, longest(option)), 0);
    case "repeat": {
      const once = longest(pattern.item);
      return once && pattern.max && once * pattern.max;
    }
    default:
      return 1;
  }
}

/** The pattern that matches the same strings backwards. */
export function mirror(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case "class":
      return pattern.marks ? pattern : { ...pattern, members: pattern.members.map(reverse) };
    case "sequence":
      return { ...pattern, items: pattern.items.map(mirror).reverse() };
    case "choice":
      return { ...pattern, options: pattern.options.map(mirror) };
    case "repeat":
      return { ...pattern, item: mirror(pattern.item) };
    default:
      return pattern;
  }
}
