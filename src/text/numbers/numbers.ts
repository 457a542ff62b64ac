// The option `numbers`: cardinals alone, in more languages than have a normalizer.
import { CALLBACK, checkArgument, checkOptions, TEXT } from "../../runtime/arguments.js";
import { OptionError } from "../../runtime/errors.js";
import type { Rewriter } from "../../runtime/options/rewrite.js";
import { MAX_DIGITS } from "../normalize/spell-out.js";
import { type Cardinals, cardinalsOf } from "./cardinals.js";

export interface NumbersOptions {
  /** Told if the words of another region are used. By default the warning goes to the console. */
  onWarning?: (message: string) => void;
}

/** Every digit is in a match. The groups are those of a number that the language's own pattern leaves. */
function numberPattern({ group, point, number }: Cardinals): RegExp {
  // A plain space ends a list, as in 1,2,3 100.
  const whole = String.raw`(?!(?<=\d[.,])\d+ )[1-9]\d{0,2}(?:${group}\d{3}){1,16}(?!\d)|\d+`;
  // In a list such as 1,2,3 no comma is a decimal one.
  const decimals = String.raw`(?<!\d${point}\d{1,30})(${point})(\d+)(?!\d|${point}\d)`;
  const own = String.raw`(?=\d)${number}(?!${group}\d{3}(?!\d))`;
  // The number .5 has no whole part.
  const none = String.raw`(?=\.\d+(?!\d|${point}\d))(?=${point})(?<=^|[\s(\p{Sc}\p{Sm}-])`;
  return new RegExp(`(?=[\\d.])(?:${own}|(${whole}|${none})(?:${decimals})?)`, "gu");
}

/** The numbers that are said for one that is written: itself, or its digits if it is a code or too long. */
function piecesOf([written, whole, point = "", fraction = ""]: string[]): string[] {
  if (whole === undefined) return [written];
  const digits = whole.replace(/\D/g, "") || "0";
  if (/^0\d/.test(digits)) return [...digits, ...fraction];
  const pieces = digits.length > MAX_DIGITS ? [...digits] : [digits];
  const [first = "", ...rest] = fraction.length > MAX_DIGITS ? fraction : [fraction];
  return [...pieces.slice(0, -1), pieces.at(-1) + point + first, ...rest];
}

const apart = (char = ""): string => (/[\p{L}\p{N}]/u.test(char) ? " " : "");

/**
 * For the option `numbers`: reads digits as cardinals of a language, with its own separators. A number that starts with
 * 0 or has over 15 digits is read digit by digit. Throws an `OptionError` for a language without number words.
 */
export async function loadNumbers(language: string, options: NumbersOptions = {}): Promise<Rewriter> {
  checkArgument("the language", language, TEXT);
  // `["el", "sv"].map(loadNumbers)` hands over an index.
  if (typeof options !== "number") checkOptions(options, { onWarning: CALLBACK });
  const cardinals = await cardinalsOf(language);
  if (!cardinals)
    throw new OptionError(
      `numbers cannot be spelled in the language "${language}". Give a tag such as el, de or en-GB`,
    );
  const { spell, substitute } = cardinals;
  const warn = options.onWarning ?? console.warn;
  if (substitute) warn(`there are no number words for ${language}, so those for ${substitute} are used.`);
  const pattern = numberPattern(cardinals);

  return (line) =>
    /\d/.test(line)
      ? Array.from(line.matchAll(pattern), (match) => {
          const { 0: written, index } = match;
          const sign = /(^|[\s(])[-−]$/.test(line.slice(Math.max(0, index - 2), index)) ? "-" : "";
          const [start, end] = [index - sign.length, index + written.length];
          const words = piecesOf(match).map((piece, at) => spell(at === 0 ? sign + piece : piece));
          return {
            start,
            end,
            text: apart(line[start - 1]) + words.join(" ").replace(/ {2,}/g, " ") + apart(line[end]),
          };
        })
      : [];
}
