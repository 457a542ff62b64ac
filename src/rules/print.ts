import { JOINING } from "../runtime/prepare.js";
import { CLASS_IN_PHONE, codePointEscape, INVISIBLE, isCurlyQuoted, isQuoted, looksLikeComment } from "./characters.js";
import type { Pattern, Rule } from "./model.js";

/** The signs of the syntax, and the three of regular expressions that draw a warning without a backslash. */
const SIGN = /[#()*+/<=>?[\\\]_{|}~→∅$^.]/;
const ENDS_IN_LETTER = /[\p{L}\p{M}]$/u;
const SIGN_TOKENS: readonly string[] = ["∅", "_", "->", "→", "="];

/** Phones that would draw a warning: they look like a sign for silence, or like brackets around phones. */
const HABIT = /^[0Ø]$|^[[(]./;

/** A mark is written as it is only on a letter, where it can be seen and NFC cannot join it to a sign. */
function printChar(char: string, before: string): string {
  if (SIGN.test(char)) return `\\${char}`;
  const isAdrift = JOINING.test(char) && !ENDS_IN_LETTER.test(before);
  return isAdrift || INVISIBLE.test(char) || /\p{Zs}/u.test(char) ? codePointEscape(char) : char;
}

const printText = (text: string): string =>
  [...text].map((char, index, chars) => printChar(char, chars[index - 1] ?? "")).join("");

function printSet(chars: string[], negated: boolean): string {
  const members = chars.map((char) => (char === "-" ? `\\${char}` : printChar(char, "")));
  return `[${negated ? "^" : ""}${members.join("")}]`;
}

function printCount(min: number, max: number): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return min === 0 && max === 1 ? "?" : `{${min},${max}}`;
}

const flatten = (pattern: Pattern): Pattern[] =>
  pattern.kind === "sequence" ? pattern.items.flatMap(flatten) : [pattern];

function printSequence(items: Pattern[]): string {
  let printed = "";
  /** The characters at the end of `printed` that the parser spells as one stretch. */
  let stretch = "";
  for (const item of items) {
    const inner = item.kind === "repeat" ? item.item : item;
    const char = inner.kind === "char" && inner.char !== " " ? inner.char : "";
    const joined = stretch + char;
    if (!char) printed += printPattern(item);
    else {
      // Brackets keep a mark from being composed with, or moved among, the characters before it.
      const isStable = joined === joined.normalize();
      printed += isStable ? printChar(char, stretch) : `(${printChar(char, "")})`;
      if (item.kind === "repeat") printed += printCount(item.min, item.max);
      if (isStable && item === inner) {
        stretch = joined;
        continue;
      }
    }
    stretch = "";
  }
  return printed;
}

/** A pattern as the parser reads it back. The empty pattern is the empty string. */
export function printPattern(pattern: Pattern): string {
  switch (pattern.kind) {
    case "char":
      return pattern.char === " " ? "~" : printChar(pattern.char, "");
    case "set":
      return printSet(pattern.chars, pattern.negated);
    case "class":
      return `<${pattern.name}>`;
    case "edge":
      return "#";
    case "space":
      return "~";
    case "sequence":
      return printSequence(flatten(pattern));
    case "choice":
      return `(${pattern.options.map((option) => printPattern(option) || "∅").join("|")})`;
    case "repeat": {
      const { item, min, max } = pattern;
      const printed = printPattern(item);
      return (item.kind === "sequence" || item.kind === "repeat" ? `(${printed})` : printed) + printCount(min, max);
    }
  }
}

/** As `printPattern`, for a stage over phones: spaces separate them. */
function printPhonePattern(pattern: Pattern): string {
  switch (pattern.kind) {
    case "char":
      return printText(pattern.char);
    case "set": {
      const members = pattern.chars.map((phone) => printText(phone).replace(/-/g, "\\$&"));
      return `[${pattern.negated ? "^" : ""}${members.join(" ")}]`;
    }
    case "class": {
      const [before = "", after = ""] = pattern.marks ?? [];
      return `${printText(before)}<${pattern.name}>${printText(after)}`;
    }
    case "sequence":
      return flatten(pattern).map(printPhonePattern).join(" ");
    case "choice":
      return `(${pattern.options.map((option) => printPhonePattern(option) || "∅").join("|")})`;
    case "repeat": {
      const { item, min, max } = pattern;
      const printed = printPhonePattern(item);
      return (item.kind === "sequence" || item.kind === "repeat" ? `(${printed})` : printed) + printCount(min, max);
    }
    default:
      return printPattern(pattern);
  }
}

function printPhone(phone: string, next: string | undefined, mapsClasses: boolean): string {
  if (mapsClasses && /^\[|\]$/.test(phone)) return phone;
  if (phone.search(CLASS_IN_PHONE) >= 0) return mapsClasses ? phone : quotePhone(phone);
  const isStable = phone === phone.normalize();
  const isSyntax =
    SIGN_TOKENS.includes(phone) || HABIT.test(phone) || phone.includes("/") || isQuoted(phone) || isCurlyQuoted(phone);
  if (isStable && !isSyntax && !INVISIBLE.test(phone) && !looksLikeComment(phone, next)) return phone;
  return quotePhone(phone);
}

function quotePhone(phone: string): string {
  const isStable = phone === phone.normalize();
  const chars = [...phone].map((char, index, all) => {
    const opensEscape = char === "\\" && all[index + 1] === "u";
    const mayChange = !isStable && (JOINING.test(char) || char !== char.normalize());
    return opensEscape || mayChange || INVISIBLE.test(char) ? codePointEscape(char) : char;
  });
  return `"${chars.join("")}"`;
}

/** Phones with spaces between, quoted where needed, or `∅`. No phone may be empty or hold a space or control. */
export const printPhones = (phones: string[], mapsClasses = false): string =>
  phones.map((phone, index) => printPhone(phone, phones[index + 1], mapsClasses)).join(" ") || "∅";

type PrintedRule = Pick<
  Rule,
  "target" | "phones" | "left" | "right" | "mapsClasses" | "overPhones" | "word" | "role" | "restored"
>;

export function printRule({
  target,
  phones,
  left,
  right,
  mapsClasses,
  overPhones,
  word,
  role,
  restored,
}: PrintedRule): string {
  if (role === "stem") return `stem ${word}`;
  if (role) return `${role} ${word || "∅"}${restored ? ` for ${restored}` : ""} = ${printPhones(phones)}`;
  const print = overPhones ? printPhonePattern : printPattern;
  const head = `${word ? `word ${word} =` : `${print(target) || "∅"} ->`} ${printPhones(phones, mapsClasses)}`;
  const context = `${print(left)} _ ${print(right)}`.trim();
  return context === "_" ? head : `${head} / ${context}`;
}

export const printClass = (name: string, members: string[]): string =>
  `class ${name} = ${members.map((member) => printText(member).replace(/(?<=.),$/, "\\,")).join(" ")}`;
