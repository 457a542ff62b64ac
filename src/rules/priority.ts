import type { Rule } from "./model.js";

/** Ranks two rules whose targets are equally long: positive when `a` wins, 0 when only line order can decide. */
export const compareContexts = (a: Rule, b: Rule): number =>
  a.contextLength - b.contextLength || a.literals - b.literals;
