// Our rules in the notations of other engines, which both take the first rule that matches.
import type { Pattern, Rule, RuleSet } from "../../src/rules/model.js";
import { compareContexts } from "../../src/rules/priority.js";
import { isAlphabetic } from "../../src/runtime/prepare.js";

const hex = (text: string): string =>
  [...text]
    .map((char) => (/\p{L}/u.test(char) ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`))
    .join("");

const product = (parts: string[][]): string[] =>
  parts.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)), [""]);

/** The pattern as alternatives without any choice in them. `set` gives those of a set of single characters. */
function alternatives(pattern: Pattern, letters: string[], set: (chars: string[]) => string[]): string[] {
  const of = (part: Pattern): string[] => alternatives(part, letters, set);
  switch (pattern.kind) {
    case "char":
      return [hex(pattern.char)];
    case "space":
      return [hex(" ")];
    case "edge":
      return [`[^${letters.join("")}]`];
    case "set":
      return set(pattern.negated ? letters.filter((letter) => !pattern.chars.includes(letter)) : pattern.chars);
    case "class": {
      const single = pattern.members.filter((member) => member.length === 1);
      return [
        ...(single.length > 0 ? set(single) : []),
        ...pattern.members.filter((member) => member.length > 1).map(hex),
      ];
    }
    case "sequence":
      return product(pattern.items.map(of));
    case "choice":
      return pattern.options.flatMap(of);
    case "repeat": {
      const once = of(pattern.item);
      const more =
        pattern.max === Infinity
          ? [once.map((item) => `${item}*`)]
          : Array(pattern.max - pattern.min).fill(["", ...once]);
      return product([...Array(pattern.min).fill(once), ...more]);
    }
  }
}

/** A rule for each string of each target, in order of priority. */
function flatten({ rules, spelling }: RuleSet): { rule: Rule; target: string; left: string[]; right: string[] }[] {
  const letters = [...spelling.named.keys()].filter(isAlphabetic);
  const context = (pattern: Pattern): string[] =>
    alternatives(pattern, letters, (chars) => [`[${hex(chars.join(""))}]`]);
  const size = (target: string): number => target.replace(/\\u..../g, ".").length;
  return rules
    .flatMap((rule) =>
      alternatives(rule.target, letters, (chars) => chars.map(hex)).map((target) => ({
        rule,
        target,
        left: context(rule.left),
        right: context(rule.right),
      })),
    )
    .sort((a, b) => size(b.target) - size(a.target) || compareContexts(b.rule, a.rule));
}

/** Pairs of a regular expression and its phones. */
export const asRegularExpressions = (ruleSet: RuleSet): [string, string][] =>
  flatten(ruleSet).map(({ rule, target, left, right }) => [
    `${target}(?<=(?:${left.join("|")})${target})(?=${right.join("|")})`,
    rule.phones.join(""),
  ]);

/** ICU has no alternatives, so each rule keeps its first; and its left contexts read the output. The size is alike. */
export const asIcuRules = (ruleSet: RuleSet): string[] => [
  "ς > s;",
  ...new Set(
    flatten(ruleSet).map(
      ({ rule, target, left, right }) => `${left[0]}{${target}}${right[0]} > ${hex(rule.phones.join(""))};`,
    ),
  ),
];
