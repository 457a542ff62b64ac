import { ATTACHED, LETTER, SIGN, TAKEN } from "../kernel/layout.js";
import { isAlphabetic } from "../prepare.js";
import { flagsOf, PHONE, textOf } from "./tokens.js";

export const kindOfToken = (token: string): number =>
  flagsOf(token) & PHONE
    ? TAKEN
    : /[\p{M}\p{Cf}]/u.test(token)
      ? ATTACHED
      : isAlphabetic(textOf(token))
        ? LETTER
        : SIGN;
