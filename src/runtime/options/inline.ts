// Phones that stand in the text, in [[ ]]. No rule may read them, and not even their case may change. So a rewriter
// spells each phone in noncharacters, which every stage copies as it copies punctuation, and a last step reads them back.
import { NOT_FIRST, PART, textOf, tokenOf } from "../run/tokens.js";
import { isNotation } from "./options.js";
import type { Pipeline } from "./pipeline.js";
import type { Edit, Rewriter } from "./rewrite.js";

/** Well within what a rewriter sees around a piece of a long line. */
export const MAX_INLINE = 1000;
/** A function, since bundlers would keep a constant even in apps that only load a table. */
export const inlinePattern = (): string => `\\[\\[[^[\\]\\r\\n]{0,${MAX_INLINE}}\\]\\]`;

/** A UTF-16 unit is four hexadecimal digits, each a noncharacter from ZERO on. END follows the last unit of a phone. */
const ZERO = 0xfdd0;
const SHIFTS = [12, 8, 4, 0];
const END = "\ufde0";
const CODE = /[\ufdd0-\ufde0]/;

/** To another rewriter, brackets are a run of this: it is neither a letter, a digit nor a space. */
const MASK = "\ufffc";

/** A phone in IPA: stress, a base or a closing diphthong, its marks and modifiers, and whatever is tied to it. */
const IPA_PHONE = /[ˈˌ]?(?:[aeoɔ][ɪʊ]|\S)(?:[\u035c\u0361]\S|(?![ˈˌ])[\p{M}\p{Lm}˞])*/gu;

const hide = (phone: string): string =>
  phone.replace(/./gs, (unit) =>
    String.fromCharCode(...SHIFTS.map((shift) => ZERO + ((unit.charCodeAt(0) >> shift) & 15))),
  ) + END;

const unitOf = (digits: string): number =>
  SHIFTS.reduce((unit, shift, at) => unit | ((digits.charCodeAt(at) - ZERO) << shift), 0);

const reveal = (text: string): string =>
  text.replace(/[\ufdd0-\ufddf]{4}|\ufde0/g, (code) => (code === END ? "" : String.fromCharCode(unitOf(code))));

/** The runner joins the digits as it does the parts of a phone. */
const asPart = (token: string): string[] => [
  CODE.test(token) ? tokenOf(textOf(token) === END ? NOT_FIRST : PART, textOf(token)) : token,
];

/**
 * The phones of each word between two brackets. Spaces separate words, as in the format `text`. They separate phones
 * if a bar separates words, in ARPAbet, and where a format that lists phones is given nothing but single ones.
 */
function wordsOf(content: string, { options: { symbols, format = "text" } }: Pipeline): string[][] {
  const items = (text: string): string[] => text.match(/\S+/g) ?? [];
  const words = items(content).map((word) => word.match(IPA_PHONE) ?? []);
  const isArpabet = isNotation(symbols) && symbols.table.declared.notation === "arpabet";
  const isSpaced = isArpabet || content.includes("|") || (format !== "text" && words.every(({ length }) => length < 2));
  return isSpaced ? content.split("|").map(items) : words;
}

function createInlineRewriter(pipeline: Pipeline): Rewriter {
  const { format, stress } = pipeline.options;
  // A noncharacter of the text's own must not pass for a digit.
  const found = new RegExp(`${inlinePattern()}|${CODE.source}`, "g");
  const textFor = (source: string): string => {
    if (source.length === 1) return "\ufffd";
    if (format === "words") return hide(source);
    const content = source.slice("[[".length, -"]]".length);
    const words = wordsOf(stress === false ? content.replace(/[ˈˌ]|(?<=[A-Z]{2})[012]/g, "") : content, pipeline);
    return words.map((phones) => phones.map(hide).join("")).join(" ");
  };
  return (line) => {
    const own = [...line.matchAll(found)].map(
      ({ 0: source, index }): Edit => ({ start: index, end: index + source.length, text: textFor(source) }),
    );
    if (own.length === 0) return pipeline.rewrite?.(line) ?? own;
    const masked = line.replace(found, (source) => MASK.repeat(source.length));
    const others = (pipeline.rewrite?.(masked) ?? []).filter(
      ({ start, end }) => masked.slice(start, end) === line.slice(start, end),
    );
    return [...own, ...others].sort((a, b) => a.start - b.start);
  };
}

export const withInlinePhones = (pipeline: Pipeline): Pipeline => ({
  ...pipeline,
  rewrite: createInlineRewriter(pipeline),
  steps: [...pipeline.steps, asPart, {}, (token) => [token[0] + reveal(textOf(token))]],
  reveal,
});
