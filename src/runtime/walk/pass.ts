import { createNumbering, memo, type Numbering, numberStates, type Step } from "../memo.js";
import type { Machine } from "../table/table.js";
import type { CodedList, WordList } from "../table/word-list.js";
import { BLANK, isMark, NEWLINE, textOf } from "./tokens.js";

/** Gives a function that adds to a walker's output the numbers that stand for a token: its id, its bytes, or none. */
export type Encoder = (output: number[]) => (token: string) => void;

/** Whether a character before a word, or after the word given, is part of it. */
export type Continues = (char: string, word?: string) => boolean;

/** A list that only JavaScript can judge. The kernel follows the outlines, and asks when a word has one of them. */
export interface OutlinedList {
  /** Sorted by UTF-16 units. */
  outlines: string[];
  /** That of a text is those of its tokens, one after another. */
  outlineOf(text: string): string;
  list: WordList;
}

/**
 * Whatever happens to prepared text happens in passes: a stage of rules, a list of words, a notation, an output format.
 * A pass turns tokens into tokens. For NEWLINE, it must write NEWLINE last, and go back to its start.
 */
export interface Pass extends Partial<Machine> {
  /** It takes each line's tokens from the last, and writes in that order too. */
  reversed?: boolean;
  /** What it is made of, if it is a list or rewrites another's tokens. With these the kernel needs no `open`. */
  coded?: CodedList;
  outlined?: OutlinedList;
  continues?: Continues;
  mapped?: [pass: Pass, rewrite: (token: string) => string[]];
  /** Makes a step that reads tokens by their numbers. The caller remembers its answers; `cells` is for those of its parts. */
  open(tokens: Numbering, encode: Encoder, cells: number[]): Step;
}

/** A pure function from a state and a token to tokens and a state. A line starts in the state "". */
export type PlainStep<State = string> = (
  state: State | "",
  token: string,
  write: (token: string) => void,
) => State | "";

/** Turns the list round, in place, for a reversed pass. */
export const inReadingOrder = <Item>({ reversed }: Pick<Pass, "reversed">, items: Item[]): Item[] =>
  reversed ? items.reverse() : items;

export const plainPass = <State>(step: PlainStep<State>): Pass => ({
  open: ([, tokens], encode) =>
    numberStates<State | "">("", (state, id, output) => step(state, tokens[id], encode(output))),
});

export const numberTokens = (): Numbering => createNumbering(NEWLINE, BLANK);

/** Encodes for a pass that follows, which has no use for marks. */
export const asIds =
  ([idOf]: Numbering): Encoder =>
  (output) =>
  (token) =>
    textOf(token) && output.push(idOf(token));

/** A pass that rewrites each token of another's output. Its marks stay. */
export function mapTokens(pass: Pass, rewrite: (token: string) => string[]): Pass {
  const rewritten = memo((token) =>
    isMark(token) ? [token] : pass.reversed ? rewrite(token).toReversed() : rewrite(token),
  );
  const encodeRewritten =
    (encode: Encoder): Encoder =>
    (output) => {
      const write = encode(output);
      return (token) => {
        for (const item of rewritten(token)) write(item);
      };
    };
  const open: Pass["open"] = (tokens, encode, cells) => pass.open(tokens, encodeRewritten(encode), cells);
  return { ...pass, mapped: [pass, rewritten], open };
}

/** Passes in runs that read the same way: forwards, backwards, and so on. The first run may be empty. */
export function runsOf<Item extends Pick<Pass, "reversed">>(passes: Item[]): Item[][] {
  const runs: Item[][] = [[]];
  for (const pass of passes) {
    if (!pass.reversed === (runs.length % 2 === 0)) runs.push([]);
    runs[runs.length - 1].push(pass);
  }
  return runs;
}
