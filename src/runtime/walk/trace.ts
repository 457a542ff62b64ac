import { isAlphabetic } from "../prepare.js";
import type { Table } from "../table/table.js";
import { type Encoder, numberTokens, type Pass } from "./pass.js";
import { createReader, createWalker, type Intake } from "./string-walker.js";
import { tablePasses } from "./table-passes.js";
import { BLANK_ID, flagsOf, JOIN, NEWLINE_ID, NEXT, PHONE, textOf } from "./tokens.js";

/** What a part is: letters that rules took, or a copy of a letter, of a mark, or of something else. */
export const TAKEN = 0;
export const LETTER = 1;
export const ATTACHED = 2;
export const SIGN = 3;

export const kindOfToken = (token: string): number =>
  flagsOf(token) & PHONE
    ? TAKEN
    : /[\p{M}\p{Cf}]/u.test(token)
      ? ATTACHED
      : isAlphabetic(textOf(token))
        ? LETTER
        : SIGN;

/**
 * A text cut into parts, each as small as the cuts of all passes allow. Part p has the characters from `firstChar[p]`
 * up to `firstChar[p + 1]`, and likewise its output. Some arrays are longer than their content, and are used again.
 */
export interface Trace {
  /** By id. */
  tokens: string[];
  /** The ids of the prepared characters, and their places in the text; then the text's length. */
  chars: number[];
  places: number[];
  output: number[];
  parts: number;
  kinds: number[];
  firstChar: number[];
  firstOutput: number[];
}

const NEXT_ID = -1;
const JOIN_ID = -2;

/** Gives a function from a text to its trace. With `alone`, every space ends a line for the passes. */
export function createTracer(intake: Intake, passes: Pass[], alone = false): (text: string) => Trace {
  const numbering = numberTokens();
  const [idOf, tokens] = numbering;
  const trace: Trace = {
    tokens,
    chars: [],
    places: [],
    output: [],
    parts: 0,
    kinds: [],
    firstChar: [],
    firstOutput: [],
  };
  const { places, kinds, firstChar, firstOutput } = trace;
  const read = createReader(intake, numbering, places);
  const tokenKinds: number[] = [];
  let charCount = 0;
  /** By character: whether it is in one part with the one before. */
  let joined = new Uint8Array(256);
  /** By token between two passes: a character of the part that it came from. */
  let origins: number[] = [];
  let spare: number[] = [];

  const kindOf = (id: number): number => {
    while (tokenKinds.length <= id) tokenKinds.push(kindOfToken(tokens[tokenKinds.length]));
    return tokenKinds[id];
  };
  const isSign = (char: number): boolean => char === charCount || kindOf(trace.chars[char]) === SIGN;

  /** Takes the marks out of a pass's output, and follows them. Its line end is last, or first if it is reversed. */
  const followMarks = (ids: number[], reversed = false): number[] => {
    const from = origins;
    const to = spare;
    let cursor = reversed ? -1 : 0;
    let count = 0;
    for (let at = reversed ? 1 : 0, end = at + ids.length - 1; at < end; at++) {
      const id = ids[at];
      if (id >= 0) {
        to[count] = cursor < 0 ? 0 : from[cursor];
        ids[count++] = id;
        continue;
      }
      if (id === JOIN_ID) {
        // What an earlier stage inserted before a sign joins the letters in front of it, and the sign stays apart.
        if (from[cursor + 1] === from[cursor + 2] && isSign(from[cursor + 1])) from[cursor + 1] = from[cursor];
        for (let char = from[cursor] + 1; char <= from[cursor + 1]; char++) joined[char] = 1;
      }
      cursor++;
    }
    to[count] = charCount;
    origins = to;
    spare = from;
    ids.length = count;
    return ids;
  };

  const addPart = (kind: number, char: number, first: number): void => {
    kinds[trace.parts] = kind;
    firstChar[trace.parts] = char;
    firstOutput[trace.parts++] = first;
  };

  const cutParts = (): void => {
    const { output } = trace;
    const count = output.length;
    kindOf(tokens.length - 1);
    trace.parts = 0;
    let at = 0;
    for (let char = 0, end = 1; char < charCount; char = end++) {
      while (end < charCount && joined[end]) end++;
      const first = at;
      let copy = -1;
      for (; at < count && origins[at] < end; at++) if (tokenKinds[output[at]] !== TAKEN) copy = at;
      // Phones that were inserted beside a copy are a part without letters.
      if (copy > first) addPart(TAKEN, char, first);
      addPart(copy < 0 ? TAKEN : tokenKinds[output[copy]], char, copy < 0 ? first : copy);
      if (copy >= 0 && copy < at - 1) addPart(TAKEN, end, copy + 1);
    }
    if (at < count) addPart(TAKEN, charCount, at);
    addPart(SIGN, charCount, count);
    trace.parts--;
  };

  const encode: Encoder = (output) => (token) =>
    output.push(token === NEXT ? NEXT_ID : token === JOIN ? JOIN_ID : idOf(token));
  const walkers = passes.map((pass) => createWalker(pass, numbering, encode));

  return (text) => {
    const chars = read(text);
    trace.chars = chars;
    charCount = chars.length;
    places[charCount] = text.length;
    if (joined.length <= charCount) joined = new Uint8Array(2 * charCount);
    joined.fill(0, 0, charCount);
    for (let char = 0; char <= charCount; char++) origins[char] = char;
    if (alone) for (let char = 0; char < charCount; char++) if (chars[char] === BLANK_ID) chars[char] = NEWLINE_ID;
    trace.output = passes[0].reversed ? chars.slice() : chars;
    for (let index = 0; index < passes.length; index++)
      trace.output = followMarks(walkers[index](trace.output), passes[index].reversed);
    cutParts();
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
    const texts = (ids: number[], from: number, to: number): string[] =>
      ids.slice(from, to).map((id) => textOf(tokens[id]));
    return Array.from({ length: parts }, (_, part) => ({
      letters: texts(chars, firstChar[part], firstChar[part + 1]).join(""),
      phones: kinds[part] === TAKEN ? texts(output, firstOutput[part], firstOutput[part + 1]) : undefined,
    }));
  };
}
