// Rules decide each vowel alone, so they can give a word two main stresses, or none. Where the lexicon's words have
// exactly one, two small stages over phones see to that. The first reads from the end that stress is counted from. It
// keeps only the first stress that it meets, and stresses the usual vowel if it has met none by then. The second reads
// the other way, and takes that stress back if the word had one further on. So neither has to look far ahead.
//
// A listed word may have two main stresses, or none, and must keep them. It is listed with a sign after each vowel, as
// in `ˈa!`. The stages take those phones for consonants, and the second removes the signs.
import { isAnyVowel, withoutStress } from "../../lexicon/phones.js";
import { printClass, printPhones } from "../../rules/print.js";
import { type Examples, phonesIn } from "./examples/examples.js";
import { findWordShape, hasMainStress } from "./examples/possible.js";
import { surveyStress } from "./stress.js";

const ANY = "(<Vowel>|[^<Vowel>])*";
const WEAK_VOWEL = "(˘<Vowel>|ˌ<Vowel>)";
const CONSONANTS = "[^<Vowel>]*";
/** A context ahead of the cursor must be bounded. */
const CLUSTER = "[^<Vowel>]{0,4}";

const GUARD = "!";

export interface StressRepair {
  /** The phones to list for a word, so that it comes out of the stages with its own. */
  guard(phones: string[]): string[];
  /** The text of the stages, for a file that lists words with these phones, as they were before `guard`. */
  write(listed: string[][]): string;
}

/**
 * Gives nothing if the language has no such stress, or its accents show it.
 * With `isMarked`, the accents are those of an induced stage, and no surer than other rules.
 */
export function planStressRepair(all: Examples, isMarked = false): StressRepair | undefined {
  const { graphones } = all;
  const phones = [...new Set(graphones.labels.names.flatMap(phonesIn))];
  const stressed = phones.filter(hasMainStress);
  if (stressed.length === 0 || !stressed.every((phone) => phone.startsWith("ˈ") && isAnyVowel(phone.slice(1))))
    return undefined;
  const examples = all.examples.filter(({ origin }) => origin === "lexicon");
  const survey = surveyStress({ ...all, examples });
  if (!survey || (survey.isWritten && !isMarked) || !findWordShape(graphones, examples).hasOneStress) return undefined;
  const { isFromEnd, place } = survey;
  const isSpared = (own: string[]): boolean => {
    const stresses = own.filter(hasMainStress).length;
    const vowels = own.filter(isAnyVowel);
    if (stresses === 0) return vowels.length < 2;
    // A secondary stress in the usual place would be lost on the way.
    return stresses === 1 && !vowels.at(isFromEnd ? -1 - place : place)?.includes("ˌ");
  };

  // Each context is written from the end that stress is counted from, and turned round if that is the right.
  const context = (near: string[], far: string[]): string =>
    (isFromEnd ? [...near, "_", ...far].reverse() : [...near, "_", ...far]).join(" ");
  const after = (vowels: number): string[] => ["#", CONSONANTS, ...Array(vowels).fill([WEAK_VOWEL, CONSONANTS]).flat()];
  // A word that is too short for the usual place is stressed as near it as can be. One of one syllable may be a clitic.
  const usual = [
    context(after(place), place === 0 ? [CLUSTER, "<Vowel>"] : []),
    ...Array.from({ length: Math.max(0, place - 1) }, (_, index) => context(after(index + 1), [CLUSTER, "#"])),
  ];
  const secondary = phones.some((phone) => phone.includes("ˌ")) ? "ˌ" : "";
  const vowels = new Set(phones.map(withoutStress).filter(isAnyVowel));
  const stages = [
    "",
    "// A word has one main stress.",
    printClass("Vowel", [...vowels].sort()),
    `stage supply phones${isFromEnd ? " reversed" : ""}`,
    `ˈ<Vowel> -> ${secondary}<Vowel> / ${context(["ˈ<Vowel>", ANY], [])}`,
    ...usual.flatMap((where) => ["˘", ...secondary].map((mark) => `${mark}<Vowel> -> ˈ<Vowel> / ${where}`)),
    `stage withdraw phones${isFromEnd ? "" : " reversed"}`,
    `ˈ<Vowel> -> <Vowel> / ${context([], [ANY, "ˈ<Vowel>"])}`,
  ];

  const vowelsIn = (own: string[]): string[] => own.map(withoutStress).filter((phone) => vowels.has(phone));
  let sign = GUARD;
  while (phones.some((phone) => phone.endsWith(sign))) sign += GUARD;
  return {
    guard: (own) =>
      isSpared(own) ? own : own.map((phone) => (vowels.has(withoutStress(phone)) ? phone + sign : phone)),
    write(listed) {
      const guarded = [...new Set(listed.filter((own) => !isSpared(own)).flatMap(vowelsIn))].sort();
      const note = guarded.length > 0 ? [`// In a listed word, ${sign} keeps a vowel's stress as it is.`] : [];
      const releases = guarded.map((vowel) => `${printPhones([vowel + sign])} -> ${printPhones([vowel])}`);
      return [...stages, ...note, ...releases, ""].join("\n");
    },
  };
}
