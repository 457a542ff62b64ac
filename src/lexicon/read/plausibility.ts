import { type Entry, isNoiseWord } from "../entry.js";
import { hasOnlyIpaSigns } from "../notation.js";
import { withoutStress } from "../phones.js";
import { mostOf, sampleOf } from "./row.js";

// Nearly any text can be read as some format of lexicon. These checks look at the result instead: whatever the
// language and the notation, phones are few, recur, come about one to a letter, and follow the spelling.

/** Gives the doubt that a sample of entries raises, and an entry that shows it. */
type Check = (sample: Entry[]) => { doubt: string; example: Entry } | undefined;

/** Odd rows are in every lexicon, and those are for the audit. This many say something about the file. */
const ODD_SHARE = 0.1;
const MOST = 0.5;
/** A shorter word may well have a single phone. */
const LONG_WORD = 4;
/** Enough for a Chinese character, or a letter spelled out. */
const PHONES_PER_LETTER = 6;
/** Statistics need this many entries. */
const ENOUGH_ENTRIES = 200;
/** In some twenty languages, a word's first letter gives its first phone at least eight times in ten. */
const LEAST_AGREEMENT = 0.4;

/** Brackets, quotes and flags around a name, signs of markup, and scripts in which nobody writes phones. */
const NO_NOTATION = /^[([]|[)\]]$|^".+"$|^\$\w|^<.*>$|\w=\w{2}|.,|[\p{sc=Han}]/u;

const lettersIn = (word: string): number => word.normalize("NFD").replace(/\p{M}/gu, "").length;

/** A check that fails when over a share of the entries that it applies to are odd. */
const rowCheck =
  (share: number, doubt: string, isOdd: (entry: Entry) => boolean, applies = (_: Entry): boolean => true): Check =>
  (sample) => {
    const judged = sample.filter(applies);
    const odd = judged.filter(isOdd);
    return odd.length > share * judged.length ? { doubt, example: odd[0] } : undefined;
  };

const notIpa = rowCheck(
  ODD_SHARE,
  "the phones have no spaces between them, so they were cut as IPA, but many have signs that IPA lacks. Put spaces between the phones",
  ({ phones }) => !phones.every((phone) => hasOnlyIpaSigns(phone) || /^\d+$/.test(phone)),
);

const markup = rowCheck(
  ODD_SHARE,
  "many phones have brackets, quotes or other signs that belong to no phone. Save the lexicon as a word, a tab and its phones",
  ({ phones }) => phones.some((phone) => NO_NOTATION.test(phone)),
);

const singlePhones = rowCheck(
  MOST,
  "most long words have a single phone. Put all the phones in one column, with spaces between them",
  ({ phones }) => phones.length === 1,
  ({ word }) => lettersIn(word) >= LONG_WORD,
);

/** One such word, as French `eaux`, shows nothing. */
const tooFew: Check = (sample) =>
  sample.some(({ phones }) => phones.length === 1) &&
  sample.filter(({ word }) => lettersIn(word) >= LONG_WORD).length > 1
    ? singlePhones(sample)
    : undefined;

const tooMany = rowCheck(
  MOST,
  "most words have far more phones than letters. Name the column of phones in a header",
  ({ word, phones }) => phones.length > PHONES_PER_LETTER * (lettersIn(word) + 1),
);

function phonesIn(sample: Entry[]): Set<string> {
  const all = new Set<string>();
  for (const { phones } of sample) phones.forEach(all.add, all);
  return all;
}

const neverRecur: Check = (sample) =>
  sample.length >= ENOUGH_ENTRIES && phonesIn(sample).size > Math.max(ENOUGH_ENTRIES, MOST * sample.length)
    ? {
        doubt: "there are too many different phones, so they may be syllables or words. Put spaces between the phones",
        example: sample[0],
      }
    : undefined;

/** In a list of only phones, each first phone passes for a word. An alphabet has too few letters to be taken for that. */
const noWords: Check = (sample) =>
  sample.length >= ENOUGH_ENTRIES && mostOf(sample, ({ word }) => /^[\p{sc=Latin}\p{sc=Greek}]\p{M}*$/u.test(word))
    ? { doubt: "most words are a single letter. Check that each row starts with its word", example: sample[0] }
    : undefined;

/** Finds a column of translations, and one that was sorted without the others. */
const unrelated: Check = (sample) => {
  const pairs = new Map<string, number>();
  const commonest = new Map<string, number>();
  for (const { word, phones } of sample) {
    const [letter] = word.toLowerCase();
    const pair = `${letter} ${withoutStress(phones[0]).slice(0, 1)}`;
    const count = (pairs.get(pair) ?? 0) + 1;
    pairs.set(pair, count);
    commonest.set(letter, Math.max(count, commonest.get(letter) ?? 0));
  }
  const agreeing = [...commonest.values()].reduce((sum, count) => sum + count, 0);
  return sample.length >= ENOUGH_ENTRIES && agreeing < LEAST_AGREEMENT * sample.length
    ? {
        doubt:
          "the phones do not follow the spelling. Check that this column has pronunciations, each in the row of its word",
        example: sample[0],
      }
    : undefined;
};

const SHOWN_PHONES = 12;

/** Why the phones of a file may be no phones, if there is a reason. `wereCut` says that they were unspaced. */
export function doubtAbout(entries: Entry[], wereCut: boolean): string | undefined {
  const sample = sampleOf(entries).filter(({ word }) => !isNoiseWord(word));
  for (const check of [wereCut ? notIpa : markup, tooFew, tooMany, neverRecur, noWords, unrelated]) {
    const found = check(sample);
    if (!found) continue;
    const { word, phones, line } = found.example;
    const shown = phones.slice(0, SHOWN_PHONES).join(" ") + (phones.length > SHOWN_PHONES ? " …" : "");
    return `${found.doubt}. Line ${line} gives "${word}" the phones: ${shown}`;
  }
  return undefined;
}
