import { checkOptions } from "../runtime/arguments.js";
import type { Model } from "../runtime/model.js";
import { COPY, LINE_END, OTHER, OTHER_PHONE } from "../runtime/table/format.js";
import type { Unit } from "../runtime/table/machine.js";
import { reverse } from "../runtime/utf8.js";
import { numberedMachines } from "./machines.js";
import { chooseMachine, MACHINE } from "./network.js";

const quote = (lines: string[]): string =>
  `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
const show = (text: string): string => text.replaceAll(COPY, "◇").replaceAll(" ", "␣") || "∅";

function join(units: Unit[], reversed: boolean): string {
  const texts = units.map(([letters, text]) => (letters ? text.replaceAll(" ", "") : text));
  return (reversed ? texts.map(reverse) : texts).join("");
}

/**
 * A Graphviz graph. A state shows what it writes at the end of a line. ◇ is a character that the rules do not name, ◆
 * such a phone, and ◇ in an output copies either.
 */
export function exportDot(model: Model, options: { machine?: number } = {}): string {
  checkOptions(options, { machine: MACHINE });
  const index = chooseMachine(model, options.machine);
  const machine = numberedMachines(model.table)[index];
  const members = Array.from({ length: machine.classCount }, (): string[] => []);
  members[OTHER].push(COPY);
  if (machine.overPhones) members[OTHER_PHONE].push("◆");
  for (const [symbol, symbolClass] of machine.classOf) if (symbol) members[symbolClass].push(symbol);
  const lines = ["digraph {", "  rankdir=LR", "  0 [penwidth=3]"];
  const hidden = machine.parts
    ? "A list of words and the words made of their parts, not drawn, override"
    : "A list of words, not drawn, overrides";
  if (machine.wordList) lines.push(`  label=${quote([`${hidden} this machine.`])}`);
  for (let state = 0; state < machine.stateCount; state++) {
    const labels = new Map<number, string[]>();
    members.forEach((symbols, symbolClass) => {
      const [target, units] = machine.arc(state, symbolClass);
      const text = join(units, machine.reversed);
      const read = symbols.map(show).join(machine.overPhones ? " " : "");
      if (symbolClass === LINE_END) lines.push(`  ${state} [label=${quote([`${state}`, show(text)])}]`);
      else labels.set(target, [...(labels.get(target) ?? []), `${read} : ${show(text)}`]);
    });
    for (const [target, label] of labels) lines.push(`  ${state} -> ${target} [label=${quote(label)}]`);
  }
  return `${lines.join("\n")}\n}\n`;
}
