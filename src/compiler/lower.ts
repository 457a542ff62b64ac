// The determinizer knows rules with plain phones and nothing else. This pass says everything else in those terms.

import { DIGITS } from "../rules/characters.js";
import type { Pattern, Rule } from "../rules/model.js";
import { isInsertion, mirror, sequence, shortest } from "../rules/pattern.js";
import { writeOut } from "../rules/variants.js";
import type { Alphabet } from "./alphabet.js";

const ANYTHING: Pattern = { kind: "choice", options: [{ kind: "edge" }, { kind: "set", chars: [], negated: true }] };

/** The matches of a pattern that are not empty and start with a word edge, as alternatives. */
function startsAtEdge(pattern: Pattern, alphabet: Alphabet, noDigit: boolean): Pattern[] {
  const isEdge = (char: string): boolean => alphabet.isEdge(char) && !(noDigit && DIGITS.includes(char));
  const before = (first: Pattern, rest: Pattern[]): Pattern[] =>
    startsAtEdge(first, alphabet, noDigit).map((start) => sequence([start, ...rest]));
  switch (pattern.kind) {
    case "edge":
      return [{ kind: "edge", noDigit }];
    case "space":
      return [pattern];
    case "char":
      return isEdge(pattern.char) ? [pattern] : [];
    case "set":
      return pattern.negated ? [] : [{ ...pattern, chars: pattern.chars.filter(isEdge) }];
    case "class": {
      const members = pattern.members.filter((member) => isEdge(pattern.marks ? member : [...member][0]));
      // Left contexts know a class by its name, so a part of one needs another.
      return [{ ...pattern, name: `${pattern.name} at ${noDigit ? "a number's" : "an"} edge`, members }];
    }
    case "choice":
      return pattern.options.flatMap((option) => startsAtEdge(option, alphabet, noDigit));
    case "repeat": {
      const { item, min, max } = pattern;
      return max === 0 ? [] : before(item, [{ ...pattern, min: Math.max(0, min - 1), max: max - 1 }]);
    }
    case "sequence": {
      const { items } = pattern;
      const needed = items.findIndex((item) => shortest(item) > 0);
      return items.slice(0, needed + 1 || undefined).flatMap((item, at) => before(item, items.slice(at + 1)));
    }
  }
}

/** The context of a listed word, reading away from it, with the word's edge made part of it. */
function withEdge(context: Pattern, outermost: string | undefined, { overPhones }: Rule, alphabet: Alphabet): Pattern {
  const noDigit = !overPhones && DIGITS.includes(outermost ?? "");
  if (shortest(context) === 0) return { kind: "edge", noDigit };
  const options = startsAtEdge(context, alphabet, noDigit);
  return options.length > 0 ? { kind: "choice", options } : { kind: "set", chars: [], negated: false };
}

/** The rules that the machine has for one rule or listed word. They keep its priorities. */
export function lower(rule: Rule, alphabet: Alphabet): Rule[] {
  const { word, left, right } = rule;
  if (word !== undefined) {
    return writeOut({
      ...rule,
      left: mirror(withEdge(mirror(left), word.at(0), rule, alphabet)),
      right: withEdge(right, word.at(-1), rule, alphabet),
    });
  }
  if (!isInsertion(rule)) return writeOut(rule);
  // A slot decides only when it reads, so an insertion must look at something, whichever way its stage runs.
  const filled = (context: Pattern): Pattern => (shortest(context) === 0 ? ANYTHING : context);
  return [{ ...rule, left: filled(left), right: filled(right) }];
}
