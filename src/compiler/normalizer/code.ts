// The one list of numbers that a compiled normalizer is. Whatever it holds is named by its place in that list.
import { codeOf } from "../../runtime/utf8.js";
import { type Classes, findClasses } from "./char-sets.js";
import { AGAIN, CHOICE, type Instruction, type Instructions, LOOK, REPEAT, SET, THEN } from "./instructions.js";

export class Code {
  /** Place 0 is an empty list, and the instruction that does nothing. */
  readonly numbers = [0, 0];
  private readonly places = new Map<string, number>([["0", 0]]);

  record(fields: number[]): number {
    const key = fields.join();
    if (!this.places.has(key)) {
      this.places.set(key, this.numbers.length);
      for (const field of fields) this.numbers.push(field);
    }
    return this.places.get(key) as number;
  }

  list(items: number[]): number {
    return this.record([items.length, ...items]);
  }

  text(text: string): number {
    return this.list([...text].map(codeOf));
  }
}

/** The classes of the next character with which an instruction may take it, and with which it may match nothing. */
type Outlook = [takes: bigint, passes: bigint];

function outlookOf(
  { kind, calls, numbers, isAlong }: Instruction,
  earlier: Outlook[],
  { masks, count }: Classes,
  callsSet: boolean,
): Outlook {
  const all = (1n << BigInt(count)) - 1n;
  const inner = calls.map((call) => earlier[call]);
  if (kind === SET) return [masks[numbers[0]], 0n];
  if (kind === THEN) return [inner[0][0] | (inner[0][1] & inner[1][0]), inner[0][1] & inner[1][1]];
  if (kind === CHOICE) return inner.reduce(([a, b], [takes, passes]) => [a | takes, b | passes]);
  if (kind === REPEAT) return [inner[0][0], numbers[0] === 0 ? all : inner[0][1]];
  if (kind !== LOOK || !isAlong) return [kind === AGAIN ? all : 0n, all];
  const [takes, passes] = inner[0];
  return [0n, numbers[1] === 0 ? takes | passes : callsSet ? all & ~takes : all];
}

const WORD_BITS = 32;

/** Writes the instructions, each with a guard that fails it at once on the wrong character. Gives their places. */
export function writeInstructions(code: Code, { list, sets }: Instructions): { places: number[]; classes: Classes } {
  const classes = findClasses(sets);
  const guardOf = (mask: bigint): number =>
    code.record(
      Array.from({ length: Math.ceil(classes.count / WORD_BITS) }, (_, word) =>
        Number(BigInt.asUintN(WORD_BITS, mask >> BigInt(WORD_BITS * word))),
      ),
    );
  const outlooks: Outlook[] = [];
  const places: number[] = [];
  for (const instruction of list) {
    const { kind, calls, numbers } = instruction;
    const [takes, passes] = outlookOf(instruction, outlooks, classes, list[calls[0]]?.kind === SET);
    const called = calls.map((call) => places[call]);
    const fields = kind === CHOICE ? [code.list(called)] : kind === SET ? [] : [...called, ...numbers];
    outlooks.push([takes, passes]);
    places.push(places.length === 0 ? 0 : code.record([kind, guardOf(takes | passes), ...fields]));
  }
  return { places, classes };
}
