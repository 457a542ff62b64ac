import { RulecError } from "../errors.js";
import {
  CHARS,
  FIRST_CHAR,
  FIRST_OUTPUT,
  NO_ROOM,
  PART_KINDS,
  PLACES,
  TAKEN,
  TOKEN_KINDS,
  TRACED,
} from "../kernel/layout.js";
import type { Table } from "../table/table.js";
import { kindOfToken } from "./kinds.js";
import { numberKernelTokens } from "./links.js";
import type { Pass } from "./pass.js";
import { createPlaceReader } from "./place-reader.js";
import type { Intake } from "./string-walker.js";
import { tablePasses } from "./table-passes.js";
import { withRoom } from "./token-kernel.js";
import { BLANK_ID, NEWLINE_ID, textOf } from "./tokens.js";

/**
 * A text cut into parts, each as small as the cuts of all passes allow. Part p has the characters from `firstChar[p]`
 * up to `firstChar[p + 1]`, and likewise its output. The arrays are longer than their content, and are used again.
 */
export interface Trace {
  /** By id. */
  tokens: string[];
  /** The ids of the prepared characters, and their places in the text; then the text's length. */
  chars: Int32Array;
  places: Int32Array;
  output: Int32Array;
  parts: number;
  kinds: Int32Array;
  firstChar: Int32Array;
  firstOutput: Int32Array;
}

const MOST_CAPACITY = 20_000_000;

/** Gives a function from a text to its trace. With `alone`, every space ends a line for the passes. */
export function createTracer(
  intake: Intake,
  passes: Pass[],
  { alone = false, wasm = true } = {},
): (text: string) => Trace {
  const numbering = numberKernelTokens();
  const [, tokens] = numbering;
  const read = createPlaceReader(intake, numbering);
  const runs = passes.map((pass) => [pass]);
  const plan = { runs, tokens: numbering, wantsMarks: true, wasm, mostCapacity: MOST_CAPACITY };
  const attempt = withRoom(plan, ({ calls, walks, arrays, capacity }) => {
    const { [CHARS]: chars, [PLACES]: places, [TRACED]: output, [PART_KINDS]: kinds } = arrays;
    const { [FIRST_CHAR]: firstChar, [FIRST_OUTPUT]: firstOutput } = arrays;
    const trace: Trace = { tokens, chars, places, output, parts: 0, kinds, firstChar, firstOutput };
    let known = 0;
    /** False if there is no room. */
    const noteKinds = (): boolean => {
      for (; known < tokens.length; known++) arrays[TOKEN_KINDS][known] = kindOfToken(tokens[known]);
      return known <= capacity;
    };
    return (text) => {
      const charCount = read(text, chars, places);
      if (charCount >= capacity || !noteKinds()) return undefined;
      places[charCount] = text.length;
      if (alone) for (let char = 0; char < charCount; char++) if (chars[char] === BLANK_ID) chars[char] = NEWLINE_ID;
      calls.startTrace(charCount);
      let count = charCount;
      for (let pass = 0; pass < walks.length && count !== NO_ROOM; pass++)
        count = calls.tracePass(walks[pass], pass, count, charCount);
      if (count === NO_ROOM || count + charCount >= capacity || !noteKinds()) return undefined;
      trace.parts = calls.cutParts(walks.length, count, charCount);
      return trace;
    };
  });
  return (text) => {
    const trace = attempt(text);
    if (!trace) throw new RulecError("too-long", "the rules make the line too long");
    return trace;
  };
}

/** Some letters and the phones that they gave; no phones at all if they were copied. */
export interface Piece {
  letters: string;
  phones?: string[];
}

/** Gives a function from a text to what a table makes of it, piece by piece. */
export function createPieceLister(table: Table): (text: string) => Piece[] {
  const trace = createTracer(table, tablePasses(table));
  return (text) => {
    const { tokens, chars, output, parts, kinds, firstChar, firstOutput } = trace(text);
    const texts = (ids: Int32Array, from: number, to: number): string[] =>
      Array.from(ids.subarray(from, to), (id) => textOf(tokens[id]));
    return Array.from({ length: parts }, (_, part) => ({
      letters: texts(chars, firstChar[part], firstChar[part + 1]).join(""),
      phones: kinds[part] === TAKEN ? texts(output, firstOutput[part], firstOutput[part + 1]) : undefined,
    }));
  };
}
