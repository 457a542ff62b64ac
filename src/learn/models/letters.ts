import { createWordKey, type Entry } from "../../lexicon/entry.js";
import { withoutStress } from "../../lexicon/phones.js";
import { readTable } from "../../runtime/table/table.js";
import { createUnitLister } from "../../runtime/walk/units.js";

/** How a model cuts words into the letters that it reads. It is stored with the model. */
export interface Lettering {
  /** Letters are taken apart into their canonical parts. */
  decomposes: boolean;
  /** A table that rewrites each word first. Each of its phones, such as `ˈa`, is then one letter. */
  preprocess?: Uint8Array;
}

/** An alphabet is read by its parts when it is larger than this, and they are this many times fewer. */
const LARGE_ALPHABET = 60;
const SHRINKAGE = 1.6;

/** Scripts such as Hangul are taken apart, or most syllables would be unseen. */
export function shouldDecompose(entries: Entry[]): boolean {
  const whole = new Set<string>();
  for (const { word } of entries) for (const char of word) whole.add(char);
  const alphabet = createWordKey()([...whole].join(" "));
  const size = new Set(alphabet).size;
  return size > LARGE_ALPHABET && size > SHRINKAGE * new Set(alphabet.normalize("NFD")).size;
}

export function createLetterCutter({ decomposes, preprocess }: Lettering): (word: string) => string[] {
  const keyOf = createWordKey();
  if (!preprocess) return (word) => [...(decomposes ? keyOf(word).normalize("NFD") : keyOf(word))];
  const unitsOf = createUnitLister(readTable(preprocess));
  return (word) => unitsOf(keyOf(word)).flatMap(({ letters, phones }) => phones ?? letters);
}

/**
 * The numbers of a word's letters. One that the model has not seen is added to `unknown`, and read as its base letter
 * if that is known, or else left out.
 */
export function knownLetters(
  letters: string[],
  find: (letter: string) => number | undefined,
  unknown: string[],
): number[] {
  const found: number[] = [];
  for (const letter of letters) {
    let id = find(letter);
    if (id === undefined) {
      const plain = withoutStress(letter);
      id = find(plain);
      if (id === undefined && !unknown.includes(plain)) unknown.push(plain);
      id ??= find(plain.normalize("NFD").replace(/\p{M}/gu, ""));
    }
    if (id !== undefined) found.push(id);
  }
  return found;
}
