import type { Step } from "../rules/interpret/interpret.js";
import type { Pattern, Rule } from "../rules/model.js";
import { LINE_END } from "../runtime/table/table.js";
import type { Alphabet } from "./alphabet.js";
import type { Hider } from "./problems.js";

const SAMPLES = 12;
const MAX_HIDERS = 4;

/** A string that the pattern matches. Turn 0 gives a short one, and later turns take other branches. */
function sample(pattern: Pattern, turn: number, alphabet: Alphabet): string {
  const pick = <T>(options: T[]): T | undefined => options[turn % options.length];
  switch (pattern.kind) {
    case "sequence":
      return pattern.items.map((item) => sample(item, turn, alphabet)).join("");
    case "choice":
      return sample(pick(pattern.options) as Pattern, turn, alphabet);
    case "repeat":
      return sample(pattern.item, turn, alphabet).repeat(Math.min(pattern.max, pattern.min + (turn % 2)));
    case "class":
      return pick(pattern.members) ?? "";
    case "edge":
      return turn === 0 ? "\n" : alphabet.chars[0];
    default:
      return alphabet.chars[pick(alphabet.symbolsOf(pattern)) ?? LINE_END];
  }
}

/** The rules that win where a rule that never fires would match, each with an input that shows it. */
export function findHiders(
  rule: Rule,
  reversed: boolean,
  alphabet: Alphabet,
  interpret: (text: string) => Step[],
): Hider[] {
  const hiders = new Map<Rule, Hider>();
  for (let turn = 0; turn < SAMPLES && hiders.size < MAX_HIDERS; turn++) {
    const [left, target, right] = [rule.left, rule.target, rule.right].map((part) => sample(part, turn, alphabet));
    const before = left.replace(/^\n/, "");
    const input = before + target + right.replace(/\n$/, "");
    if (input.includes("\n")) continue;
    const cursor = [...before].length + (reversed ? [...target].length - 1 : 0);
    const step = interpret(input).findLast(({ at }) => at <= cursor);
    if (!step?.rule || step.rule === rule || hiders.has(step.rule)) continue;
    const reason =
      step.at + (reversed ? [...step.letters].length - 1 : 0) !== cursor
        ? "overlap"
        : step.beaten.find((beaten) => beaten.rule === rule)?.by;
    if (reason) hiders.set(step.rule, { rule: step.rule, input, reason });
  }
  return [...hiders.values()];
}
