import type { RuleSet } from "../rules/model.js";
import { checksum } from "../runtime/checksum.js";
import { codeOf, FORMAT_VERSION, HEADER_BYTES, MAGIC } from "../runtime/table.js";
import type { Alphabet } from "./alphabet.js";
import { linkFailures } from "./link-failures.js";
import type { Transducer } from "./transducer.js";

type Section = number[] | string;

function machineSections(machine: Transducer): Section[] {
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
  const units = [...unitIds.keys()].map((unit) => machine.units[unit]);

  return [
    [0, classCount, outputUnit.length, machine.stateCount],
    machine.classes,
    units
      .slice(1)
      .map((unit) => unit.text)
      .join("\n"),
    units.map((unit) => unit.letters),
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

function encodeSection(section: Section): Uint8Array {
  const numbers = typeof section === "string" ? [...new TextEncoder().encode(section)] : section;
  const largest = numbers.reduce((most, value) => Math.max(most, value), 0);
  const widthLog = largest < 1 << 8 ? 0 : largest < 1 << 16 ? 1 : 2;
  const words = new Uint32Array(1 + Math.ceil((numbers.length << widthLog) / 4));
  words[0] = numbers.length * 4 + widthLog;
  new [Uint8Array, Uint16Array, Uint32Array][widthLog](words.buffer, 4).set(numbers);
  return new Uint8Array(words.buffer);
}

const pairLines = (pairs: Map<string, string>): string =>
  [...pairs]
    .sort(([a], [b]) => codeOf(a) - codeOf(b))
    .map((pair) => pair.join(""))
    .join("\n");

/** Writes the format that `readTable` describes and reads. */
export function encode(machine: Transducer, alphabet: Alphabet, { spelling, language }: RuleSet): Uint8Array {
  const shared = [alphabet.named.join(""), pairLines(spelling.folds), pairLines(spelling.lookalikes), language];
  const sections = [...shared, ...machineSections(machine)].map(encodeSection);
  const bytes = new Uint8Array(sections.reduce((size, section) => size + section.length, HEADER_BYTES));
  let at = HEADER_BYTES;
  for (const section of sections) {
    bytes.set(section, at);
    at += section.length;
  }
  const words = new Int32Array(bytes.buffer);
  words.set([MAGIC, FORMAT_VERSION, bytes.length, checksum(words.subarray(HEADER_BYTES / 4))]);
  return bytes;
}
