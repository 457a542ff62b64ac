import { hasStress, isVowel, withoutStress } from "../../../lexicon/phones.js";
import { alignEdits } from "../../../support/edit-distance.js";

/** Gives phones that mark no stress the stress of `model`. Each mark goes to the vowel nearest to its old place. */
export function keepStress(model: string[], phones: string[]): string[] {
  if (phones.some(hasStress)) return phones;
  const marks: { mark: string; place: number }[] = [];
  let [read, place] = [0, 0];
  for (const { from, to } of alignEdits(model.map(withoutStress), phones)) {
    const mark = from === undefined ? undefined : /[ˈˌ]/.exec(model[read++])?.[0];
    // A phone that is gone stood between two that are left.
    if (mark) marks.push({ mark, place: to === undefined ? place - 0.5 : place });
    if (to !== undefined) place++;
  }
  const stressed = [...phones];
  // Where vowels are too few, the main stress is the one to keep.
  for (const { mark, place } of marks.toSorted((a, b) => Number(b.mark === "ˈ") - Number(a.mark === "ˈ"))) {
    const [nearest] = [...stressed.keys()]
      .filter((index) => isVowel(stressed[index]) && !hasStress(stressed[index]))
      .sort((a, b) => Math.abs(a - place) - Math.abs(b - place));
    if (nearest !== undefined) stressed[nearest] = mark + stressed[nearest];
  }
  return stressed;
}
