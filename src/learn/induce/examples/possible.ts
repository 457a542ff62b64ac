import { isAnyVowel } from "../../../lexicon/phones.js";
import { type Example, type Graphones, phonesIn } from "./examples.js";

/** What fewer than this share of a lexicon's words have is taken for slips, abbreviations and clitics. */
const NEVER = 0.05;
/** A share of the occurrences of a letter. */
const OFTEN = 0.25;

export const hasMainStress = (phone: string): boolean => phone.includes("ˈ");

/** What a word of the language must have. */
export interface WordShape {
  hasVowel: boolean;
  /** Exactly one main stress, if it has more than one vowel. */
  hasOneStress: boolean;
}

/** Gives a function from the graphones of a word to what it has. It knows the labels that there are so far. */
export function createShapeReader(graphones: Graphones): (word: number[]) => WordShape {
  const count = (test: (phone: string) => boolean): number[] =>
    graphones.labels.names.map((label) => phonesIn(label).filter(test).length);
  const [vowelsIn, stressesIn] = [isAnyVowel, hasMainStress].map(count);
  return (word) => {
    let [vowels, stresses] = [0, 0];
    for (const graphone of word) {
      vowels += vowelsIn[graphones.labelOf(graphone)];
      stresses += stressesIn[graphones.labelOf(graphone)];
    }
    return { hasVowel: vowels > 0, hasOneStress: stresses === 1 || (stresses === 0 && vowels < 2) };
  };
}

/** What nearly all of these words have. */
export function findWordShape(graphones: Graphones, words: Example[]): WordShape {
  const shapes = words.map(({ variants }) => variants[0]).map(createShapeReader(graphones));
  const isUsual = (fact: keyof WordShape): boolean =>
    shapes.filter((shape) => !shape[fact]).length < NEVER * shapes.length;
  return { hasVowel: isUsual("hasVowel"), hasOneStress: isUsual("hasOneStress") };
}

/** The letters that often give a vowel. */
export function findVowelLetters(graphones: Graphones, words: Example[]): Set<string> {
  const isVocalic = graphones.labels.names.map((label) => phonesIn(label).some(isAnyVowel));
  const balances = new Map<string, number>();
  for (const { variants } of words) {
    for (const graphone of variants[0]) {
      const { letters } = graphones.pieces[graphones.pieceOf(graphone)];
      balances.set(letters, (balances.get(letters) ?? 0) + Number(isVocalic[graphones.labelOf(graphone)]) - OFTEN);
    }
  }
  return new Set([...balances].filter(([, balance]) => balance > 0).map(([letters]) => letters));
}

export const fitsShape = (own: WordShape, usual: WordShape): boolean =>
  (own.hasVowel || !usual.hasVowel) && (own.hasOneStress || !usual.hasOneStress);
