import { type Allowed, checkArgument, MODEL } from "../runtime/arguments.js";
import { RulecError, type Wording } from "../runtime/errors.js";
import type { Model } from "../runtime/model.js";
import { isAlphabetic, plainForm, type Spelling } from "../runtime/prepare.js";
import { COPY } from "../runtime/table/format.js";
import { countsCopier } from "../runtime/table/info.js";
import type { Table } from "../runtime/table/table.js";
import { countCodePoints } from "../runtime/utf8.js";
import { listedWords, type NumberedMachine, numberedMachines } from "./machines.js";
import { createStepper, type Input, type ProductState, START, type Words } from "./product.js";

/** The table cannot be written in the form asked for. */
export class ExportError extends RulecError<"export"> {
  override name = "ExportError";

  constructor(wording: Wording) {
    super("export", wording);
  }
}

export const MACHINE: Allowed = { what: "a whole number", test: Number.isInteger };

/** The index of the machine that the option `machine` names. It also checks the model, which both exports take. */
export function chooseMachine(model: Model, machine?: number): number {
  checkArgument("the model", model, MODEL);
  const length = model.table.machines.length + Number(countsCopier(model.table));
  if (machine ? machine >= 1 && machine <= length : machine !== 0 && length === 1) return (machine ?? 1) - 1;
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

function wordsOf({ wordList }: NumberedMachine): Words {
  const entries = wordList ? listedWords(wordList) : new Map<string, string[]>();
  const beginnings = new Set<string>();
  for (const word of entries.keys()) {
    for (let length = 1; length <= countCodePoints(word); length++) beginnings.add([...word].slice(0, length).join(""));
    if (beginnings.size >= MAX_WORD_STATES) {
      throw new ExportError(
        "the table lists too many words to be written out as arcs. Export its rules without their `words` lines and " +
          "give the toolkit the lexicon, or export the table as JavaScript.",
      );
    }
  }
  return { entries, beginnings };
}

const phonesOf = (machine: NumberedMachine, { entries }: Words): string[] =>
  [
    ...machine.units.flatMap(([letters, text]) => (letters ? text.split(" ") : [])),
    ...[...entries.values()].flat(),
  ].filter(Boolean);

/**
 * The symbols that get arcs of their own, each with what the machine reads for it; and all symbols, which the machines
 * of a table share so that they compose. A symbol is only text, so over phones a character that an earlier stage can
 * write is always read as that phone, and one without arcs of its own is a word edge.
 */
function inputsOf(
  spelling: Spelling,
  machines: NumberedMachine[],
  words: Words[],
  index: number,
): { inputs: Map<string, Input>; symbols: string[] } {
  const phones = machines.map((machine, at) => phonesOf(machine, words[at]));
  const own = [...spelling.named.keys(), ...spelling.folds.keys()].filter(Boolean);
  const named = machines.flatMap(({ overPhones, classOf }) => (overPhones ? [...classOf.keys()] : []));
  const written = [...phones.flat(), ...named].flatMap((phone) => [...phone]);
  const chars = [" ", ...own, ...own.map((char) => char.toUpperCase()), ...written, ...COMMON].filter(
    (char) => countCodePoints(char) === 1 && char !== "\n",
  );
  const inputs = new Map<string, Input>(
    chars.map((char) => [char, { text: (index === 0 && plainForm(spelling, char)) || char }]),
  );
  const whole = named.length > 0 ? [...phones.flat(), ...named].filter((phone) => countCodePoints(phone) > 1) : [];
  const symbols = [...new Set([...inputs.keys(), ...whole.map(symbolOf)])].sort();

  const earlier = phones.slice(0, index).flat();
  if (machines[index].overPhones) {
    const given = index === 0 ? whole : earlier;
    for (const phone of given) inputs.set(symbolOf(phone), { text: phone, isPhone: true });
  } else if (machines[index + 1]?.overPhones && earlier.some((phone) => countCodePoints(phone) > 1)) {
    throw new ExportError(
      `machine ${index + 1} reads phones character by character and passes them on whole, which a toolkit's network cannot. ` +
        "Make its stage one over phones, or export the table as JavaScript.",
    );
  }
  return { inputs, symbols };
}

/** One machine of a table, reading from the left whichever way it was built. */
export function toNetwork(table: Table, index: number): Network {
  const machines = numberedMachines(table);
  const { reversed, classOf, overPhones, wordList, parts } = machines[index];
  if (parts) {
    throw new ExportError(
      `machine ${index + 1} splits words into parts, which a toolkit's network cannot. ` +
        "List the words that you need in place of the `prefix`, `suffix`, `link` and `stems` lines, or export the table as JavaScript.",
    );
  }
  const words = machines.map(wordsOf);
  const { inputs, symbols } = inputsOf(table.spelling, machines, words, index);
  const take = createStepper(machines[index], table.spelling, words[index]);
  const spell = (text: string): string[] =>
    machines[index + 1]?.overPhones ? [symbolOf(text)] : reversed ? [...text].reverse() : [...text];
  const step = (state: ProductState, input: Input): [ProductState, string[]] => {
    const [next, output] = take(state, input);
    return [next, output.flatMap(spell)];
  };
  /** The characters that the machine cannot tell from `ANY`. */
  const copied = new Set(
    [...inputs].flatMap(([symbol, { text, isPhone }]) =>
      (overPhones && (isPhone || isAlphabetic(symbol))) || classOf.has(text) || (wordList && /\d/.test(symbol))
        ? []
        : symbol,
    ),
  );
  const arcs: Network["arcs"] = [];
  const ids = new Map<string, number>();
  const queue: [id: number, state: ProductState][] = [];

  const named = (key: string, build: (id: number) => void): number => {
    let id = ids.get(key);
    if (id === undefined) {
      id = ids.size === 0 ? 0 : ids.size + 1;
      ids.set(key, id);
      build(id);
    }
    return id;
  };
  const stateOf = (state: ProductState): number => named(JSON.stringify(state), (id) => queue.push([id, state]));
  const connect = (from: number, input: string, [first = "", ...rest]: string[], to: number): void => {
    arcs.push([from, writing(rest, to), input, first]);
  };
  const writing = (output: string[], to: number): number =>
    output.length === 0 ? to : named(`w${to} ${output.join("")}`, (id) => connect(id, "", output, to));
  const copying = (to: number): number =>
    named(`c${to}`, (id) => {
      for (const char of [...copied, ANY]) arcs.push([id, to, char, char]);
    });

  stateOf(START);
  for (const [id, state] of queue) {
    connect(id, "", step(state, { text: "\n" })[1], FINAL);
    // Where a character is copied at once, all such share one path: what comes before, the copy, what comes after.
    const [afterAny, output] = step(state, { text: ANY });
    const place = output.indexOf(ANY);
    if (place >= 0)
      connect(id, "", output.slice(0, place), copying(writing(output.slice(place + 1), stateOf(afterAny))));
    for (const [symbol, input] of inputs) {
      if (place >= 0 && copied.has(symbol)) continue;
      const [next, written] = step(state, input);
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
