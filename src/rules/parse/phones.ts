import { fromHex, isCurlyQuoted, isQuoted, looksLikeComment } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Token } from "./syntax.js";

const NOT_IN_PHONE = /[\p{Z}\p{Cc}]/u;
const CODE_POINT = /\\u\{([0-9a-fA-F]+)\}/g;
/** A slash that is not part of `_/`, the rising tone of X-SAMPA. */
const SLASH = /(?<!_)\//;

function unquote(line: Line, token: Token): string {
  if (isCurlyQuoted(token.text)) report(line, token, problems.curlyQuotes);
  if (!isQuoted(token.text)) return token.text;
  return token.text.slice(1, -1).replace(CODE_POINT, (written, digits: string) => {
    const char = fromHex(digits);
    if (!char) report(line, token, problems.badEscape, written);
    else if (NOT_IN_PHONE.test(char)) report(line, token, problems.badPhone, char);
    return char;
  });
}

/** The phones that the tokens stand for. A lack of any is reported at `before`. */
export function readPhones(line: Line, tokens: Token[], before: Extent): string[] {
  if (tokens.length === 0) report(line, before, problems.missingPhones);
  const nothing = tokens.find(({ text }) => text === "∅");
  if (!nothing) return tokens.map((token) => unquote(line, token));
  if (tokens.length > 1) report(line, nothing, problems.nothingAmongPhones);
  return [];
}

/** Reports a context that has slipped in among the phones, and tells whether there is one. */
function findContext(line: Line, tokens: Token[]): boolean {
  const bare = tokens.filter(({ text }) => !isQuoted(text));
  const slash = bare.find(({ text }) => SLASH.test(text));
  const place = bare.findLast(({ text }) => text.includes("_"));
  if (slash && place && place.from + place.text.lastIndexOf("_") > slash.from + slash.text.search(SLASH)) {
    report(line, slash, problems.crampedSlash);
    return true;
  }
  const alone = bare.find(({ text }) => text === "_");
  if (alone) report(line, alone, problems.missingSlash);
  return alone !== undefined;
}

export const isTooManyPhones = (phones: string[]): boolean =>
  phones.length > LIMITS.phones || phones.join("").length > LIMITS.phoneUnits;

/** As `readPhones`, with the checks that only the phones of a rule need. */
export function readRulePhones(line: Line, tokens: Token[], arrow: Extent): string[] {
  if (findContext(line, tokens)) return [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === "->") report(line, token, problems.secondArrow);
    else if (looksLikeComment(token.text, tokens[index + 1]?.text)) report(line, token, problems.hashAmongPhones);
  }
  const phones = readPhones(line, tokens, arrow);
  if (isTooManyPhones(phones)) {
    report(line, { from: tokens[0].from, to: tokens[tokens.length - 1].to }, problems.tooManyPhones);
  }
  return phones;
}
