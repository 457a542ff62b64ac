// Learns from a word's ending which of its runs of vowels has the main stress.
import { align } from "../../src/learn/align/align.js";
import { isStressed } from "./phones.js";

/** As stress.g2p names them, by the runs of vowels that follow the stressed one. */
const MARKS = ["LAST", "SECOND", "THIRD", "FOURTH", "FIFTH"];
const LONGEST_ENDING = 6;
/** How many more words a rule must get right than the shorter ending does. */
const LEAST_GAIN = 8;

const VOWELS = /[aeiouy]+/g;
const ACUTE = "\u0301";

/** A word as the stage that reads letters gets it, with the marks that would put its accent there. */
export interface Stressed {
  word: string;
  accented: string;
  phones: string[];
  marks: string[];
}

/** As english.g2p finds a plural, whose word is then read alone. */
const PLURAL = /.[^aisu]s$/;
/** What may follow an ending: the plural that it may have. */
const after = (ending: string): string => (/[hsxz]$/.test(ending) ? "(e?s)? #" : "s? #");

/** Leaves out plurals, and the few words whose stress is on no letter of a vowel, or too far from the end. */
export function findStresses(entries: { word: string; phones: string[] }[]): Stressed[] {
  return align(entries.filter(({ word }) => !PLURAL.test(word))).aligned.flatMap(({ word, phones, graphones }) => {
    const letters = word.replace(/(?<=q)u(?=[aeiouy])/g, "w");
    const stressed = graphones.findIndex((one) => one.phones.some(isStressed));
    const end = graphones.slice(0, stressed + 1).reduce((size, one) => size + one.letters.length, 0);
    const runs = [...letters.matchAll(VOWELS)].map(({ index }) => index);
    const run = runs.findLastIndex((start) => start < end);
    const later = runs.length - 1 - run;
    if (run < 0 || later >= MARKS.length) return [];
    const accented = `${letters.slice(0, runs[run] + 1)}${ACUTE}${letters.slice(runs[run] + 1)}`.normalize();
    return { word, accented, phones, marks: MARKS.slice(later, run === 0 ? undefined : later + 1) };
  });
}

/** The best rules for the words with an ending, and the words that they get right, less the cost of the rules. */
type Plan = { lines: string[]; gain: number };

/** Gives the best plan under each mark that a shorter ending may have left. */
function plansFor(words: Stressed[], ending: string): Plan[] {
  const longer = new Map<string, Stressed[]>();
  const rest: Stressed[] = [];
  for (const one of words) {
    const letter = ending.length < LONGEST_ENDING && words.length > LEAST_GAIN && one.word.at(-1 - ending.length);
    if (!letter) rest.push(one);
    else (longer.get(letter) ?? longer.set(letter, []).get(letter))?.push(one);
  }
  const children = [...longer.keys()].sort().map((letter) => plansFor(longer.get(letter) ?? [], letter + ending));
  const kept = MARKS.map((mark, at) => ({
    lines: children.flatMap((plans) => plans[at].lines),
    gain: children.reduce(
      (sum, plans) => sum + plans[at].gain,
      rest.filter(({ marks }) => marks.includes(mark)).length,
    ),
  }));
  const best = kept.reduce((most, { gain }, at) => (gain > kept[most].gain ? at : most), 0);
  const example = words.find(({ marks }) => marks[0] === MARKS[best])?.word;
  const contexts = ending ? [`${ending} _ ${after(ending)}`] : [`[hsxz] _ ${after("s")}`, `[^hsxz] _ ${after("")}`];
  const rules = contexts.map((context) => `∅ -> ${MARKS[best]} / ${context}   // ${example}`);
  const changed = { lines: [...rules, ...kept[best].lines], gain: kept[best].gain - LEAST_GAIN };
  return kept.map((plan) => (ending && plan.gain >= changed.gain ? plan : changed));
}

/** The lines of the rules, of which the longest ending wins. */
export const induceEndings = (words: Stressed[]): string[] => plansFor(words, "")[0].lines;
