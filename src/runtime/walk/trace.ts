import { MAX_CELLS, MAX_GROWTH } from "../constants.js";
import { RulecError } from "../errors.js";
import { type Numbering, remember, type Step } from "../memo.js";
import { isAlphabetic } from "../prepare.js";
import type { Table } from "../table/table.js";
import { type Encoder, numberTokens, type Pass } from "./pass.js";
import { createReader, type Intake } from "./string-walker.js";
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
 * up to `firstChar[p + 1]`, and likewise its output. The arrays are longer than their content, and are used again.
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

/** A long text is read in stretches of about this size, since one rare character sends all of it through the preparer. */
const STRETCH = 256;

/** Gives a function that puts the ids of a text and their places in a trace, and counts them. */
function createStretchReader(intake: Intake, tokens: Numbering, { chars, places }: Trace): (text: string) => number {
  const inStretch: number[] = [];
  const read = createReader(intake, tokens, inStretch);
  // No character is prepared otherwise for what stands beyond a space between two letters.
  const cut = /\p{L} \p{L}/gu;
  return (text) => {
    let count = 0;
    for (let start = 0, end = 0; start < text.length; start = end) {
      cut.lastIndex = start + STRETCH;
      const found = cut.lastIndex < text.length && cut.exec(text);
      end = found ? text.indexOf(" ", found.index) : text.length;
      const ids = read(text.slice(start, end));
      for (let at = 0; at < ids.length; at++) {
        chars[count] = ids[at];
        places[count++] = start + inStretch[at];
      }
    }
    return count;
  };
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
  const { chars, places, output, kinds, firstChar, firstOutput } = trace;
  const read = createStretchReader(intake, numbering, trace);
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
  const isSign = (char: number): boolean => char === charCount || kindOf(chars[char]) === SIGN;

  const encode: Encoder = (written) => (token) =>
    written.push(token === NEXT ? NEXT_ID : token === JOIN ? JOIN_ID : idOf(token));
  let cells = [0];
  let steps: Step[] = [];
  /** What one step writes, and what a pass has written. They are used again, since a long line would fill the heap. */
  const written: number[] = [];
  const marked: number[] = [];

  /** Walks a pass over some ids and a line end, and gives how much it put in `marked`. */
  const walk = (step: Step, ids: number[], length: number, reversed: boolean): number => {
    let count = 0;
    for (let at = 0, state = 0; at <= length; at++) {
      state = step(state, at < length ? ids[reversed ? length - 1 - at : at] : NEWLINE_ID, written);
      const size = written.length;
      for (let index = 0; index < size; index++) marked[count++] = written[index];
      while (written.length > 0) written.pop();
      if (count > length + MAX_GROWTH) throw new RulecError("too-long", "the rules make the line too long");
    }
    return count;
  };

  /** Follows the marks of a pass in the order of the text, and puts the rest in `output`. Gives how much that is. */
  const followMarks = (length: number, reversed: boolean): number => {
    const from = origins;
    const to = spare;
    let cursor = reversed ? -1 : 0;
    let count = 0;
    // The last two are the line end and its mark.
    for (let at = 0, end = length - 2; at < end; at++) {
      const id = marked[reversed ? end - 1 - at : at];
      if (id >= 0) {
        to[count] = cursor < 0 ? 0 : from[cursor];
        output[count++] = id;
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
    return count;
  };

  const addPart = (kind: number, char: number, first: number): void => {
    kinds[trace.parts] = kind;
    firstChar[trace.parts] = char;
    firstOutput[trace.parts++] = first;
  };

  const cutParts = (count: number): void => {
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

  return (text) => {
    if (steps.length === 0 || cells.length > MAX_CELLS) {
      cells = [0];
      steps = passes.map((pass) => remember(cells, pass.open(numbering, encode, cells)));
    }
    charCount = read(text);
    places[charCount] = text.length;
    if (joined.length <= charCount) joined = new Uint8Array(2 * charCount);
    joined.fill(0, 0, charCount);
    for (let char = 0; char <= charCount; char++) origins[char] = char;
    if (alone) for (let char = 0; char < charCount; char++) if (chars[char] === BLANK_ID) chars[char] = NEWLINE_ID;
    let count = charCount;
    for (let index = 0; index < passes.length; index++) {
      const reversed = passes[index].reversed === true;
      count = followMarks(walk(steps[index], index === 0 ? chars : output, count, reversed), reversed);
    }
    cutParts(count);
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
