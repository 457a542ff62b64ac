import type { RuleSet } from "../rules/model.js";
import { OTHER } from "../runtime/table/machine.js";
import { type Declarations, FORMAT_VERSION, HAS_WORDS, MAGIC, OVER_PHONES, REVERSED } from "../runtime/table/table.js";
import { codeOf } from "../runtime/utf8.js";
import { type Section, sealSections } from "../support/seal-sections.js";
import type { Alphabet } from "./alphabet.js";
import { linkFailures } from "./link-failures.js";
import type { Transducer } from "./transducer.js";
import { type ListedEntry, wordListSections } from "./word-list.js";

export interface StageMachine {
  machine: Transducer;
  reversed: boolean;
  /** A stage over phones has its own alphabet, in the order of `machine.classes`. */
  phones?: string[];
  /** Listed words that the runtime matches. */
  words?: ListedEntry[];
}

function machineSections({ machine, reversed, phones, words }: StageMachine): Section[] {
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

  const flags = (reversed ? REVERSED : 0) | (phones ? OVER_PHONES : 0) | (words?.length ? HAS_WORDS : 0);
  return [
    [flags, classCount, outputUnit.length, machine.stateCount],
    ...(phones ? [phones.join("\n")] : []),
    phones?.length === 0 ? [OTHER] : machine.classes,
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
    ...(words?.length ? wordListSections(words) : []),
  ];
}

const pairLines = (pairs: Map<string, string>): string =>
  [...pairs]
    .sort(([a], [b]) => codeOf(a) - codeOf(b))
    .map((pair) => pair.join(""))
    .join("\n");

/** Writes the format that `readTable` describes and reads. */
export function encode(stages: StageMachine[], alphabet: Alphabet, ruleSet: RuleSet & Declarations): Uint8Array {
  const { spelling, language, copies, notation, toIpa, syllables } = ruleSet;
  const declared = JSON.stringify({ copies: copies || undefined, notation, toIpa, syllables });
  const settings = [language, spelling.casing, spelling.foldsForeign ? "foreign" : "", declared].join("\n");
  const shared = [alphabet.named.join(""), pairLines(spelling.folds), pairLines(spelling.lookalikes), settings];
  return sealSections(MAGIC, FORMAT_VERSION, [...shared, ...stages.flatMap(machineSections)]);
}
