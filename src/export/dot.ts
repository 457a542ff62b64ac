import { checkOptions } from "../runtime/arguments.js";
import type { Model } from "../runtime/model.js";
import { COPY, LINE_END } from "../runtime/table/machine.js";
import { classOfChar, resolveArc } from "./arcs.js";
import { chooseMachine, MACHINE } from "./network.js";

const quote = (lines: string[]): string =>
  `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
const show = (text: string): string => text.replaceAll(COPY, "◇").replaceAll(" ", "␣") || "∅";

/** A Graphviz graph. A state shows what it writes at the end of a line, and ◇ is a character that the rules do not name. */
export function exportDot(model: Model, options: { machine?: number } = {}): string {
  checkOptions(options, { machine: MACHINE });
  const index = chooseMachine(model, options.machine);
  const machine = model.table.machines[index];
  const members = Array<string>(machine.classCount).fill("");
  for (const char of [COPY, " ", ...model.table.spelling.named.keys()]) members[classOfChar(machine, char)] += char;
  const lines = ["digraph {", "  rankdir=LR", "  0 [penwidth=3]"];
  for (let state = 0; state < machine.states; state++) {
    const labels = new Map<number, string[]>();
    members.forEach((chars, symbolClass) => {
      const { text, target } = resolveArc(machine, state, symbolClass);
      if (symbolClass === LINE_END) lines.push(`  ${state} [label=${quote([`${state}`, show(text.slice(0, -1))])}]`);
      else labels.set(target, [...(labels.get(target) ?? []), `${show(chars)} : ${show(text)}`]);
    });
    for (const [target, label] of labels) lines.push(`  ${state} -> ${target} [label=${quote(label)}]`);
  }
  return `${lines.join("\n")}\n}\n`;
}
