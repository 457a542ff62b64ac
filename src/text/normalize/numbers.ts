// The option `numbers`: cardinals alone, in more languages than have a normalizer.
import { CALLBACK, checkArgument, checkOptions, TEXT } from "../../runtime/arguments.js";
import { OptionError } from "../../runtime/errors.js";
import type { Rewriter } from "../../runtime/options/rewrite.js";
import { CARDINALS } from "./cardinals.generated.js";
import { closestVariety } from "./regions.js";
import { addRules, MAX_DIGITS, type RuleSets, spellOut } from "./spell-out.js";

/** n2words has Norwegian and Arabic under one standard each. A bare `pt` is that of the shipped table. */
const LOCALES: Record<string, string> = { pt: "pt-PT", no: "nb-NO", ar: "ar-SA" };

interface Speller {
  /** Whose separators are read. */
  locale: string;
  /** From an optional minus, digits, and perhaps a point and more digits, to words. */
  cardinal: (number: string) => string;
  /** The variety that stands in for a region without words of its own. */
  substitute?: string;
}

function localeOf(language: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(LOCALES[language] ?? language);
  } catch {
    return undefined;
  }
}

function shippedSpeller(tag: Intl.Locale): Speller | undefined {
  const variety = closestVariety(tag.baseName, Object.keys(CARDINALS));
  if (!variety) return undefined;
  const { minus, rules } = CARDINALS[variety.name];
  const locale = variety.isSubstitute ? (LOCALES[variety.name] ?? variety.name) : tag.baseName;
  const hasPoint = tag.language === "es" && (0.5).toLocaleString(locale).includes(".");
  const point = hasPoint ? "punto" : CARDINALS[variety.name].point;
  const sets: RuleSets = new Map();
  addRules(sets, rules);
  const spell = (digits: string): string => spellOut(sets, tag.language, "numbering", Number(digits)) as string;
  // English reads decimals one by one. The others read them as a number, after its zeros.
  const decimals = tag.language === "en" ? /\d/g : /0|\d+/g;
  const cardinal = (number: string): string => {
    const [whole, fraction] = number.replace("-", "").split(".");
    const rest = fraction ? [point, ...(fraction.match(decimals) ?? []).map(spell)] : [];
    return [...(number[0] === "-" ? [minus] : []), spell(whole), ...rest].join(" ");
  };
  return { locale, cardinal, substitute: variety.isSubstitute ? locale : undefined };
}

async function importedSpeller(asked: Intl.Locale): Promise<Speller | undefined> {
  const tag = asked.maximize();
  const usual = new Intl.Locale(LOCALES[tag.language] ?? tag.language).maximize();
  for (const locale of [`${tag.language}-${tag.region}`, tag.baseName, `${usual.language}-${usual.region}`]) {
    const found: { toCardinal: Speller["cardinal"] } | undefined = await import(
      /* @vite-ignore */ `n2words/${locale}`
    ).catch(() => {});
    if (!found) continue;
    const substitute = asked.region && !locale.endsWith(asked.region) ? locale : undefined;
    // Its second parameter is for options, so it must not be handed to `map`.
    return { locale, cardinal: (number) => found.toCardinal(number), substitute };
  }
  return undefined;
}

function numberPattern(locale: string): RegExp {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1_000_000.5);
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const spaces = "\u00a0\u2009\u202f";
  // A plain space joins groups only where that is the language's own way.
  const group = `[${spaces}${/\s/.test(sign("group")) ? " " : sign("group")}]`;
  const whole = String.raw`[1-9]\d{0,2}(?:${group}\d{3}){1,16}(?!\d)|\d+`;
  // In a list such as 1,2,3 no comma is a decimal one.
  const decimal = `[${sign("decimal")}]`;
  return new RegExp(String.raw`(${whole})(?:(?<!\d${decimal}\d{1,30})${decimal}(\d+)(?!\d|${decimal}\d))?`, "g");
}

export interface NumbersOptions {
  /** Told if the words of another region are used. By default the warning goes to the console. */
  onWarning?: (message: string) => void;
}

/** For the option `numbers`: reads digits as cardinals of a language, with its own separators. Throws an `OptionError`. */
export async function loadNumbers(language: string, options: NumbersOptions = {}): Promise<Rewriter> {
  checkArgument("the language", language, TEXT);
  // `["el", "sv"].map(loadNumbers)` hands over an index.
  if (typeof options !== "number") checkOptions(options, { onWarning: CALLBACK });
  const tag = localeOf(language);
  const speller = tag && (shippedSpeller(tag) ?? (await importedSpeller(tag)));
  if (!speller) throw new OptionError(`numbers cannot be spelled in the language "${language}"`);
  const { locale, cardinal, substitute } = speller;
  const warn = options.onWarning ?? console.warn;
  if (substitute) warn(`there are no number words for ${language}, so those for ${substitute} are used.`);
  const pattern = numberPattern(locale);
  const spell = (sign: string, whole: string, fraction?: string): string => {
    const digits = whole.replace(/\D/g, "");
    // Long numbers, like those that start with 0, are codes, and are read digit by digit.
    const isCode = /^0\d/.test(digits) || Math.max(digits.length, fraction?.length ?? 0) > MAX_DIGITS;
    if (isCode) return [...digits, ...(fraction ?? "")].map(cardinal).join(" ");
    return cardinal(sign + digits + (fraction ? `.${fraction}` : ""));
  };

  return (line) =>
    /\d/.test(line)
      ? Array.from(line.matchAll(pattern), ({ 0: digits, 1: whole, 2: fraction, index }) => {
          const negative = /(^|[\s(])[-−]$/.test(line.slice(Math.max(0, index - 2), index));
          const [start, end] = [negative ? index - 1 : index, index + digits.length];
          const apart = (char = ""): string => (/[\p{L}\p{N}]/u.test(char) ? " " : "");
          return {
            start,
            end,
            text: apart(line[start - 1]) + spell(negative ? "-" : "", whole, fraction) + apart(line[end]),
          };
        })
      : [];
}
