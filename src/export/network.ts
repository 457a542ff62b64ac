import { type Allowed, checkArgument, MODEL } from "../runtime/arguments.js";
import { WordedError, type Wording } from "../runtime/errors.js";
import { remember } from "../runtime/memo.js";
import type { Model } from "../runtime/model.js";
import { isAlphabetic, plainForm } from "../runtime/prepare.js";
import { COPY } from "../runtime/table/format.js";
import { withNumberedMachines } from "../runtime/table/info.js";
import type { Machine, Table } from "../runtime/table/table.js";
import { readWordList } from "../runtime/table/word-list.js";
import { countCodePoints } from "../runtime/utf8.js";
import { asIds, numberTokens } from "../runtime/walk/pass.js";
import { tablePasses } from "../runtime/walk/table-passes.js";
import { flagsOf, NEWLINE, NEWLINE_ID, PHONE, textOf, tokenOf } from "../runtime/walk/tokens.js";

/** The table cannot be written in the form asked for. */
export class ExportError extends WordedError<"export"> {
  override name = "ExportError";

  constructor(wording: Wording) {
    super("export", wording);
  }
}

export const MACHINE: Allowed = { what: "a whole number", test: Number.isInteger };

/** The index of the machine that the option `machine` names. It also checks the model, which both exports take. */
export function chooseMachine(model: Model, machine?: number): number {
  checkArgument("the model", model, MODEL);
  const { machines } = withNumberedMachines(model.table);
  const { length } = machines;
  if (machine ? machines[machine - 1] : machine !== 0 && length === 1) return (machine ?? 1) - 1;
  const has = length === 1 ? "one machine" : `${length} machines, each reading the output of the one before`;
  throw new ExportError(
    (name) => `the table has ${has}. Choose with ${name("machine", 1)}${length > 1 ? ` to ${length}` : ""}.`,
  );
}

/** On both sides of an arc: any character that no other arc of the network names. */
export const ANY = COPY;

/** A transducer as other toolkits have them: an arc reads at most one symbol and writes at most one. */
interface Network {
  /** State 0 is the start, and state 1 the only final one. */
  arcs: [from: number, to: number, input: string, output: string][];
  /** Every symbol that a machine of the table has on an arc. */
  symbols: string[];
}

const FINAL = 1;
const MAX_ARCS = 30_000_000;
/** Every beginning of a listed word is a state with an arc for each character. */
const MAX_WORD_STATES = 20_000;
const COMMON = [...Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)), ..."«»“”„‘’…–—·¿¡"];

/** Between two machines, a phone of several characters is one symbol. The brackets keep it apart from those characters. */
const symbolOf = (phone: string): string => (countCodePoints(phone) > 1 ? `‹${phone}›` : phone);

/** The phones of a machine's listed words, found by spelling out every word that the list knows. */
function listedPhones({ wordList, classOf }: Machine): string[] {
  const chars = [...classOf.keys()];
  const phones = new Set<string>();
  const list = wordList && readWordList(wordList);
  const beginnings = wordList ? [""] : [];
  for (const beginning of beginnings) {
    for (const char of chars) {
      const entry = list?.(beginning + char);
      if (entry !== undefined) beginnings.push(beginning + char);
      for (const phone of entry ?? []) phones.add(phone);
    }
    if (beginnings.length > MAX_WORD_STATES) {
      throw new ExportError(
        "the table lists too many words to be written out as arcs. Export its rules without their `words` lines and " +
          "give the toolkit the lexicon, or export the table as JavaScript.",
      );
    }
  }
  return [...phones];
}

const phonesOf = (machine: Machine): string[] =>
  [...machine.unitList.flatMap(([letters, text]) => (letters ? text.split(" ") : [])), ...listedPhones(machine)].filter(
    Boolean,
  );

/** The symbols that get arcs of their own, each with the token that the machine reads for it; and all symbols. */
function inputsOf({ spelling, machines }: Table, index: number): { inputs: Map<string, string>; symbols: string[] } {
  const phones = machines.map(phonesOf);
  const own = [...spelling.named.keys(), ...spelling.folds.keys()].filter(Boolean);
  const named = machines.flatMap(({ overPhones, classOf }) => (overPhones ? [...classOf.keys()] : []));
  const written = [...phones.flat(), ...named].flatMap((phone) => [...phone]);
  const chars = [" ", ...own, ...own.map((char) => char.toUpperCase()), ...written, ...COMMON].filter(
    (char) => countCodePoints(char) === 1 && char !== "\n",
  );
  const inputs = new Map(chars.map((char) => [char, tokenOf(0, (index === 0 && plainForm(spelling, char)) || char)]));
  const whole = named.length > 0 ? [...phones.flat(), ...named].filter((phone) => countCodePoints(phone) > 1) : [];
  const symbols = [...new Set([...inputs.keys(), ...whole.map(symbolOf)])].sort();

  const earlier = phones.slice(0, index).flat();
  if (machines[index].overPhones) {
    const given = index === 0 ? whole : earlier;
    for (const phone of given) inputs.set(symbolOf(phone), tokenOf(PHONE, phone));
  } else if (machines[index + 1]?.overPhones && earlier.some((phone) => countCodePoints(phone) > 1)) {
    throw new ExportError(
      `machine ${index + 1} reads phones character by character and passes them on whole, which a toolkit's network cannot. ` +
        "Make its stage one over phones, or export the table as JavaScript.",
    );
  }
  return { inputs, symbols };
}

