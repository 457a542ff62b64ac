import type { Pattern, Rule } from "../../rules/model.js";
import { reverse } from "../../runtime/table/table.js";

function mirrorPattern(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case "class":
      return { ...pattern, members: pattern.members.map(reverse) };
    case "sequence":
      return { ...pattern, items: pattern.items.map(mirrorPattern).reverse() };
    case "choice":
      return { ...pattern, options: pattern.options.map(mirrorPattern) };
    case "repeat":
      return { ...pattern, item: mirrorPattern(pattern.item) };
    default:
      return pattern;
  }
}

/** The rule for text that is read backwards. Its phones stay in order: the runtime turns them round. */
export const mirror = (rule: Rule): Rule => ({
  ...rule,
  target: mirrorPattern(rule.target),
  left: mirrorPattern(rule.right),
  right: mirrorPattern(rule.left),
});
