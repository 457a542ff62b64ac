// The slow part of compiling a stage. What it gives is plain data without line numbers, so that it can be kept.
import type { Rule } from "../rules/model.js";
import type { Alphabet } from "./alphabet.js";
import { determinize, type Tie } from "./determinize/determinize.js";
import type { PackedMachine } from "./encode.js";
import { mergeClasses } from "./merge-classes.js";
import { minimize } from "./minimize.js";
import { arcSections } from "./pack/pack-arcs.js";
import { phonesAlone } from "./parts.js";
import { pushOutputs } from "./push-outputs.js";
import { findMultipliers, type Multipliers } from "./review/multipliers.js";

export interface MachinePlan {
  rules: Rule[];
  /** For each rule, the rule or listed word that it came from. */
  origins: Rule[];
  reversed: boolean;
  alphabet: Alphabet;
  /** Stems that get their phones from the machine. */
  spellings: string[];
}

export interface BuiltMachine {
  machine: PackedMachine;
  /** For each of `spellings`. */
  stemPhones: string[][];
  fires: boolean[];
  ties: Tie[];
  multipliers: Multipliers[];
  leastBudget: number;
}

/** The passes, in order. */
export function buildMachine(plan: MachinePlan, maxStates: number): BuiltMachine {
  const determinized = determinize(plan, plan.alphabet, maxStates);
  const onward = pushOutputs(determinized.transducer);
  const minimal = minimize(onward);
  const machine = mergeClasses(minimal);
  const { fires, ties, leastBudget } = determinized;
  return {
    machine: { classCount: machine.classCount, classes: machine.classes, arcs: arcSections(machine) },
    stemPhones: plan.spellings.map((word) => phonesAlone(machine, plan.alphabet, word)),
    multipliers: findMultipliers({ ...plan, determinized, stateCount: minimal.stateCount }),
    fires,
    ties,
    leastBudget,
  };
}
