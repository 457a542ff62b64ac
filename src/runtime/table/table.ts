import { TableError } from "../errors.js";
import type { Spelling } from "../prepare.js";
import { type Numbers, readSections } from "./sections.js";

/** "RFST", read as a little-endian word. */
export const MAGIC = 0x54534652;
export const FORMAT_VERSION = 1;

/** The classes that every machine has. Those of the named characters follow. */
export const OTHER = 0;
export const LINE_END = 1;
export const SPACE = 2;
export const FIXED_CLASSES = 3;
/** In a machine over phones: any phone or letter that it does not name. */
export const OTHER_PHONE = 3;
const MAX_CLASSES = 60_000;
const MAX_MACHINES = 17;

/** Unit 0 copies the oldest character of class OTHER that is not copied yet. In an arc's text it is this character. */
export const COPY = "\0";
/** The most that an output, or the chain of failure links under a state, may write: UTF-16 units, plus one a step. */
export const MAX_OUTPUT = 1 << 16;
/** In place of a unit's count of letters: it consumes none. */
export const INSERTION = 255;

/** One transducer. State 0 is the start, output 0 is empty, and an output is a unit followed by an earlier output. */
export interface Machine {
  /** It reads each line from its end. The first machine, which reads prepared text, never does. */
  reversed: boolean;
  /** The class of each code point of prepared text. Beyond its end, all are OTHER. */
  classOf: Uint16Array;
  /** A unit's phones, parted by spaces; or the character that it copies. */
  unitText: string[];
  /** The characters that a unit consumes. 0 marks a copy, which consumes one. */
  unitLetters: Numbers;
  outputUnit: Numbers;
  outputRest: Numbers;
  /**
   * Where a state has no arc for a class, it takes that of the earlier state `failState`, with the first `failDrop`
   * units of the output replaced by `failOutput`.
   */
  failState: Numbers;
  failOutput: Numbers;
  failDrop: Numbers;
  /** The arcs of state s are `firstArc[s]` up to `firstArc[s + 1]`. */
  firstArc: Uint32Array;
  arcClass: Numbers;
  arcTarget: Numbers;
  arcOutput: Numbers;
  classCount: number;
}

export interface Table {
  spelling: Spelling;
  /** A BCP 47 tag, or empty. */
  language: string;
  machines: Machine[];
}

function check(holds: boolean): void {
  if (!holds) throw new TableError("damaged", "the table is damaged: copy or compile it again");
}

/**
 * Reads a table and checks every index in it, so that no walker has to. docs/table-format.md has the details.
 * Its sections are alphabet, folds, look-alikes, language; then thirteen sections for each machine
 */
export function readTable(source: Uint8Array | ArrayBuffer): Table {
  const { magic, version, sections = [] } = readSections(source);
  if (magic !== MAGIC) throw new TableError("not-a-table", "not a table: make one with `rulec compile`");
  check(sections.length > 0);
  if (version !== FORMAT_VERSION) {
    throw new TableError("version", `the table has format ${version}, not ${FORMAT_VERSION}: update rulec`);
  }

  const section = (limit = 2 ** 32, expected?: number): Numbers => {
    const numbers = sections.shift() as Numbers;
    check(!!numbers && numbers.length === (expected ?? numbers.length));
    const count = numbers.length;
    // A loop of our own would run cold, and take several times as long.
    for (let from = 0; from < count; from += 8192) {
      check(Reflect.apply(Math.max, 0, numbers.subarray(from, from + 8192)) < limit);
    }
    return numbers;
  };
  const decoder = new TextDecoder();
  const text = (): string => decoder.decode(section());
  const pairs = (): Map<string, string> =>
    new Map(
      text()
        .split("\n")
        .map(([from, ...to]) => [from, to.join("")]),
    );

  const alphabet = [...text()];
  const spelling = { named: new Set(alphabet), folds: pairs(), lookalikes: pairs() };
  const language = text();
  const machines: Machine[] = [];
  do {
    const [reversed, classCount, outputs, states] = section(2 ** 30, 4);
    check(
      machines.length < MAX_MACHINES &&
        classCount >= FIXED_CLASSES &&
        classCount <= MAX_CLASSES &&
        outputs > 0 &&
        states > 0,
    );
    const classOf = new Uint16Array(alphabet.reduce((end, char) => Math.max(end, codeOf(char) + 1), 128));
    section(classCount, alphabet.length).forEach((value, index) => {
      classOf[codeOf(alphabet[index])] = value;
    });
    classOf[10] = LINE_END;
    classOf[32] = SPACE;
    const unitText = [COPY, ...text().split("\n")];
    const unitLetters = section(256, unitText.length);
    const outputUnit = section(unitText.length, outputs);
    const outputRest = section(outputs, outputs);
    const failState = section(states, states);
    const failOutput = section(outputs, states);
    const firstArc = new Uint32Array(states + 1);
    section(classCount + 1, states).forEach((count, state) => {
      firstArc[state + 1] = firstArc[state] + count;
    });
    const arcs = firstArc[states];

    // Links only point back, so every chain ends; and none is long enough to flood a walker's buffer.
    const measure = (links: Numbers, steps: Numbers, stepSize: ArrayLike<number>): Uint32Array => {
      const sizes = new Uint32Array(links.length);
      for (let index = 1; index < links.length; index++) {
        sizes[index] = sizes[links[index]] + stepSize[steps[index]] + 1;
        if (links[index] >= index || sizes[index] > MAX_OUTPUT) check(false);
      }
      return sizes;
    };
    const outputSize = measure(
      outputRest,
      outputUnit,
      unitText.map((unit) => unit.length),
    );
    measure(failState, failOutput, outputSize);

    machines.push({
      reversed: reversed > 0 && machines.length > 0,
      classCount,
      classOf,
      unitText,
      unitLetters,
      outputUnit,
      outputRest,
      failState,
      failOutput,
      firstArc,
      failDrop: section(256, states),
      arcClass: section(classCount, arcs),
      arcTarget: section(states, arcs),
      arcOutput: section(outputs, arcs),
    });
  } while (sections.length > 0);
  return { spelling, language, machines };
}

export const codeOf = (char: string): number => char.codePointAt(0) as number;

export const reverse = (text: string): string => [...text].reverse().join("");
