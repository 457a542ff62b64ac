import { hasStress, withoutStress } from "../../src/lexicon/phones.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { alignEdits } from "../../src/support/edit-distance.js";

export interface StressVerdict {
  word: string;
  /** For each mark, whether it is on the vowel of the listed syllable. */
  marks: boolean[];
}

/** Makes a letter and its phone equal often enough to align them. The letter e is often a or ij, and o is often u. */
const rough = (symbol: string): string =>
  withoutStress(symbol).replace("ij", "e").normalize("NFD")[0].replace("a", "e").replace("j", "i").replace(/[ow]/, "u");

/** The place among `phones` that the letter at `at` is aligned with, or -1. */
function phoneOf(letters: string[], at: number, phones: string[]): number {
  let letter = -1;
  let phone = -1;
  for (const { from, to } of alignEdits(letters.map(rough), phones.map(rough))) {
    if (to !== undefined) phone++;
    if (from !== undefined && ++letter === at) return to === undefined ? -1 : phone;
  }
  return -1;
}

/** A verdict for each word of two or more syllables. In `list`, `-` parts syllables and `1` ends the stressed one. */
export function judgeStress({ pronounce }: Pronouncer, list: string): StressVerdict[] {
  return list.split("\n").flatMap((line) => {
    const [word, ...tokens] = line.trim().split(/\s+/);
    const syllables = tokens.join(" ").split(" - ");
    if (syllables.length < 2) return [];
    const phones = syllables.flatMap((syllable) =>
      (syllable.match(/[a-z]+/g) ?? []).map((name) => ({ name, stressed: syllable.endsWith("1") })),
    );
    const names = phones.map(({ name }) => name);
    const letters = pronounce(word).join("").match(/ˈ?./gu) ?? [];
    const marked = letters.flatMap((letter, at) => (hasStress(letter) ? [phones[phoneOf(letters, at, names)]] : []));
    return { word, marks: marked.map((phone) => phone?.stressed === true && /^[aeiou]/.test(phone.name)) };
  });
}
