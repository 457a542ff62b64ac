import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import { LAST_STAGE } from "../../src/learn/induce/written.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { hasStress, withoutStress } from "../../src/lexicon/phones.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";
import { readShipped } from "../shipped.js";
import { endingRules } from "./italian-endings.js";
import { isLoan, plain, type Stress } from "./italian-evidence.js";
import { labelStress } from "./italian-labels.js";
import { type Built, includeLine, type Recipe } from "./recipe.js";

export const LEXICONS = ["lexicon", "stress"];

const [STRESS, FIRST_STRESS, BASE] = ["stress", "first-stress", "base"].map((name) => `italian/${name}.g2p`);
const MIN_GAIN = 1.5;

const WORD = /^[a-zàèéìòóù]+$/;
/** The lexicons have too few verbs with these endings to keep nouns from deciding their vowel. */
const CLOSED_ENDING = /ˈe(te|mo|mmo|st[ei]|v[aio]|vano|ssero|ssimo|te([lmvn].|t͡ʃi)|r(l.|[sv]i|t͡ʃi))$/;
const HAS_VOWEL = /[aeiouyàèéìòóù]/;

/** The words of accents.txt, by their usual spelling. */
function readAccents(): Map<string, Stress> {
  const words =
    readShipped("italian/accents.txt")
      .replace(/\/\/.*/g, "")
      .toLowerCase()
      .match(/\S+/g) ?? [];
  return new Map(words.map((word) => [plain(word), { at: word.search(/[àèéìòóù]/), isOpen: /[èò]/.test(word) }]));
}

const closed = (phone: string): string => phone.replace("ɛ", "e").replace("ɔ", "o");
const opened = (phone: string): string => phone.replace("e", "ɛ").replace("o", "ɔ");
const VOWEL = /[aeɛioɔu]/;

/** The phones with an open vowel only in the syllable that `given` stresses, and there as `isOpen` says, if it does. */
function withMidVowels(phones: string[], given: string[], isOpen?: boolean): string[] {
  const MID = /[eɛoɔ]/;
  const stressed = given.filter((phone) => MID.test(phone)).findIndex(hasStress);
  const mids = phones.flatMap((phone, index) => (MID.test(phone) ? [index] : []));
  // A loan has other vowels than its letters.
  if (mids.length !== given.filter((phone) => MID.test(phone)).length) return phones;
  return phones.map((phone, index) => {
    if (index !== mids[stressed]) return closed(phone);
    return isOpen === undefined ? phone : isOpen ? opened(phone) : closed(phone);
  });
}

/**
 * What the sounds are learnt from, without stress. The lexicon with marks is noisy and has its own habits, so it tells
 * only the mid vowels, of words that the other lacks.
 */
function soundEntries(
  entries: Entry[],
  accents: Map<string, Stress>,
  wordList: string[],
  pronounce: (word: string) => string[],
): Entry[] {
  const usable = entries.filter(
    ({ word, phones }) => WORD.test(word) && HAS_VOWEL.test(word) && phones.some((phone) => VOWEL.test(phone)),
  );
  const outline = (phones: string[]): string => phones.map(closed).join("");
  const isRegular = ({ word, phones }: Entry): boolean => outline(phones) === outline(pronounce(word));
  const eitherZ = (phones: string[]): string => withoutStress(outline(phones)).replace(/(?<!n)(d?d͡z|t?t͡s)/g, "Z");
  // Where regions differ on s, nz or a glide, the variant of the written rules is kept, so that words agree with each other.
  const clean = [
    ...groupByWord(
      usable.filter(({ phones }) => !phones.some(hasStress)),
      (word) => word,
    ).values(),
  ].flatMap((variants) => {
    const regular = variants.filter(({ word, phones }) => eitherZ(phones) === eitherZ(pronounce(word)));
    return regular.length > 0 ? regular : variants;
  });
  const known = new Set(clean.map(({ word }) => word));
  const marked = usable.filter((entry) => !known.has(entry.word) && isRegular(entry));
  for (const { word } of marked) known.add(word);
  const ours = [...accents.keys()]
    .filter((word) => !known.has(word))
    .map((word, index): Entry => ({ word, phones: pronounce(word), file: "accents.txt", line: index + 1 }));
  const verbs = wordList
    .filter(
      (word) =>
        WORD.test(word) && !known.has(word) && !accents.has(word) && CLOSED_ENDING.test(pronounce(word).join("")),
    )
    .map((word, index): Entry => ({ word, phones: pronounce(word), file: "the word list", line: index + 1 }));
  return [...clean, ...marked, ...ours, ...verbs].flatMap((entry) => {
    const given = pronounce(entry.word);
    const phones = withMidVowels(entry.phones.map(withoutStress), given, accents.get(entry.word)?.isOpen);
    return given.some(hasStress) ? [{ ...entry, phones }] : [];
  });
}

