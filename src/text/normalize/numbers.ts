import { checkArgument, TEXT } from "../../runtime/arguments.js";
import { OptionError } from "../../runtime/errors.js";
import type { Rewriter } from "../../runtime/output/rewrite.js";

/** Longer numbers, like those that start with 0, are codes, and are read digit by digit. */
const MAX_DIGITS = 15;

/** n2words has Portuguese only as spoken in Portugal, and Norwegian and Arabic under one standard each. */
const LOCALES: Record<string, string> = { pt: "pt-PT", no: "nb-NO", ar: "ar-SA" };

/** From an optional minus, digits, and perhaps a point and more digits, to words. */
type Cardinal = (number: string) => string;

const FEMININE: Record<string, string> = { ένα: "μία", τρία: "τρεις", δεκατρία: "δεκατρείς", τέσσερα: "τέσσερις" };
/** For each power of a thousand: one of it, and its plural. */
const GREEK_SCALES = [
  ["ένα", ""],
  ["χίλια", "χιλιάδες"],
  ...["", "δισ", "τρισ"].map((prefix) => [`ένα ${prefix}εκατομμύριο`, `${prefix}εκατομμύρια`]),
];

/** n2words has no plurals for Greek thousands and millions, nor the feminine that thousands take. It spells the groups. */
function greekCardinal(plain: Cardinal): Cardinal {
  const spellGroup = (digits: string, power: number): string => {
    const [one, many] = GREEK_SCALES[power];
    if (Number(digits) < 2) return Number(digits) === 1 ? one : "";
    const count = plain(`${Number(digits)}`);
    const feminine = count.replace(/(ένα|δεκατρία|τρία|τέσσερα)$/u, (word) => FEMININE[word]).replace("όσια", "όσιες");
    return `${power === 1 ? feminine : count} ${many}`.trim();
  };
  return (number) => {
    const groups = /\d+/.exec(number)?.[0].split(/(?=(?:\d{3})+$)/) ?? [];
    if (groups.length < 2) return plain(number);
    const whole = groups.map((digits, at) => spellGroup(digits, groups.length - 1 - at)).filter(Boolean);
    // The sign and the fraction are read the same around any whole number.
    return plain(number.replace(/\d+/, "1")).replace("ένα", whole.join(" "));
  };
}

/** The names under which n2words may have a language, the closest first. */
function localesOf(language: string): string[] {
  try {
    const tag = new Intl.Locale(LOCALES[language] ?? language).maximize();
    const usual = new Intl.Locale(LOCALES[tag.language] ?? tag.language).maximize();
    return [`${tag.language}-${tag.region}`, tag.baseName, `${usual.language}-${usual.region}`];
  } catch {
    return [];
  }
}

async function importCardinals(language: string): Promise<{ locale: string; cardinal: Cardinal }> {
  for (const locale of localesOf(language)) {
    const found: { toCardinal: Cardinal } | undefined = await import(`n2words/${locale}`).catch(() => {});
    if (!found) continue;
    // Its second parameter is for options, so it must not be handed to `map`.
    const plain: Cardinal = (number) => found.toCardinal(number);
    return { locale, cardinal: locale.startsWith("el-") ? greekCardinal(plain) : plain };
  }
  throw new OptionError(`numbers cannot be spelled in the language "${language}"`);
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

/** For the option `numbers`: reads digits as cardinals of a language, with its own separators. Throws an `OptionError`. */
export async function loadNumbers(language: string): Promise<Rewriter> {
  checkArgument("the language", language, TEXT);
  const { locale, cardinal } = await importCardinals(language);
  const pattern = numberPattern(locale);
  const spell = (sign: string, whole: string, fraction?: string): string => {
    const digits = whole.replace(/\D/g, "");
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
