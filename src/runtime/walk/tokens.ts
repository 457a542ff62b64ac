// A token is a string: one character of flags, then a character of the text or a whole phone. This file imports nothing,
// so that bundlers write its numbers in place.

/** A rule wrote it. Without this flag it is a character of the text. */
export const PHONE = 1;
/** It is part of a word that the next stage lists. That stage's rules see it, but write nothing for it. */
export const LISTED = 2;
/** It is part of a word in the user's lexicon. The rules of all stages see it, and it is dropped at the end. */
export const OVERRIDDEN = 4;
/** With one of the two above: it is a phone of that word's entry, which those rules do not see. */
export const GIVEN = 8;

export const IN_ENTRY = LISTED | OVERRIDDEN;
/** On a character that waits in a machine: more of its phone follows. */
export const MORE = 16;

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

/** Every numbering of tokens starts with NEWLINE and BLANK. */
export const NEWLINE_ID = 0;
export const BLANK_ID = 1;
