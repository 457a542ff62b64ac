import { isAlphabetic } from "../prepare.js";
import { BLANK, flagsOf, PHONE, textOf } from "../run/tokens.js";

/** What a token or a part of a word is: what rules took or wrote, or a copy of a letter, of a mark, or from SIGN on, of neither. */
export const [TAKEN, LETTER, ATTACHED, SIGN, SPACE, NUMBER, PUNCTUATION] = [0, 2, 3, 4, 5, 6, 7];

export function kindOf(token: string): number {
  const text = textOf(token);
  if (flagsOf(token) & PHONE) return TAKEN;
  if (/[\p{M}\p{Cf}]/u.test(text)) return ATTACHED;
  if (isAlphabetic(text)) return LETTER;
  return token === BLANK ? SPACE : /\p{N}/u.test(text) ? NUMBER : /\p{P}/u.test(text) ? PUNCTUATION : SIGN;
}
