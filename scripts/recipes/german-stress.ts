// Induces where the stress of a German word without parts falls. The induced letter rules see only four letters ahead,
// so these rules look back instead: they insert a mark that counts the syllables back to the stressed one. An ending
// puts one at the end of the word. One inside it, as after the `ungs` of a compound, comes first and so wins.
import type { Entry } from "../../src/lexicon/entry.js";
import { isFull, isStressed, isVowel, withGlides } from "./german-phones.js";

export interface Weighted extends Entry {
  weight: number;
}

/** By how many syllables each counts back. With the first, the stress is on the first full vowel. */
const MARKS = ["∅", "LAST", "SECOND", "THIRD"];
/** The letters of a syllable's vowel. An i before another vowel is a glide. */
const NUCLEUS =
  /[aeäo]u|[ae][iy]|ie(?!n[tz]|ll)|aa|ee|oo|(?<=[^aeiouäöü])i?[aouö]|(?<=[^aeiouäöü])ie|(?<!q)u|[aeioyäöüé]/g;
/** Between these letters there is no place for a mark, since a rule may read both at once. */
const ONE_TARGET = /^(.?[aeiouyäöüé]{2}|c[hk]|sc|[pst]h|ng|er|il)$/;
const LONGEST_ENDING = 9;
const LONGEST_INNER = 6;
/** The least weight of words that a rule must mend, net. */
const ENDING_GAIN = 1.2;
const INNER_GAIN = 2.5;
/** Inner rules are ranked anew in each round, which asks for so many times that gain. */
const ROUNDS = [27, 9, 3, 1.5, 1];

interface Example {
  /** It starts with `#`. */
  text: string;
  weight: number;
  /** Where each syllable's vowel ends in the text, and whether that vowel can have stress. */
  ends: number[];
  isFull: boolean[];
  stressed: number;
  /** The inner rule that decides it. */
  decided?: { at: number; length: number; syllable: number };
}

function toExample({ word, phones, weight }: Weighted): Example[] {
  const text = `#${word}`;
  const vowels = withGlides(phones).filter(isVowel);
  const ends = [...text.matchAll(NUCLEUS)].map((match) => match.index + match[0].length);
  if (ends.length !== vowels.length || ends.length < 2) return [];
  return [{ text, weight, ends, isFull: vowels.map(isFull), stressed: vowels.findIndex(isStressed) }];
}

/** The syllable that a mark at this place stresses, if any. */
function syllableOf({ ends, isFull }: Example, at: number, mark: number): number | undefined {
  const syllable = ends.findLastIndex((end) => end <= at) + 1 - mark;
  return mark > 0 && isFull[syllable] ? syllable : undefined;
}

const byEnding = (example: Example, mark: number): number =>
  syllableOf(example, example.text.length, mark) ?? example.isFull.indexOf(true);

/** Gives an ending a rule if that beats the mark of the shorter one, and goes on to the longer endings. */
function growEndings(examples: Example[], ending: string, inherited: number, rules: Map<string, number>): void {
  const rightWith = (mark: number): number =>
    examples.reduce((sum, one) => sum + (byEnding(one, mark) === one.stressed ? one.weight : 0), 0);
  const scores = MARKS.map((_, mark) => rightWith(mark));
  const best = scores.indexOf(Math.max(...scores));
  const mark = scores[best] - scores[inherited] >= ENDING_GAIN ? best : inherited;
  if (mark !== inherited) rules.set(ending, mark);
  if (ending.length === LONGEST_ENDING || ending[0] === "#" || examples.length < 2) return;
  const before = ({ text }: Example): string => text[text.length - ending.length - 1];
  for (const letter of [...new Set(examples.map(before))].sort())
    growEndings(
      examples.filter((one) => before(one) === letter),
      letter + ending,
      mark,
      rules,
    );
}

function findEndings(examples: Example[]): Map<string, number> {
  const rules = new Map<string, number>();
  growEndings(examples, "", 0, rules);
  return rules;
}

function predict(example: Example, endings: Map<string, number>): number {
  const { text } = example;
  for (let start = Math.max(0, text.length - LONGEST_ENDING); start <= text.length; start++) {
    const mark = endings.get(text.slice(start));
    if (mark !== undefined) return byEnding(example, mark);
  }
  return byEnding(example, 0);
}

type Place = [example: number, at: number];

/** The places inside words, by the letters before them. */
function findPlaces(examples: Example[]): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  examples.forEach(({ text, ends }, example) => {
    for (let at = ends[0]; at < text.length; at++) {
      if (ONE_TARGET.test(text.slice(at - 1, at + 1))) continue;
      for (let length = 2; length <= Math.min(at, LONGEST_INNER); length++) {
        const letters = text.slice(at - length, at);
        if (!places.get(letters)?.push([example, at])) places.set(letters, [[example, at]]);
      }
    }
  });
  return places;
}

/** Takes the rules that mend most first, and notes in each example which one decides it. */
function findInner(examples: Example[], endings: Map<string, number>): Map<string, number> {
  const fallback = examples.map((example) => predict(example, endings));
  const judge = (letters: string, places: Place[], mark: number, isTaken = false): number => {
    let gain = 0;
    for (const [index, at] of places) {
      const example = examples[index];
      const { decided, stressed, weight } = example;
      const syllable = syllableOf(example, at, mark);
      if (syllable === undefined) continue;
      if (decided && (at - decided.at || decided.length - letters.length) > 0) continue;
      gain += weight * (Number(syllable === stressed) - Number((decided?.syllable ?? fallback[index]) === stressed));
      if (isTaken) example.decided = { at, length: letters.length, syllable };
    }
    return gain;
  };
  const candidates = [...findPlaces(examples)].filter(([, places]) => places.length >= INNER_GAIN);
  const rules = new Map<string, number>();
  for (const least of ROUNDS.map((factor) => factor * INNER_GAIN)) {
    const ranked = candidates
      .flatMap(([letters, places]) =>
        [1, 2, 3].map((mark) => ({ letters, places, mark, gain: judge(letters, places, mark) })),
      )
      .filter(({ gain }) => gain >= least)
      .sort((a, b) => b.gain - a.gain || a.letters.length - b.letters.length);
    for (const { letters, places, mark } of ranked) {
      if (rules.has(letters) || judge(letters, places, mark) < least) continue;
      judge(letters, places, mark, true);
      rules.set(letters, mark);
    }
  }
  return rules;
}

/** Gives lines for the stage of the letter rules. */
export function induceStress(entries: Weighted[]): string[] {
  const examples = entries.flatMap(toExample);
  const inner = findInner(examples, findEndings(examples));
  const endings = findEndings(examples.filter(({ decided }) => !decided));
  return [
    ...[...endings].map(([ending, mark]) => `∅ -> ${MARKS[mark]} / ${ending || "<Spelled>"} _ #`),
    ...[...inner].map(([letters, mark]) => `∅ -> ${MARKS[mark]} / ${letters} _ <Spelled>`),
  ];
}
