import { RulecError } from "../errors.js";
import { memo } from "../memo.js";
import { createPreparer, plainForm, type Spelling } from "../prepare.js";
import { BLANK, COPIER, NEWLINE, type Pass, textOf, tokenOf } from "./pass.js";

/** Gives each token a small number, as it is first met. */
export type Numbering = [idOf: (token: string) => number, tokens: string[]];

export const NEWLINE_ID = 0;
export const BLANK_ID = 1;

export function createNumbering(): Numbering {
  const tokens: string[] = [];
  const idOf = memo((token) => tokens.push(token) - 1, Infinity);
  idOf(NEWLINE);
  idOf(BLANK);
  return [idOf, tokens];
}

/** How a text becomes tokens. */
export interface Intake {
  spelling: Spelling;
  /** The token for a prepared character, given the character of the text that it came from. */
  admit?(char: string, source: string): string;
}

const RARE = -1;

/** Gives a function that puts the ids of a text's tokens in `ids`, and their places in `places`, and counts them. */
export function createReader(
  { spelling, admit }: Intake,
  idOf: Numbering[0],
  ids: number[],
  places: number[],
): (text: string) => number {
  const idFor = (char: string, source: string): number => idOf(admit?.(char, source) ?? tokenOf(0, char));
  /** By UTF-16 unit: its id plus one, or RARE, or 0 before it is met. */
  const plainIds = new Int32Array(1 << 16);
  const plainIdOf = (char: string): number => {
    const form = plainForm(spelling, char);
    return form ? idFor(form, char) + 1 : RARE;
  };
  let source = "";
  let length = 0;
  const add = (id: number, at: number): void => {
    if (id === BLANK_ID && length && ids[length - 1] === id) return;
    places[length] = at;
    ids[length++] = id;
  };
  const prepare = createPreparer(spelling, (char, at) => add(idFor(char, source[at]), at));

  // A plain character between two plain ones needs no preparer.
  return (text) => {
    source = text;
    length = 0;
    let before = 1;
    let own = 1;
    let isPreparing = false;
    for (let at = -1; at < text.length; at++) {
      const code = at + 1 < text.length ? text.charCodeAt(at + 1) : 10;
      plainIds[code] ||= plainIdOf(String.fromCharCode(code));
      const after = plainIds[code];
      if ((before | own | after) > 0) {
        if (isPreparing) prepare("", at);
        isPreparing = false;
        if (at >= 0) add(own - 1, at);
      } else if (at >= 0 && !((text.codePointAt(at - 1) as number) > 0xffff)) {
        isPreparing = true;
        prepare(String.fromCodePoint(text.codePointAt(at) as number), at);
      }
      before = own;
      own = after;
    }
    prepare("", 0);
    return length;
  };
}

/** A dense row, filled as the input asks for its cells, and the state that it stands for. */
type Row = [cells: [output: number[], next: Row][], state: string];

/** The most that a pass may add to one line. Stages that each multiply their input would soon fill all memory. */
const MAX_GROWTH = 1 << 25;

export type Walker<Result> = (ids: number[], length: number) => Result;

/**
 * Walks one pass over the first `length` ids, and hands its output to `next`, in the order of the text. `encode` gives
 * the numbers that stand for a token there.
 */
export function createWalker<Result>(
  { step, reversed }: Pass,
  tokens: string[],
  encode: (token: string) => number[],
  next: Walker<Result>,
): Walker<Result> {
  const rowOf = memo((state): Row => [[], state]);
  const fill = (state: string, id: number): Row[0][number] => {
    const output: number[] = [];
    return [output, rowOf(step(state, tokens[id], (token) => output.push(...encode(token))))];
  };
  const buffer: number[] = [];

  return (ids, length) => {
    let row = rowOf("");
    let count = 0;
    // One step past the end, a line end brings out what is still undecided.
    for (let at = 0; at <= length; at++) {
      const id = at < length ? ids[reversed ? length - 1 - at : at] : NEWLINE_ID;
      row[0][id] ??= fill(row[1], id);
      const cell = row[0][id];
      const output = cell[0];
      for (let index = 0; index < output.length; index++) buffer[count++] = output[index];
      if (count > at + MAX_GROWTH) throw new RulecError("too-long", "the rules make the line too long");
      row = cell[1];
    }
    count--;
    return next(reversed ? buffer.slice(0, count).reverse() : buffer, count);
  };
}

/** Longer text goes a line at a time, and output becomes a string in pieces of this size. */
const PIECE = 4096;

function joinCodes(codes: number[], length: number): string {
  let text = "";
  for (let at = 0; at < length; at += PIECE)
    text += String.fromCharCode(...codes.slice(at, Math.min(length, at + PIECE)));
  return text;
}

/** Gives a function from a text to the text of what the passes make of it. */
export function createTranscriber(intake: Intake, passes: Pass[]): (text: string) => string {
  const [idOf, tokens] = createNumbering();
  const ids: number[] = [];
  const read = createReader(intake, idOf, ids, []);
  const toIds = (token: string): number[] => (textOf(token) ? [idOf(token)] : []);
  const toCodes = (token: string): number[] =>
    textOf(token)
      .split("")
      .map((char) => char.charCodeAt(0));
  const walk = (passes.at(-1)?.reversed ? [...passes, COPIER] : passes).reduceRight<Walker<string>>(
    (next, pass) => createWalker(pass, tokens, next === joinCodes ? toCodes : toIds, next),
    joinCodes,
  );
  const transcribe = (text: string): string => walk(ids, read(text));
  return (text) => {
    if (typeof text !== "string") throw new RulecError("option", "the text must be a string");
    return text.length > PIECE
      ? text
          .split(/\r\n?|\n/)
          .map(transcribe)
          .join("\n")
      : transcribe(text);
  };
}
