import type { Pattern } from "../rules/model.js";
import { type BuiltMachine, buildMachine, type MachinePlan } from "./build-machine.js";

/**
 * Keeps compiled stages by their content, so that an edit compiles only its own stage. A `Map` will do. A store that
 * outlives the program must add rulec's version to the key, and give back only what it was given, whole.
 */
export interface StageCache {
  get(key: string): string | undefined;
  set(key: string, value: string): unknown;
}

/** All that a machine depends on. It has no places, so that rules may move. */
function contentOf({ rules, origins, reversed, alphabet, spellings }: MachinePlan): string {
  // Thousands of rules name the same few classes.
  const lists = new Map<string[], string>();
  const numbers = new Map<string, number>();
  const numberOf = (members: string[]): number => {
    const text = lists.get(members) ?? JSON.stringify(members);
    lists.set(members, text);
    return numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
  };
  const textOf = (pattern: Pattern): string => {
    if (pattern.kind === "char") return JSON.stringify(pattern.char);
    if (pattern.kind === "sequence") return `(${pattern.items.map(textOf).join("")})`;
    if (pattern.kind === "choice") return `[${pattern.options.map(textOf).join("")}]`;
    if (pattern.kind === "repeat") return `<${pattern.min} ${pattern.max}${textOf(pattern.item)}>`;
    return JSON.stringify(pattern.kind === "class" ? { ...pattern, members: numberOf(pattern.members) } : pattern);
  };
  const lines = rules.map(({ span: _span, variants: _variants, target, left, right, ...rest }, at) => {
    const continues = origins[at] === origins[at - 1];
    return [target, left, right].map(textOf).join("") + JSON.stringify([continues, rest]);
  });
  const { chars, isEdge } = alphabet;
  return [JSON.stringify([reversed, chars, chars.map(isEdge), [...numbers.keys()], spellings]), ...lines].join("\n");
}

export function buildOrRecall(plan: MachinePlan, maxStates: number, cache?: StageCache): BuiltMachine {
  if (!cache) return buildMachine(plan, maxStates);
  const key = contentOf(plan);
  const kept = cache.get(key);
  const recalled: BuiltMachine | undefined = kept && JSON.parse(kept);
  if (recalled && recalled.leastBudget <= maxStates) return recalled;
  const built = buildMachine(plan, maxStates);
  cache.set(key, JSON.stringify(built));
  return built;
}