/** Gives a function that takes a token in a state of one machine, its word list included, and gives the symbols written. */
function createStepper(
  table: Table,
  index: number,
): (state: string, token: string) => [next: string, output: string[]] {
  const machine = table.machines[index];
  const tokens = numberTokens();
  const [idOf, names] = tokens;
  const steps = tablePasses({ ...table, machines: [machine] }).map((pass) =>
    remember([0], pass.open(tokens, asIds(tokens), [0])),
  );
  const spell = (text: string): string[] => {
    if (table.machines[index + 1]?.overPhones) return [symbolOf(text)];
    return machine.reversed ? [...text].reverse() : [...text];
  };
  return (state, token) => {
    const states = state.split(",").map(Number);
    let ids = [idOf(token)];
    steps.forEach((step, at) => {
      const written: number[] = [];
      for (const id of ids) states[at] = step(states[at] ?? 0, id, written);
      ids = written;
    });
    const output = ids.flatMap((id) => (id === NEWLINE_ID ? [] : spell(textOf(names[id]))));
    return [states.some(Boolean) ? states.join() : "", output];
  };
}

/** One machine of a table, reading from the left whichever way it was built. */
export function toNetwork(table: Table, index: number): Network {
  const { reversed, classOf, overPhones, wordList } = table.machines[index];
  const { inputs, symbols } = inputsOf(table, index);
  const step = createStepper(table, index);
  /** The characters that the machine cannot tell from `ANY`. */
  const copied = new Set(
    [...inputs].flatMap(([symbol, token]) => {
      const isPhone = overPhones && (flagsOf(token) & PHONE || isAlphabetic(symbol));
      return isPhone || classOf.has(textOf(token)) || (wordList && /\d/.test(symbol)) ? [] : symbol;
    }),
  );
  const arcs: Network["arcs"] = [];
  const ids = new Map<string, number>();
  /** A state of the passes holds the symbols that wait to be copied, as one of a network must. */
  const queue: [id: number, state: string][] = [];

  const named = (key: string, build: (id: number) => void): number => {
    let id = ids.get(key);
    if (id === undefined) {
      id = ids.size === 0 ? 0 : ids.size + 1;
      ids.set(key, id);
      build(id);
    }
    return id;
  };
  const stateOf = (state: string): number => named(`s${state}`, (id) => queue.push([id, state]));
  const connect = (from: number, input: string, [first = "", ...rest]: string[], to: number): void => {
    arcs.push([from, writing(rest, to), input, first]);
  };
  const writing = (output: string[], to: number): number =>
    output.length === 0 ? to : named(`w${to} ${output.join("")}`, (id) => connect(id, "", output, to));
  const copying = (to: number): number =>
    named(`c${to}`, (id) => {
      for (const char of [...copied, ANY]) arcs.push([id, to, char, char]);
    });

  stateOf("");
  for (const [id, state] of queue) {
    connect(id, "", step(state, NEWLINE)[1], FINAL);
    // Where a character is copied at once, all such share one path: what comes before, the copy, what comes after.
    const [afterAny, output] = step(state, tokenOf(0, ANY));
    const place = output.indexOf(ANY);
    if (place >= 0)
      connect(id, "", output.slice(0, place), copying(writing(output.slice(place + 1), stateOf(afterAny))));
    for (const [symbol, token] of inputs) {
      if (place >= 0 && copied.has(symbol)) continue;
      const [next, written] = step(state, token);
      connect(id, symbol, written, stateOf(next));
    }
    if (arcs.length > MAX_ARCS)
      throw new ExportError(
        `written out, this machine has more than ${MAX_ARCS} arcs. Use fewer rules, or export it as JavaScript.`,
      );
  }

  const swap = (state: number): number => (state > FINAL ? state : FINAL - state);
  const forward: Network["arcs"] = reversed
    ? arcs.map(([from, to, input, output]) => [swap(to), swap(from), input, output])
    : arcs;
  return { arcs: forward.sort((a, b) => a[0] - b[0]), symbols };
}