/** What Italian spelling leaves open: the quality of a vowel, a glide or a silent i, the voice of s and z, and gl. */
const NATIVE_RULE =
  /^(ˈ?e -> ˈ?[eɛ]|ˈ?o -> ˈ?[oɔ]|i -> [ij∅]|u -> [uw]|s -> [sz]|zz? -> ([td] )?(t͡s|d͡z)|gl -> [ɡlʎ ]+) +\//;
const MIN_LOANS = 5;

/** Any other rule is for loans. Unless it rests on several, it would spoil more names than it mends. */
function isFromFewLoans(line: string): boolean {
  const [, count] = / -> .* \/ .*\/\/ (\d+)/.exec(line) ?? [];
  return Number(count) < MIN_LOANS && !NATIVE_RULE.test(line);
}

/** The tests of a written file are of the whole table, so they are checked when that is compiled. */
const untested = (file: string): string => readShipped(file).replace(/^test .*/gm, "");

function build(entries: Entry[], wordList: string[] = []): Built {
  const [stress, firstStress, base] = [STRESS, FIRST_STRESS, BASE].map(untested);
  const accents = readAccents();
  const endings = endingRules(labelStress(entries, accents, wordList), load(compile(stress).bytes).transcribe);
  const marks = `// Induced from the ends of words. ˈ adds a mark, and ˑ cancels one.\nallow ties\n${endings.join("\n")}\n`;
  const firstStages = [stress, marks, firstStress].join("\n");

  // A table marks the words beforehand. As `preprocess`, thousands of rules would be interpreted for each.
  const mark = load(compile(firstStages).bytes).transcribe;
  const { pronounce } = tablePronouncer(load(compile(base).bytes));
  const sounds = soundEntries(entries, accents, wordList, (word) => pronounce(mark(word)));
  const counts = new Map([...accents.keys()].map((word) => [mark(word), 1]));
  for (const [rank, word] of wordList.entries()) counts.set(mark(word), wordList.length / (rank + 1));
  // The lexicon does not tell the stress of a loan, and a listed word would hide the English reading.
  for (const { word } of sounds.filter(isLoan)) counts.delete(mark(word));
  const induced = induce(
    sounds.map((entry) => ({ ...entry, word: mark(entry.word) })),
    { base, frequencies: counts, minGain: MIN_GAIN, invent: 0 },
  );
  const lines = induced.addition.split("\n");
  const kept = lines.filter((line) => !isFromFewLoans(line));
  const addition = kept.join("\n");
  return {
    source: [firstStages, LAST_STAGE, base, addition].join("\n"),
    addition: [marks, includeLine(FIRST_STRESS), LAST_STAGE, includeLine(BASE), addition].join("\n"),
    rules: endings.length + induced.rules - (lines.length - kept.length),
    dropped: { "not aligned": induced.skipped.length },
  };
}

export const italian: Recipe = {
  code: "it",
  lexicons: LEXICONS,
  written: { base: STRESS },
  readsWordList: true,
  header: [
    "Italian: the written rules of italian/, with stress and exceptions induced from two lexicons. Make changes in the",
    "written files. The lexicons are by Wiktionary's editors, through WikiPron (CUNY), WikDict/FreeDict and gruut,",
    "CC BY-SA 3.0. Hermit Dave's FrequencyWords (CC BY-SA 4.0) says which inflected forms are in use.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build,
};
