import type { Model } from "../model.js";
import { isAlphabetic } from "../prepare.js";
import { FORMAT_VERSION, type Machine } from "./table.js";

export interface TableInfo {
  formatVersion: number;
  /** One for each stage, and one more if the first is reversed. States and arcs are summed over them. */
  machines: number;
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
  /** Those of the last stage's rules. */
  phones: string[];
}

export function tableInfo({ table: { machines, spelling } }: Model): TableInfo {
  const machine = machines[machines.length - 1];
  const sum = (count: (one: Machine) => number): number => machines.reduce((total, one) => total + count(one), 0);
  const named = [...spelling.named.keys()];
  const phones = machine.unitText.flatMap((text, unit) => (machine.unitLetters[unit] && text ? text.split(" ") : []));
  return {
    formatVersion: FORMAT_VERSION,
    machines: machines.length,
    states: sum(({ failState }) => failState.length),
    classes: Math.max(...machines.map(({ classCount }) => classCount)),
    arcs: sum(({ failState, classCount }) => failState.length * classCount),
    storedArcs: sum(({ arcClass }) => arcClass.length),
    letters: named.filter(isAlphabetic),
    punctuation: named.filter((char) => !isAlphabetic(char)),
    folds: [...spelling.folds.keys()].filter(Boolean).length,
    phones: [...new Set(phones)].sort(),
  };
}
