import { checkOptions } from "../runtime/arguments.js";
import type { Model } from "../runtime/model.js";
import { ANY, chooseMachine, MACHINE, toNetwork } from "./network.js";

export const DIALECTS = ["foma", "hfst", "openfst"] as const;

export interface AttOptions {
  /** foma by default. OpenFst has no symbol for any other character, so it refuses text with one. */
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

/**
 * The AT&T text format, and the symbol table that OpenFst needs for both sides. Text is not prepared, but for capitals
 * and folds to one character, and a reversed machine is turned round to read from the left. Throws an `ExportError`.
 */
export function exportAtt(model: Model, options: AttOptions = {}): { text: string; symbols: string } {
  checkOptions(options, { dialect: DIALECTS, machine: MACHINE });
  const dialect = options.dialect ?? "foma";
  const machine = chooseMachine(model, options.machine);
  const network = toNetwork(model.table, machine);
  const spellings = SPELLINGS[dialect];
  const spell = (symbol: string): string => spellings[symbol] ?? symbol;
  const arcs = network.arcs.filter(([, , input]) => input !== ANY || ANY in spellings);
  return {
    text: `${arcs.map(([from, to, input, output]) => `${from}\t${to}\t${spell(input)}\t${spell(output)}\n`).join("")}1\n`,
    symbols: ["", ...network.symbols].map((symbol, index) => `${spell(symbol)}\t${index}\n`).join(""),
  };
}
