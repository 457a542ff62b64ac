// A voice that says another amount than was written does real harm. So random amounts are written in each way that
// people do, and all ways must say what the plainest one does.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { normalizer, say } from "../../support/normalizers.js";

const SPACES = [" ", "\u00a0", "\u2009", "\u202f", "\u2007"];
const MINUSES = ["-", "−", "–", "\u2010", "\u2011", "\u2012"];
const DASHES = ["-", "–", "\u2011", " - ", " – "];
const CURRENCIES = [
  ["€", "EUR"],
  ["$", "$"],
  ["£", "GBP"],
];

/** The first spelling of a scale is the plainest. Those after `|` may touch the number. */
const LANGUAGES = {
  el: ["μείον", ".,", "εκατομμύρια ΕΚΑΤΟΜΜΥΡΙΑ εκατ. | M", "δισεκατομμύρια δισ. δις |", "χιλιάδες χιλ. | k"],
  en: [
    "minus",
    ",.",
    "million MILLION Million | m M mn MM",
    "billion BILLION | bn B",
    "trillion | T tn",
    "thousand | k K",
  ],
  es: ["menos", ".,", "millones MILLONES mill. | M", "billones Billones |", "mil MIL | k K"],
  fr: ["moins", " ,", "millions MILLIONS Mio | M", "milliards MILLIARDS | Md Mds", "mille | k K"],
  pt: ["menos", ".,", "milhões MILHÕES mi | M", "bilhões BILHÕES | bi", "mil MIL | k K"],
  sv: ["minus", " ,", "miljoner MILJONER milj. | M", "miljarder Miljarder mdr |", "tusen TUSEN | k"],
};

/** Now and then its digits look like a year, a telephone number or a time. */
const wholes = fc
  .constantFrom(/^[1-9]$/, /^[1-9]\d{1,3}$/, /^(19|20)\d\d$/, /^[1-9]\d{4,11}$/, /^[269][19]\d{7,8}$/, /^[1-9]0{3,9}$/)
  .chain((shape) => fc.stringMatching(shape));
const numbers = fc.record({
  whole: fc.oneof({ arbitrary: wholes, weight: 8 }, fc.constant("0")),
  decimals: fc.oneof(fc.constant(""), fc.stringMatching(/^\d?[1-9]$/)),
});

/** A way of writing is a list of random numbers, one for each choice. All zeros is the plainest. */
const ways = fc.array(fc.nat(), { minLength: 24, maxLength: 24 });

function write({ first, last, isNegative, scale, currency }, [, [group, point], ...scales], way) {
  const choices = [...way];
  const pick = (options) => options[(choices.pop() ?? 0) % options.length];
  const digits = ({ whole, decimals }) => {
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, pick([group, "", "'", ...SPACES.slice(+!!last)]));
    return (whole === "0" && decimals && !last ? pick(["0", ""]) : grouped) + (decimals && point + decimals);
  };
  const size = () => {
    const [apart, touching] = scales[scale % scales.length].split("|").map((part) => part.match(/\S+/g) ?? []);
    const word = pick([...apart, ...touching]);
    return pick([...SPACES, "-", ...(touching.includes(word) ? [""] : [])]) + word;
  };
  const sum = digits(first) + (last ? pick(DASHES) + digits(last) : "") + (scale === null ? "" : size());
  const [minus, sign, space] = [isNegative ? pick(MINUSES) : "", pick(currency), pick([...SPACES, ""])];
  const touches = space === "" && /[\p{L}.]$/u.test(sum) && /\p{L}/u.test(sign);
  return pick([minus + sum + (touches ? " " : space) + sign, minus + sign + space + sum, sign + space + minus + sum]);
}

const amounts = fc.record({
  first: numbers,
  last: fc.option(numbers, { freq: 2 }),
  isNegative: fc.boolean(),
  scale: fc.option(fc.nat(), { freq: 2 }),
  currency: fc.constantFrom(...CURRENCIES),
});

describe.each(Object.entries(LANGUAGES))("in %s", (language, signs) => {
  // The dot of a short scale may end the sentence too.
  const said = (text) => say(normalizer(language), text).replace(/\.(?=\P{L}*$)/u, "");

  test("all ways of writing an amount say the same", () => {
    const written = new Set();
    const frames = fc.constantFrom("_", "xxx _, xxx", "(_)", "“_”", "xxx: _!");
    const property = fc.property(amounts, ways, frames, (amount, way, frame) => {
      const [plain, other] = [[], way].map((choices) => frame.split("_").join(write(amount, signs, choices)));
      written.add(other);
      expect(said(other), `${other} and ${plain}`).toBe(said(plain));
    });
    fc.assert(property, { seed: 26, numRuns: 1500 });
    expect(written.size).toBeGreaterThan(1400);
  });

  test("no two fractions sound alike", () => {
    const fractions = [2, 3, 4, 8, 10, 12, 16, 20, 32, 64, 100].flatMap((part) => [`1/${part}`, `2 1/${part}`]);
    expect(new Set(fractions.map(said)).size).toBe(fractions.length);
    expect(fractions.filter((fraction) => said(fraction).endsWith(` ${said("0")}`))).toEqual([]);
  });

  test("the plainest way says the sign, and the words of the number alone", () => {
    const property = fc.property(wholes, fc.boolean(), (whole, isNegative) => {
      const amount = { first: { whole, decimals: "" }, isNegative, scale: null, currency: ["€"] };
      const words = said(write(amount, signs, []));
      // A last "one" may agree with the currency.
      const alone = said(whole.replace(/\B(?=(\d{3})+$)/g, "'"))
        .replace(/(uno|ett)$/, "")
        .slice(0, -2);
      expect(words.startsWith(isNegative ? `${signs[0]} ${alone}` : alone), `${whole}: ${words}`).toBe(true);
    });
    fc.assert(property, { seed: 26, numRuns: 300 });
  });
});
