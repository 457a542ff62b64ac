import { createNumbering, type Numbering, numberStates, type Step } from "../memo.js";
import { BLANK, NEWLINE, textOf } from "./tokens.js";

/** Gives a function that adds to a walker's output the numbers that stand for a token: its id, its bytes, or none. */
export type Encoder = (output: number[]) => (token: string) => void;

/**
 * Whatever happens to prepared text happens in passes: a stage of rules, a list of words, a notation, an output format.
 * A pass turns tokens into tokens. For NEWLINE, it must write NEWLINE last, and go back to its start.
 */
export interface Pass {
  /** It takes each line's tokens from the last, and writes in that order too. */
  reversed?: boolean;
  /** Roughly how many states it has, where that is more than a few. */
  states?: number;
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

export const plainPass = <State>(step: PlainStep<State>, states?: number): Pass => ({
  states,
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
