import type { Pattern, Rule } from "./model.js";
import { EMPTY, lightest, shortest } from "./pattern.js";
import { namesStress } from "./stress.js";

/** Of two rules that match, a listed word wins; then the longer target, the longer context, more literals, and the earlier line. */
export type Priority = "word" | "target" | "context" | "literals" | "line";

type RuleParts = Pick<Rule, "target" | "phones" | "span"> & Partial<Omit<Rule, "contextLength" | "literals">>;

const isLiteral = (leaf: Pattern): number => Number(leaf.kind === "char");

function isMarked(leaf: Pattern): number {
  if (leaf.kind === "char") return Number(namesStress(leaf.char));
  if (leaf.kind === "set") return Number(!leaf.negated && leaf.chars.every(namesStress));
  return Number(leaf.kind === "class" && leaf.members.every(namesStress));
}

/** A rule with its priorities worked out. Over phones, `ˈa` is more literal than `a`, in the target too. */
export function createRule(parts: RuleParts): Rule {
  const {
    target,
    phones,
    variants,
    mapsClasses,
    overPhones,
    word,
    span,
    left = EMPTY,
    right = EMPTY,
    tiesAllowed = false,
  } = parts;
  const contextLength = shortest(left) + shortest(right);
  let literals = lightest(left, isLiteral) + lightest(right, isLiteral);
  if (overPhones) for (const part of [left, target, right]) literals += lightest(part, isMarked);
  return {
    target,
    phones,
    variants,
    mapsClasses,
    overPhones,
    word,
    left,
    right,
    contextLength,
    literals,
    tiesAllowed,
    span,
  };
}

/** Ranks two rules whose targets are equally long: positive when `a` wins, 0 when only line order can decide. */
export const compareContexts = (a: Rule, b: Rule): number =>
  a.contextLength - b.contextLength || a.literals - b.literals;

/** By rule: a number that is equal for equally strong contexts, and higher for stronger ones. */
export function rankContexts(rules: Rule[]): Int32Array {
  const order = rules.map((_, index) => index).sort((a, b) => compareContexts(rules[a], rules[b]));
  const ranks = new Int32Array(rules.length);
  order.forEach((rule, place) => {
    const previous = order[place - 1];
    ranks[rule] = place > 0 && compareContexts(rules[rule], rules[previous]) === 0 ? ranks[previous] : place;
  });
  return ranks;
}
