/**
 * Whatever happens to prepared text happens in passes: a stage of rules, a list of words, a notation, an output format.
 * A pass is a pure function from a state and a token to tokens and a state. It is written plainly and may be slow,
 * because no walker calls it twice for one state and token: they keep its answers in dense rows, and walk those.
 *
 * A token is a string: one character of flags, then a character of the text or a whole phone.
 */
export interface Pass {
  /** It takes each line's tokens from the last, and writes in that order too. */
  reversed?: boolean;
  /** A line starts in the state "". NEWLINE must be written last for NEWLINE, and lead there again. */
  step(state: string, token: string, write: (token: string) => void): string;
  /** Roughly how many states it has, where that is more than a few. */
  states?: number;
}

/** A rule wrote it. Without this flag it is a character of the text. */
export const PHONE = 1;
/** It is part of a word that the next stage lists. That stage's rules see it, but write nothing for it. */
export const LISTED = 2;
/** It is part of a word in the user's lexicon. The rules of all stages see it, and it is dropped at the end. */
export const OVERRIDDEN = 4;
/** With one of the two above: it is a phone of that word's entry, which those rules do not see. */
export const GIVEN = 8;

/** Makes the flags a letter, so that states can be joined by line feeds. */
const FLAG_BASE = 64;

export const tokenOf = (flags: number, text: string): string => String.fromCharCode(flags | FLAG_BASE) + text;
export const plainToken = (char: string): string => tokenOf(0, char);
export const flagsOf = (token = ""): number => token.charCodeAt(0) % FLAG_BASE;
export const textOf = (token: string): string => token.slice(1);

export const NEWLINE = "@\n";
export const BLANK = "@ ";

/**
 * Marks that align output with input; they have no text, and no pass reads them. A pass writes one for each token that
 * it has done with, after the output for it: NEXT if that output is complete, JOIN if it stands for the next token too.
 */
export const NEXT = "<";
export const JOIN = ">";
export const isMark = (token: string): boolean => token === NEXT || token === JOIN;

/** Turns the list round, in place, for a reversed pass. */
export const inReadingOrder = <Item>({ reversed }: Pick<Pass, "reversed">, items: Item[]): Item[] =>
  reversed ? items.reverse() : items;

export const COPIER: Pass = {
  step(state, token, write) {
    write(token);
    write(NEXT);
    return state;
  },
};
