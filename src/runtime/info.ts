import type { Model } from "./model.js";
import { isAlphabetic } from "./prepare.js";
import { FORMAT_VERSION } from "./table.js";

export interface TableInfo {
  formatVersion: number;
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
  phones: string[];
}

export function tableInfo({ table: { machines, spelling } }: Model): TableInfo {
  const [machine] = machines;
  const named = [...spelling.named.keys()];
  const phones = machine.unitText.flatMap((text, unit) => (machine.unitLetters[unit] && text ? text.split(" ") : []));
  return {
    formatVersion: FORMAT_VERSION,
    states: machine.failState.length,
    classes: machine.classCount,
    arcs: machine.failState.length * machine.classCount,
    storedArcs: machine.arcClass.length,
    letters: named.filter(isAlphabetic),
    punctuation: named.filter((char) => !isAlphabetic(char)),
    folds: [...spelling.folds.keys()].filter(Boolean).length,
    phones: [...new Set(phones)].sort(),
  };
}
