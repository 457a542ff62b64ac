import { TableError } from "../errors.js";
import type { Kernel } from "../host.js";
import { FIRST_UNIT, WORD } from "../kernel/layout.js";

/** The count of symbols consumed, where 0 marks a copy of one; and phones separated by spaces, or the symbol copied. */
export type Unit = [letters: number, text: string];

/** What the kernel walks. State 0 is the start. */
export interface Transducer {
  classCount: number;
  /** It reads each line from its end. */
  reversed?: boolean;
  /** The nine sections of its arcs. Those of format 1 are not packed. */
  arcs: ArrayLike<number>[];
  isPacked?: boolean;
  /** By unit: how many tokens it consumes, and the slot of the first. */
  letters: ArrayLike<number>;
  slots: ArrayLike<number>;
}

/** A list of words as a table stores it: two front-coded texts in UTF-8, with a line for each first letter. */
export interface WordList {
  phones: string[];
  spellings: Uint8Array;
  /** They have a character for each phone. */
  pronunciations: Uint8Array;
}

/** How words are made of parts. An affix is the number of its role, its letters, those that it restores, and its phones. */
export interface Parts {
  shortestStem: number;
  affixes: string[][];
}

/** One stage of a table. */
export interface Machine extends Transducer {
  reversed: boolean;
  units: Unit[];
  /** It reads whole phones, not their characters. */
  overPhones: boolean;
  /** The class of each character or phone that it names. */
  classOf: Map<string, number>;
  /** Words that beat its rules. */
  wordList?: WordList;
  parts?: Parts;
}

export function check(holds: unknown): asserts holds {
  if (!holds) throw new TableError("damaged", "the table is damaged: copy or compile it again");
}

export const slotOfUnit = (unit: number): number => FIRST_UNIT + WORD * unit;

/** The address of a machine in a kernel, which decodes and checks it the first time. arcs.ts names the fields. */
export const openMachine = (kernel: Kernel, machine: Transducer): number =>
  kernel.shared(machine, () => {
    const { arcs, letters, slots, classCount, reversed, isPacked } = machine;
    const lists = [...arcs, letters, slots].map((numbers) => kernel.put(numbers));
    const address = kernel.put([0, 0, ...lists, classCount, reversed ? -WORD : WORD, isPacked ? 1 : 0, 0, 0, 0, 0]);
    check(kernel.calls.checkMachine(address));
    return address;
  });
