// Finds the rules that multiply a machine, by building it again without them. Each such build is given up at a tenth of
// the states, and only a machine that is large for its rules gets any, so the search adds little to a compilation.
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Rule } from "../../rules/model.js";
import type { Alphabet } from "../alphabet.js";
import { guiltOf, MANY_STATES } from "../determinize/budget.js";
import { type Determinized, determinize } from "../determinize/determinize.js";
import { minimize } from "../minimize.js";
import { pushOutputs } from "../push-outputs.js";
import type { Transducer } from "../transducer.js";

const FACTOR = 10;
const SUSPECTS = 6;
/** Rules often come in twins, such as for two marks of stress. With more, the size is that of the stage as a whole. */
const MOST_CULPRITS = 3;

export interface BuiltStage {
  /** The rules of the machine, and for each the written rule that it came from. */
  rules: Rule[];
  origins: Rule[];
  reversed: boolean;
  alphabet: Alphabet;
  determinized: Determinized;
  /** After minimising. */
  stateCount: number;
}

/** The likeliest first. */
function findSuspects({ rules, origins, alphabet }: BuiltStage, alive: number[][]): Rule[] {
  const guilt = new Map<Rule, number>();
  guiltOf(rules, alive, alphabet).forEach((share, index) => {
    guilt.set(origins[index], (guilt.get(origins[index]) ?? 0) + share);
  });
  return [...guilt]
    .sort(([, a], [, b]) => b - a)
    .slice(0, SUSPECTS)
    .map(([rule]) => rule);
}

/** The machine without some rules, if that has far fewer states. */
function buildWithout(
  { rules, origins, reversed, alphabet, determinized }: BuiltStage,
  omitted: Rule[],
): Transducer | undefined {
  const kept = rules.filter((_, index) => !omitted.includes(origins[index]));
  try {
    return determinize({ rules: kept, reversed }, alphabet, determinized.transducer.stateCount / FACTOR).transducer;
  } catch (error) {
    if (error instanceof RuleError) return undefined;
    throw error;
  }
}

export interface Multipliers {
  /** Places in `origins`. */
  culprits: number[];
  states: number;
  without: number;
}

export function findMultipliers(stage: BuiltStage): Multipliers[] {
  const { determinized, stateCount, origins } = stage;
  if (!determinized.alive || stateCount < MANY_STATES) return [];
  let culprits = findSuspects(stage, determinized.alive);
  let small = buildWithout(stage, culprits);
  if (!small) return [];
  for (const suspect of culprits.toReversed()) {
    const others = culprits.filter((rule) => rule !== suspect);
    const machine = others.length > 0 ? buildWithout(stage, others) : undefined;
    if (machine) [culprits, small] = [others, machine];
  }
  // The more rules it takes, the more states they may have between them.
  if (culprits.length > MOST_CULPRITS || stateCount < MANY_STATES * culprits.length ** 2) return [];
  const without = minimize(pushOutputs(small)).stateCount;
  if (stateCount < FACTOR * without) return [];
  return [{ culprits: culprits.map((rule) => origins.indexOf(rule)), states: stateCount, without }];
}
