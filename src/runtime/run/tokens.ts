// To the host, a token is a string: one character of flags, then a character of the text or a whole phone. This file
// imports nothing, so that bundlers write its numbers in place.

/** A rule wrote it. Without this flag it is a character of the text. */
export const PHONE = 1;
/** A machine over characters reads a phone as its characters. This one is not the last of them, or not the first. */
export const NOT_LAST = 2;
export const NOT_FIRST = 4;
export const PART = 6;
/** It was a capital in the text, which only a user's lexicon asks. */
export const CAPITAL = 8;
/** Its text is the number of an entry in such a lexicon. */
export const ENTRY = 16;

const FLAG_BASE = 64;

export const tokenOf = (flags: number, text: string): string => String.fromCharCode(FLAG_BASE + flags) + text;
export const flagsOf = (token: string): number => token.charCodeAt(0) - FLAG_BASE;
export const textOf = (token: string): string => token.slice(1);
/** The tokens of phones that spaces separate. */
export const phonesIn = (text: string): string[] => text.split(/\s/).map((phone) => tokenOf(PHONE, phone));

export const NEWLINE = "@\n";
export const BLANK = "@ ";
