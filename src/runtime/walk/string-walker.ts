import { RulecError } from "../errors.js";
import { memo } from "../memo.js";
import { createPreparer, plainForm, type Spelling } from "../prepare.js";
import { BLANK, inReadingOrder, NEWLINE, type Pass, plainToken, textOf } from "./pass.js";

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
  { spelling, admit = plainToken }: Intake,
  idOf: Numbering[0],
  ids: number[],
  places: number[],
): (text: string) => number {
  /** By UTF-16 unit: its id plus one, or RARE, or 0 before it is met. */
  const plainIds = new Int32Array(1 << 16);
  const plainIdOf = (char: string): number => {
    const form = plainForm(spelling, char);
    return form ? idOf(admit(form, char)) + 1 : RARE;
  };
  let source = "";
  let length = 0;
  const add = (id: number, at: number): void => {
    if (id === BLANK_ID && length && ids[length - 1] === id) return;
    places[length] = at;
    ids[length++] = id;
  };
  const prepare = createPreparer(spelling, (char, at) => add(idOf(admit(char, source[at])), at));

  // A plain character between two plain ones needs no preparer.
  return (text) => {
    source = text;
    length = 0;
    const idAt = (at: number): number => {
      const code = text.charCodeAt(at) | 0;
      plainIds[code] ||= plainIdOf(String.fromCharCode(code));
      return plainIds[code];
    };
    for (let at = 0, before = 1, own = idAt(0); at < text.length; at++) {
      const after = at + 1 < text.length ? idAt(at + 1) : 1;
      if ((before | own | after) > 0) add(own - 1, at);
      else if (!((text.codePointAt(at - 1) as number) > 0xffff)) {
        prepare(String.fromCodePoint(text.codePointAt(at) as number), at);
        if ((own | after) > 0) prepare("", at);
      }
      before = own;
      own = after;
    }
    prepare("", 0);
    return length;
  };
}

/** The row of a state: by token, a cell, filled when the input asks for it. A cell is the next row, then the output. */
type Row = [Row, ...number[]][] & { state: string };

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
  const rowOf = memo((state): Row => Object.assign([], { state }));
  const fill = ({ state }: Row, id: number): Row[number] => {
    const output: number[] = [];
    return [rowOf(step(state, tokens[id], (token) => output.push(...encode(token)))), ...output];
  };
  const buffer: number[] = [];

  return (ids, length) => {
    let row = rowOf("");
    let count = 0;
    // One step past the end, a line end brings out what is still undecided.
    for (let at = 0; at <= length; at++) {
      const id = at < length ? ids[reversed ? length - 1 - at : at] : NEWLINE_ID;
      row[id] ??= fill(row, id);
      const cell = row[id];
      for (let index = 1; index < cell.length; index++) buffer[count++] = cell[index] as number;
      if (count > at + MAX_GROWTH) throw new RulecError("too-long", "the rules make the line too long");
      row = cell[0];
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
  // The last pass writes UTF-16 units, which a reversed one must write backwards.
  const walk = passes.reduceRight<Walker<string>>((next, pass) => {
    const encode = (token: string): number[] =>
      next === joinCodes
        ? inReadingOrder(pass, textOf(token).split("")).map((char) => char.charCodeAt(0))
        : textOf(token)
          ? [idOf(token)]
          : [];
    return createWalker(pass, tokens, encode, next);
  }, joinCodes);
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
