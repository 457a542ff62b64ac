import type { Rewriter } from "../../runtime/output/options.js";

/** The longest stretch of digits and separators that is read as one. */
const MAX_RUN = 64;
/** Longer numbers, like those that start with 0, are codes, and are read digit by digit. */
const MAX_DIGITS = 15;

/** n2words has Portuguese only as spoken in Portugal, and Norwegian under its written standard. */
const LOCALES: Record<string, string> = { pt: "pt-PT", no: "nb-NO" };

const FEMININE: Record<string, string> = { ένα: "μία", τρία: "τρεις", τέσσερα: "τέσσερις" };

/** n2words leaves out the agreement of Greek thousands, which are feminine, and the "one" of one million. */
function mendGreek(words: string): string {
  return words
    .replace(/(?<=^|μείον |μύρι[οα] )((?:(?!\S*μύρι|μείον|κόμμα)\S+ )+)χίλια/gu, (_, count: string) => {
      const feminine = count.replace(/(ένα|τρία|τέσσερα) $/u, (_all, word: string) => `${FEMININE[word]} `);
      return `${feminine.replace(/όσια /u, "όσιες ")}χιλιάδες`;
    })
    .replace(/(?<!ένα )(?<!\S)(\S*εκατομμύριο)/gu, "ένα $1");
}

async function importCardinals(language: string): Promise<{ locale: string; cardinal: (digits: string) => string }> {
  const tag = new Intl.Locale(LOCALES[language] ?? language).maximize();
  const usual = new Intl.Locale(LOCALES[tag.language] ?? tag.language).maximize();
  for (const locale of [`${tag.language}-${tag.region}`, tag.baseName, `${usual.language}-${usual.region}`]) {
    const found: { toCardinal(digits: string): string } | undefined = await import(`n2words/${locale}`).catch(() => {});
    if (!found) continue;
    return {
      locale,
      cardinal: tag.language === "el" ? (digits) => mendGreek(found.toCardinal(digits)) : found.toCardinal,
    };
  }
  throw new RangeError(`numbers cannot be spelled in the language "${language}"`);
}

function numberPattern(locale: string): RegExp {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1_000_000.5);
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const spaces = "\u00a0\u2009\u202f";
  // A plain space joins groups only where that is the language's own way.
  const group = `[${spaces}${/\s/.test(sign("group")) ? " " : sign("group")}]`;
  const whole = String.raw`[1-9]\d{0,2}(?:${group}\d{3})+(?!\d)|\d+`;
  // In a list such as 1,2,3 no comma is a decimal one.
  const decimal = `[${sign("decimal")}]`;
  return new RegExp(String.raw`(${whole})(?:(?<!\d${decimal}\d+)${decimal}(\d+)(?!\d|${decimal}\d))?`, "g");
}

/** For the option `numbers`: reads digits as cardinals of a language, with its own separators. Throws a `RangeError`. */
export async function loadNumbers(language: string): Promise<Rewriter> {
  const { locale, cardinal } = await importCardinals(language);
  const pattern = numberPattern(locale);
  const spell = (sign: string, whole: string, fraction?: string): string => {
    const digits = whole.replace(/\D/g, "");
    const isCode = /^0\d/.test(digits) || Math.max(digits.length, fraction?.length ?? 0) > MAX_DIGITS;
    if (isCode) return [...digits, ...(fraction ?? "")].map(cardinal).join(" ");
    return cardinal(sign + digits + (fraction ? `.${fraction}` : ""));
  };

  return (next, replace) => {
    /** Digits and separators that wait for their end, and the character before them. */
    let run = "";
    let runAt = 0;
    let before = "";
    const flush = (after: string): void => {
      let done = 0;
      const copy = (end: number): void => {
        for (; done < end; done++) next(run[done], runAt + done);
      };
      for (const { 0: text, 1: whole, 2: fraction, index } of run.matchAll(pattern)) {
        const negative = index === 1 && /[-−]/.test(run[0]);
        const start = negative ? 0 : index;
        const end = index + text.length;
        copy(start);
        const apart = (isEdge: boolean, char: string): string => (isEdge && /[\p{L}\p{N}]/u.test(char) ? " " : "");
        replace(runAt + start, runAt + end);
        const words =
          apart(start === 0, before) + spell(negative ? "-" : "", whole, fraction) + apart(end === run.length, after);
        for (const char of words) next(char, runAt + start);
        done = end;
      }
      copy(run.length);
      before = run.at(-1) as string;
      run = "";
    };
    return (char, at) => {
      const isDigit = char >= "0" && char <= "9";
      const afterDigit = run !== "" && /\d$/.test(run);
      if (run && run.length < MAX_RUN && (isDigit || (afterDigit && /[., \u00a0\u2009\u202f]/.test(char)))) {
        run += char;
        return;
      }
      if (run) flush(char);
      if (isDigit || ((char === "-" || char === "−") && /^[\s(]?$/.test(before))) {
        run = char;
        runAt = at;
      } else {
        next(char, at);
        before = char;
      }
    };
  };
}
