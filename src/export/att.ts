import type { Model } from "../runtime/model.js";
import { ANY, ExportError, toNetwork } from "./network.js";

export const DIALECTS = ["foma", "hfst", "openfst"] as const;

export interface AttOptions {
  /** foma by default. */
  dialect?: (typeof DIALECTS)[number];
  /** Which machine of a table that has several, from 1. */
  machine?: number;
}

const IDENTITY = "@_IDENTITY_SYMBOL_@";
const SPELLINGS: Record<(typeof DIALECTS)[number], Record<string, string>> = {
  foma: { "": "@0@", [ANY]: IDENTITY },
  hfst: { "": "@0@", " ": "@_SPACE_@", [ANY]: IDENTITY },
  openfst: { "": "<eps>", " ": "<space>" },
};

export function chooseMachine({ table }: Model, machine?: number): number {
  const { length } = table.machines;
  if (machine === undefined ? length === 1 : table.machines[machine - 1]) return (machine ?? 1) - 1;
  const has = length === 1 ? "one machine" : `${length} machines, each reading the output of the one before`;
  throw new ExportError(`the table has ${has}. Choose with --machine 1${length > 1 ? ` to ${length}` : ""}`);
}

/** The AT&T text format, and the symbol table that OpenFst needs for both sides. Throws an `ExportError`. */
export function exportAtt(
  model: Model,
  { dialect = "foma", machine }: AttOptions = {},
): { text: string; symbols: string } {
  const network = toNetwork(model.table, chooseMachine(model, machine));
  const spellings = SPELLINGS[dialect];
  const spell = (symbol: string): string => spellings[symbol] ?? symbol;
  const arcs = network.arcs.filter(([, , input]) => input !== ANY || ANY in spellings);
  return {
    text: `${arcs.map(([from, to, input, output]) => `${from}\t${to}\t${spell(input)}\t${spell(output)}\n`).join("")}1\n`,
    symbols: ["", ...network.symbols].map((symbol, index) => `${spell(symbol)}\t${index}\n`).join(""),
  };
}
