// The British phones that each word should have: Britfone's, or else the American ones by rule, with Britfone's stems.
import { align } from "../../src/learn/align/align.js";
import type { AlignedEntry } from "../../src/learn/align/alignment.js";
import { isStressed, isVowel } from "../english/phones.js";
import { letterPlaces, stressOf, toBritish, unstressed, withoutR } from "./accent.js";

export interface Target {
  word: string;
  phones: string[];
  isInBritfone: boolean;
}

/** A word of Britfone in both accents. */
interface Stem {
  american: string[];
  british: string[];
}

const SHORTEST_STEM = 4;

const isSame = (one: string[], other: string[]): boolean => one.join(" ") === other.join(" ");

/** The first variant with a stress, or a later one of which that is only the quick form: `government` keeps its n. */
function usualOf(variants: string[][] = []): string[] | undefined {
  const [first, ...others] = variants.filter((phones) => phones.some(isStressed));
  const fuller = others.find((phones) =>
    phones.some((phone, at) => "ənd".includes(phone) && isSame(phones.toSpliced(at, 1), first)),
  );
  return fuller ?? first;
}

/** The stem's British phones in the place of `found`, if those are its American ones. Only one vowel may change its stress. */
function fitted({ american, british }: Stem, found: string[]): string[] | undefined {
  if (isSame(american, found)) return british;
  const vowels = found.filter(isVowel);
  if (vowels.length > 1 || !isSame(american.map(unstressed), found.map(unstressed))) return undefined;
  return british.map((phone) => (isStressed(phone) ? stressOf(vowels[0]) + unstressed(phone) : phone));
}

/** By rule, but for the longest stem at each end of the word: `grassland` has the vowel of `grass`. */
function convert(entry: AlignedEntry, stems: Map<string, Stem>): string[] {
  const { word, phones } = entry;
  const british = toBritish(word, phones, letterPlaces(entry));
  let free = 0;
  const splice = (letters: string, startOf: (length: number) => number): boolean => {
    const stem = stems.get(letters);
    const start = stem ? startOf(stem.american.length) : -1;
    const own = stem && start >= free && fitted(stem, phones.slice(start, start + stem.american.length));
    if (!own) return false;
    free = start + stem.american.length;
    british.fill([], start, free)[start] = own;
    return true;
  };
  const lengths = Array.from({ length: Math.max(0, word.length - SHORTEST_STEM) }, (_, at) => word.length - 1 - at);
  lengths.some((length) => [word.slice(0, length), `${word.slice(0, length)}e`].some((one) => splice(one, () => 0)));
  lengths.some((length) => splice(word.slice(-length), (size) => phones.length - size));
  return withoutR(british.flat());
}

/** Britfone does not say which of its variants is which reading of a homograph, so those go by rule. */
export function findTargets(
  american: { word: string; phones: string[] }[],
  britfone: Map<string, string[][]>,
  hasTwoReadings: (word: string) => boolean,
): Target[] {
  const usual = (word: string): string[] | undefined => usualOf(britfone.get(word));
  const stems = new Map<string, Stem>();
  for (const { word, phones } of american) {
    const british = usual(word);
    if (british && !hasTwoReadings(word)) stems.set(word, { american: phones, british });
  }
  const aligned = new Map(align(american).aligned.map((entry) => [entry.word + entry.phones.join(), entry]));
  return american.map(({ word, phones }) => {
    // The letters of an acronym tell nothing of its phones.
    const entry = aligned.get(word + phones.join()) ?? { word: "", phones, graphones: [{ letters: "", phones }] };
    const byRule = convert(entry as AlignedEntry, stems);
    const own = hasTwoReadings(word) ? undefined : usual(word);
    return { word, phones: own ?? byRule, isInBritfone: own !== undefined };
  });
}
