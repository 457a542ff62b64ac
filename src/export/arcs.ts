import { LINE_END, OTHER } from "../runtime/table/machine.js";
import type { Machine } from "../runtime/table/table.js";
import { reverse } from "../runtime/utf8.js";

export const classOfChar = ({ classes }: Machine, char: string): number => classes.get(char) ?? OTHER;

/** An arc with its phones and copies joined, each backwards in a reversed machine; on a line end, with the line end. */
export function resolveArc(machine: Machine, state: number, symbolClass: number): { target: number; text: string } {
  const { target, units } = machine.arc(state, symbolClass);
  const texts = units.map(({ letters, text }) => (letters ? text.replaceAll(" ", "") : text));
  const text = (machine.reversed ? texts.map(reverse) : texts).join("");
  return symbolClass === LINE_END ? { target: 0, text: `${text}\n` } : { target, text };
}
