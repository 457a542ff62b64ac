import type { RuleSet } from "../rules/model.js";
import { codeOf, FORMAT_VERSION, MAGIC } from "../runtime/table/table.js";
import { type Section, sealSections } from "../support/seal-sections.js";
import type { Alphabet } from "./alphabet.js";
import { linkFailures } from "./link-failures.js";
import type { Transducer } from "./transducer.js";

export interface StageMachine {
  machine: Transducer;
  reversed: boolean;
}

function machineSections({ machine, reversed }: StageMachine): Section[] {
  const { classCount, lists } = machine;
  const failures = linkFailures(machine);

  // Only the units and outputs in use are stored, numbered as they are met.
  const unitIds = new Map([[0, 0]]);
  const outputIds = new Map([[0, 0]]);
  const outputUnit = [0];
  const outputRest = [0];
  const outputId = (list: number): number => {
    const known = outputIds.get(list);
    if (known !== undefined) return known;
    const rest = outputId(lists.tail(list));
    const unit = unitIds.get(lists.head(list)) ?? unitIds.size;
    unitIds.set(lists.head(list), unit);
    outputUnit.push(unit);
    outputIds.set(list, outputRest.length);
    return outputRest.push(rest) - 1;
  };
  const cells = failures.flatMap(({ own }, state) => own.map((column) => state * classCount + column));
  const arcOutput = cells.map((cell) => outputId(machine.outputs[cell]));
  const failOutput = failures.map(({ output }) => outputId(output));
  const units = [...unitIds.keys()];

  return [
    [Number(reversed), classCount, outputUnit.length, machine.stateCount],
    machine.classes,
    units
      .slice(1)
      .map((unit) => machine.unitText[unit])
      .join("\n"),
    units.map((unit) => machine.unitLetters[unit]),
    outputUnit,
    outputRest,
    failures.map(({ state }) => state),
    failOutput,
    failures.map(({ own }) => own.length),
    failures.map(({ drop }) => drop),
    cells.map((cell) => cell % classCount),
    cells.map((cell) => machine.targets[cell]),
    arcOutput,
  ];
}

const pairLines = (pairs: Map<string, string>): string =>
  [...pairs]
    .sort(([a], [b]) => codeOf(a) - codeOf(b))
    .map((pair) => pair.join(""))
    .join("\n");

/** Writes the format that `readTable` describes and reads. */
export function encode(stages: StageMachine[], alphabet: Alphabet, { spelling, language }: RuleSet): Uint8Array {
  const shared = [alphabet.named.join(""), pairLines(spelling.folds), pairLines(spelling.lookalikes), language];
  return sealSections(MAGIC, FORMAT_VERSION, [...shared, ...stages.flatMap(machineSections)]);
}
