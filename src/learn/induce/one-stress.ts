// Rules decide each vowel alone, so they can give a word two main stresses, or none. Where the lexicon's words have
// exactly one, two small stages over phones see to that. The first reads from the end that stress is counted from. It
// keeps only the first stress that it meets, and stresses the usual vowel if it has met none by then. The second reads
// the other way, and takes that stress back if the word had one further on. So neither has to look far ahead.
import { isAnyVowel, withoutStress } from "../../lexicon/phones.js";
import { printClass } from "../../rules/print.js";
import { type Examples, phonesIn } from "./examples/examples.js";
import { findWordShape, hasMainStress } from "./examples/possible.js";
import type { RequiredWord } from "./listed.js";
import { surveyStress } from "./stress.js";

const ANY = "(<Vowel>|[^<Vowel>])*";
const WEAK_VOWEL = "(˘<Vowel>|ˌ<Vowel>)";
const CONSONANTS = "[^<Vowel>]*";
/** A context ahead of the cursor must be bounded. */
const CLUSTER = "[^<Vowel>]{0,4}";

/**
 * The text of the stages; or nothing if the language has no such stress, or its accents show it, or a word that must be
 * right would change. With `isMarked`, the accents are those of an induced stage, and no surer than other rules.
 */
export function writeOneStress(all: Examples, required: RequiredWord[], isMarked = false): string {
  const { graphones } = all;
  const phones = [...new Set(graphones.labels.names.flatMap(phonesIn))];
  const stressed = phones.filter(hasMainStress);
  if (stressed.length === 0 || !stressed.every((phone) => phone.startsWith("ˈ") && isAnyVowel(phone.slice(1))))
    return "";
  const examples = all.examples.filter(({ origin }) => origin === "lexicon");
  const survey = surveyStress({ ...all, examples });
  if (!survey || (survey.isWritten && !isMarked) || !findWordShape(graphones, examples).hasOneStress) return "";
  const { isFromEnd, place } = survey;
  const isSpared = ({ phones: own }: RequiredWord): boolean => {
    const stresses = own.filter(hasMainStress).length;
    const vowels = own.filter(isAnyVowel);
    if (stresses === 0) return vowels.length < 2;
    // A secondary stress in the usual place would be lost on the way.
    return stresses === 1 && !vowels.at(isFromEnd ? -1 - place : place)?.includes("ˌ");
  };
  if (!required.every(isSpared)) return "";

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
  return [
    "",
    "// A word has one main stress.",
    printClass("Vowel", [...vowels].sort()),
    `stage supply phones${isFromEnd ? " reversed" : ""}`,
    `ˈ<Vowel> -> ${secondary}<Vowel> / ${context(["ˈ<Vowel>", ANY], [])}`,
    ...usual.flatMap((where) => ["˘", ...secondary].map((mark) => `${mark}<Vowel> -> ˈ<Vowel> / ${where}`)),
    `stage withdraw phones${isFromEnd ? "" : " reversed"}`,
    `ˈ<Vowel> -> <Vowel> / ${context([], [ANY, "ˈ<Vowel>"])}`,
    "",
  ].join("\n");
}
