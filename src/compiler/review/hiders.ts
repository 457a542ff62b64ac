import type { Segment, StageRunner } from "../../rules/interpret/stage.js";
import type { Pattern, Rule } from "../../rules/model.js";
import { isInsertion } from "../../rules/pattern.js";
import { LINE_END } from "../../runtime/table/format.js";
import { countCodePoints } from "../../runtime/utf8.js";
import type { Alphabet } from "../alphabet.js";
import type { Hider } from "./problems.js";

const SAMPLES = 12;
const MAX_HIDERS = 4;

/** Symbols that the pattern matches. Turn 0 gives few, and later turns take other branches. */
function sample(pattern: Pattern, turn: number, alphabet: Alphabet): string[] {
  const pick = <T>(options: T[]): T | undefined => options[turn % options.length];
  switch (pattern.kind) {
    case "sequence":
      return pattern.items.flatMap((item) => sample(item, turn, alphabet));
    case "choice":
      return sample(pick(pattern.options) as Pattern, turn, alphabet);
    case "repeat":
      return Array(Math.min(pattern.max, pattern.min + (turn % 2)))
        .fill(sample(pattern.item, turn, alphabet))
        .flat();
    case "edge":
      return [turn === 0 ? "\n" : alphabet.chars[0]];
    default:
      if (pattern.kind === "class" && !pattern.marks) return [...(pick(pattern.members) ?? "")];
      return [alphabet.chars[pick(alphabet.symbolsOf(pattern)) ?? LINE_END]];
  }
}

/** An input as a message shows it: phones have spaces between. */
export const showInput = (symbols: string[], { overPhones }: Rule): string =>
  overPhones ? symbols.map((symbol) => (symbol === " " ? "~" : symbol)).join(" ") : symbols.join("");

/** The rules that win where a rule that never fires would match, each with an input that shows it. */
export function findHiders(rule: Rule, reversed: boolean, alphabet: Alphabet, run: StageRunner): Hider[] {
  const hiders = new Map<Rule, Hider>();
  const segmentOf = (text: string): Segment => ({ text, isPhone: !alphabet.isEdge(text) });
  for (let turn = 0; turn < SAMPLES && hiders.size < MAX_HIDERS; turn++) {
    const [left, target, right] = [rule.left, rule.target, rule.right].map((part) => sample(part, turn, alphabet));
    // At the end of the input, a rule for the end of a word would hide the one that wins elsewhere.
    if (right.length === 0 && turn % 2 === 1) right.push(...target);
    if (left[0] === "\n") left.shift();
    if (right.at(-1) === "\n") right.pop();
    const symbols = [...left, ...target, ...right];
    if (symbols.includes("\n")) continue;
    const cursor = countCodePoints((reversed ? [...left, ...target] : left).join(""));
    for (const step of run(symbols.map(segmentOf))) {
      if (!step.rule || step.rule === rule || hiders.has(step.rule)) continue;
      const end = step.at + countCodePoints(step.letters);
      const isHere = (reversed ? end : step.at) === cursor && isInsertion(step.rule) === isInsertion(rule);
      const by = isHere ? step.beaten.find((beaten) => beaten.rule === rule)?.by : undefined;
      const reason = step.at < cursor && cursor < end ? "overlap" : by;
      if (reason) hiders.set(step.rule, { rule: step.rule, input: showInput(symbols, rule), reason });
    }
  }
  // Where one is as strong, the line order is the cause.
  return [...hiders.values()].sort((a, b) => Number(b.reason === "line") - Number(a.reason === "line"));
}
