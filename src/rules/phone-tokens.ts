// What the parser and the printer must agree on about a phone as it is written.

export const isQuoted = (text: string): boolean => text.length > 2 && text.startsWith('"') && text.endsWith('"');

export const isCurlyQuoted = (text: string): boolean => /^[“”„«].+[“”»]$/u.test(text);

/** Whether a phone and the next read more like the start of a comment than like two phones. */
export const looksLikeComment = (phone: string, next = ""): boolean => phone === "#" && /^\p{L}{3}/u.test(next);
