import { checkArgument, MODEL } from "../arguments.js";
import type { Model } from "../model.js";
import { isAlphabetic } from "../prepare.js";
import { runsOf } from "../walk/pass.js";
import { tablePasses } from "../walk/table-passes.js";
import { COPY, LINE_END } from "./format.js";
import type { Unit } from "./machine.js";
import type { Machine, Table } from "./table.js";

export interface TableInfo {
  formatVersion: number;
  /** One for each stage, and one more if the first is reversed. States and arcs are summed over them. */
  machines: number;
  /** How often a byte stream walks the text: once for each run of machines that read the same way. */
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
  /** Those of the last stage over characters, and of the stages over phones after it. */
  phones: string[];
}

/**
 * A table with its machines as users count them. Text is prepared from the left, so where the first stage is reversed,
 * machine 1 only copies. Format 1 stores that machine, and format 2 does not.
 */
export function withNumberedMachines(table: Table): Table {
  const [first] = table.machines;
  if (!first.reversed || first.overPhones) return table;
  const texts = [COPY, "\n", " ", ...table.spelling.named.keys()];
  const unitList = texts.map((text): Unit => [0, text]);
  const copier: Machine = {
    reversed: false,
    overPhones: false,
    classOf: new Map(texts.map((text, symbolClass) => [text, symbolClass] as const).slice(LINE_END)),
    classCount: texts.length,
    unitList,
    decodeArcs: () => ({
      stateCount: 1,
      stored: 0,
      arc(state, symbolClass, stack) {
        if (symbolClass !== LINE_END) stack.push(symbolClass);
        return state;
      },
    }),
  };
  return { ...table, machines: [copier, ...table.machines] };
}

export function tableInfo(model: Model): TableInfo {
  checkArgument("the model", model, MODEL);
  const { machines, spelling, version } = model.table;
  const sum = (count: (one: Machine) => number): number => machines.reduce((total, one) => total + count(one), 0);
  const named = [...spelling.named.keys()];
  // A stage over phones passes on those of the stage before.
  const writers = machines.slice(
    Math.max(
      0,
      machines.findLastIndex(({ overPhones }) => !overPhones),
    ),
  );
  const phones = writers.flatMap(({ unitList }) =>
    unitList.flatMap(([letters, text]) => (letters && text ? text.split(" ") : [])),
  );
  return {
    formatVersion: version,
    machines: withNumberedMachines(model.table).machines.length,
    passes: runsOf(tablePasses(model.table)).length,
    states: sum(({ decodeArcs }) => decodeArcs().stateCount),
    classes: Math.max(...machines.map(({ classCount }) => classCount)),
    arcs: sum(({ decodeArcs, classCount }) => decodeArcs().stateCount * classCount),
    storedArcs: sum(({ decodeArcs }) => decodeArcs().stored),
    letters: named.filter(isAlphabetic),
    punctuation: named.filter((char) => !isAlphabetic(char)),
    folds: [...spelling.folds.keys()].filter(Boolean).length,
    phones: [...new Set(phones)].sort(),
  };
}
