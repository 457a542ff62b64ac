import { OptionError } from "./errors.js";
import { plainForm, prepare, type Spelling } from "./prepare.js";
import { resolveArc } from "./table/arcs.js";
import { codeOf, MAX_OUTPUT, type Machine, OTHER, readTable, reverse, type Table } from "./table/table.js";

/** A loaded table. */
export interface Model {
  /** Joins each word's phones and copies what lies between words. Time is linear in the text. */
  transcribe(text: string): string;
  /** What the other functions of the runtime work on. Its shape is not public. */
  readonly table: Table;
  readonly configuration?: unknown;
}

/** A dense row, filled as the input asks for its cells. */
interface Row {
  state: number;
  cells: { output: number[]; row: Row }[];
}

/** In the map of plain forms: the character needs the preparer. */
const RARE = 1;
/** Output becomes a string in pieces of about this many UTF-16 units. */
const PIECE = 4096;
const SHORT = 64;

function createWalker(machine: Machine, spelling: Spelling): (text: string, prepared?: boolean) => string {
  const { classOf } = machine;
  const plainCodes = new Uint16Array(1 << 16);
  const buffer = new Uint16Array(PIECE + 4 * MAX_OUTPUT);
  /** Where the characters stand that wait to be copied: a ring, longer than any machine looks ahead. */
  const held = new Int32Array(256);
  const rows: Row[] = [];
  const rowOf = (state: number): Row => {
    rows[state] ??= { state, cells: Array(machine.classCount) };
    return rows[state];
  };
  const fill = (row: Row, symbolClass: number): Row["cells"][number] => {
    const { text, target } = resolveArc(machine, row.state, symbolClass);
    row.cells[symbolClass] = { output: text.split("").map(codeOf), row: rowOf(target) };
    return row.cells[symbolClass];
  };
  const learn = (code: number): number => {
    const form = codeOf(plainForm(spelling, String.fromCharCode(code)));
    plainCodes[code] = form < 0xd800 ? form : RARE;
    return plainCodes[code];
  };
  /** A plain array of each short length: spreading one is far quicker than spreading a view of the buffer. */
  const short: number[][] = [];
  const drain = (length: number): string => {
    if (length > SHORT) return Reflect.apply(String.fromCharCode, 0, buffer.subarray(0, length));
    short[length] ??= [...buffer.subarray(0, length)];
    const codes = short[length];
    for (let at = 0; at < length; at++) codes[at] = buffer[at];
    return String.fromCharCode(...codes);
  };

  /** Only the lines with a rare character need the preparer. */
  const walkWithCare = (text: string): string => {
    const lines = text.split(/\r\n?|\n/);
    return lines.length > 1 ? lines.map((line) => walk(line)).join("\n") : walk(prepare(spelling, text), true);
  };

  const walk = (text: string, prepared?: boolean): string => {
    let row = rowOf(0);
    let result = "";
    let length = 0;
    let heldIn = 0;
    let heldOut = 0;
    let last = 0;
    // One step past the end, a line end brings out what is still undecided.
    for (let at = 0; at <= text.length; at++) {
      let code = at < text.length ? (text.codePointAt(at) as number) : 10;
      if (!prepared) {
        code = code > 0xffff ? RARE : plainCodes[code] || learn(code);
        if (code <= RARE || (code === 32 && last === 32)) return walkWithCare(text);
        last = code;
      }
      const symbolClass = code < classOf.length ? classOf[code] : OTHER;
      if (symbolClass === OTHER) held[heldIn++ & 255] = at;
      if (code > 0xffff) at++;
      const cell = row.cells[symbolClass] ?? fill(row, symbolClass);
      if (length > PIECE) {
        result += drain(length);
        length = 0;
      }
      const { output } = cell;
      for (let index = 0; index < output.length; index++) {
        const unit = output[index];
        if (unit) buffer[length++] = unit;
        else if (heldOut < heldIn) {
          let from = held[heldOut++ & 255];
          if ((text.codePointAt(from) as number) > 0xffff) buffer[length++] = text.charCodeAt(from++);
          buffer[length++] = text.charCodeAt(from);
        }
      }
      row = cell.row;
    }
    return result + drain(length - 1);
  };
  return walk;
}

export function createModel(table: Table): Model {
  const walkers = table.machines.map((machine, index) => {
    const walk = createWalker(machine, table.spelling);
    return (text: string): string => (machine.reversed ? reverse(walk(reverse(text), true)) : walk(text, index > 0));
  });
  const transcribe = (text: string): string => {
    if (typeof text !== "string") throw new OptionError(`the text must be a string, not ${typeof text}`);
    return walkers.reduce((before, walk) => walk(before), text);
  };
  return { table, transcribe };
}

/** Reads a compiled table. Throws a `TableError` for any bytes that are not one. */
export const load = (bytes: Uint8Array | ArrayBuffer): Model => createModel(readTable(bytes));
