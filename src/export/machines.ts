// A table's machines as users count them, with their arcs and listed words spelled out.
import { Kernel } from "../runtime/host.js";
import { UNITS, WORD } from "../runtime/kernel/layout.js";
import { COPY, FIRST_PHONE, LINE_END } from "../runtime/table/format.js";
import { countStates, countsCopier } from "../runtime/table/info.js";
import { type Machine, openMachine, type Unit, type WordList } from "../runtime/table/machine.js";
import type { Table } from "../runtime/table/table.js";

export interface NumberedMachine
  extends Pick<Machine, "classCount" | "classOf" | "overPhones" | "reversed" | "units" | "wordList" | "parts"> {
  stateCount: number;
  arc(state: number, symbolClass: number): [target: number, units: Unit[]];
}

/** Text is prepared from the left, so where the first stage is reversed, machine 1 only copies. */
function copierOf({ spelling }: Table): NumberedMachine {
  const texts = [COPY, "\n", " ", ...spelling.named.keys()];
  const units = texts.map((text): Unit => [0, text]);
  return {
    reversed: false,
    overPhones: false,
    classOf: new Map(texts.map((text, symbolClass) => [text, symbolClass] as const).slice(LINE_END)),
    classCount: texts.length,
    units,
    stateCount: 1,
    arc: (state, symbolClass) => [state, symbolClass === LINE_END ? [] : [units[symbolClass]]],
  };
}

export function numberedMachines(table: Table): NumberedMachine[] {
  const kernel = new Kernel();
  const stored = table.machines.map(
    (machine): NumberedMachine => ({
      ...machine,
      stateCount: countStates(machine),
      arc(state, symbolClass) {
        const address = openMachine(kernel, machine);
        const target = kernel.calls.arcOf(address, state, symbolClass, 0);
        const stack = kernel.words.subarray(UNITS / WORD + 1, kernel.words[UNITS / WORD] / WORD);
        return [target, Array.from(stack, (unit) => machine.units[unit]).reverse()];
      },
    }),
  );
  return countsCopier(table) ? [copierOf(table), ...stored] : stored;
}

/** The phones of each listed word. */
export function listedWords({ phones, spellings, pronunciations }: WordList): Map<string, string[]> {
  const [words, coded] = [spellings, pronunciations].map((bytes) => {
    let last = "";
    return (new TextDecoder().decode(bytes).match(/[^\n][ -\uffff]*/g) ?? []).map((entry) => {
      last = last.slice(0, entry.charCodeAt(0)) + entry.slice(1);
      return last;
    });
  });
  return new Map(
    words.map((word, at) => [
      word,
      [...(coded[at] ?? "")].flatMap((code) => phones[code.charCodeAt(0) - FIRST_PHONE] ?? []),
    ]),
  );
}
