import type { Rule } from "./model.js";
import { EMPTY, fewestLiterals, shortest } from "./pattern.js";

/** Of two rules that match, the longer target wins; then the longer context, more literals, and the earlier line. */
export type Priority = "target" | "context" | "literals" | "line";

type RuleParts = Pick<Rule, "target" | "phones" | "span"> & Partial<Pick<Rule, "left" | "right" | "tiesAllowed">>;

/** A rule with its priorities worked out. */
export function createRule({
  target,
  phones,
  left = EMPTY,
  right = EMPTY,
  span,
  tiesAllowed = false,
}: RuleParts): Rule {
  const contextLength = shortest(left) + shortest(right);
  const literals = fewestLiterals(left) + fewestLiterals(right);
  return { target, phones, left, right, contextLength, literals, tiesAllowed, span };
}

/** Ranks two rules whose targets are equally long: positive when `a` wins, 0 when only line order can decide. */
export const compareContexts = (a: Rule, b: Rule): number =>
  a.contextLength - b.contextLength || a.literals - b.literals;
