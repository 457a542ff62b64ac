import { checkArgument, MODEL } from "../arguments.js";
import type { Model } from "../model.js";
import { isAlphabetic } from "../prepare.js";
import type { Machine } from "./machine.js";
import type { Table } from "./table.js";

export interface TableInfo {
  formatVersion: number;
  /** One for each stage, and one more if the first is reversed. States and arcs are summed over them. */
  machines: number;
  /** Runs of neighbouring machines that read the same way, of which the first is from the left and may be empty. */
  passes: number;
  states: number;
  /** Columns of a row: groups of characters that behave alike. */
  classes: number;
  /** One for each state and class. */
  arcs: number;
  /** Those in the file; failure links stand for the rest. */
  storedArcs: number;
  letters: string[];
  /** Characters that the rules name and that are no letters. */
  punctuation: string[];
  folds: number;
  /** Those of the last stage over characters and of all after it, with any marks that one writes for the next. */
  phones: string[];
}

/** Users count a machine that only copies before a reversed first stage, since text is prepared from the left. */
export const countsCopier = ({ machines: [first] }: Table): boolean => first.reversed && !first.overPhones;

/** How many numbers one of a machine's sections of arcs has. The last byte of a packed number is below 128. */
const lengthOf = ({ arcs, isPacked }: Machine, section: number): number =>
  Array.from(arcs[section]).filter((number) => !isPacked || number < 128).length;
export const countStates = (machine: Machine): number => lengthOf(machine, 2);

export function tableInfo(model: Model): TableInfo {
  checkArgument("the model", model, MODEL);
  const { machines, spelling, version } = model.table;
  const sum = (count: (one: Machine) => number): number => machines.reduce((total, one) => total + count(one), 0);
  const named = [...spelling.named.keys()];
  // A stage over phones passes on those of the stage before.
  const writers = machines.filter((_, index) => machines.slice(index + 1).every(({ overPhones }) => overPhones));
  const units = writers.flatMap((machine) => machine.units).filter(([letters, text]) => letters && text);
  return {
    formatVersion: version,
    machines: machines.length + Number(countsCopier(model.table)),
    passes: 1 + machines.filter(({ reversed }, index) => reversed !== !!machines[index - 1]?.reversed).length,
    states: sum(countStates),
    classes: Math.max(...machines.map(({ classCount }) => classCount)),
    arcs: sum((machine) => countStates(machine) * machine.classCount),
    storedArcs: sum((machine) => lengthOf(machine, 6)),
    letters: named.filter(isAlphabetic),
    punctuation: named.filter((char) => !isAlphabetic(char)),
    folds: [...spelling.folds.keys()].filter(Boolean).length,
    phones: [...new Set(units.flatMap(([, text]) => text.split(" ")))].filter(Boolean).sort(),
  };
}
