// What the parser and the printer must agree on about characters and phones as they are written.

/** What a line may hold only in a comment: controls, format characters, lone surrogates and the like. */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{DI}\p{Zl}\p{Zp}]/u;

/** The signs that a backslash makes ordinary: ASCII punctuation and the two signs from outside ASCII. */
export const ESCAPABLE = /^[!-/:-@[-`{-~→∅]$/;

/** The zero-width non-joiner and joiner: the only invisible characters that a rule may name. */
export const JOINERS = /\u200c|\u200d/;

/** Among phones, `<Name>`. It stands for a class only if one has that name. */
export const CLASS_IN_PHONE = /<([\p{L}\p{M}\p{N}_-]+)>/gu;

/** No listed word starts or ends between two of these. */
export const DIGITS = [..."0123456789"];

export const MARK = /\p{M}/u;

const hex = (char: string): string => (char.codePointAt(0) ?? 0).toString(16).toUpperCase();

export const codePointName = (char: string): string => `U+${hex(char).padStart(4, "0")}`;

export const codePointEscape = (char: string): string => `\\u{${hex(char)}}`;

/** The character with this hexadecimal number, or the empty string if there is none. */
export function fromHex(digits: string): string {
  const code = Number.parseInt(digits, 16);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "" : String.fromCodePoint(code);
}

export const isQuoted = (text: string): boolean => text.length > 2 && text.startsWith('"') && text.endsWith('"');

export const isCurlyQuoted = (text: string): boolean => /^[“”„«].+[“”»]$/u.test(text);

/** Whether a phone and the next read more like the start of a comment than like two phones. */
export const looksLikeComment = (phone: string, next = ""): boolean => phone === "#" && /^\p{L}{3}/u.test(next);
