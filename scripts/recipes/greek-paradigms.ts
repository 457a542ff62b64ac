// A glide or a hiatus before an ending holds for the whole paradigm, and the paradigm shows in the spelling of its other
// forms: μάτια has a glide because there are μάτι and ματιού, and δωμάτια has none because there is δωμάτιο.
import { unaccented } from "./greek-sites.js";

/** For each word with a consonant and ι before its ending, whether that ι is a glide. */
export type Glides = Map<string, boolean>;

export interface Evidence {
  /** Real words, which say what forms there are. */
  spellings: string[];
  /** Words whose ending has a glide. */
  withGlide: string[];
  lexicon: Glides;
}

const ENDINGS = ["ος", "ο", "ου", "ε", "οι", "ων", "ους", "α", "ας", "ες"];
const STEM = /[βγδζθκλμνξπρστφχψ]ι$/;
/** These onsets have no room for a glide. */
const FULL_ONSET = /([πτκφθχβδγ][ρλ]|μν)ι$/;
const INFLECTED = new RegExp(`^(.*ι)(${ENDINGS.join("|")}|ών)$`);

/** The stem up to its ι, and the ending; nothing if the word has no place for such a glide. */
export function splitEnding(word: string): [stem: string, ending: string] | undefined {
  const [, stem = "", ending] = INFLECTED.exec(word) ?? [];
  return STEM.test(stem) && !FULL_ONSET.test(stem) ? [stem, ending] : undefined;
}

interface Knowledge {
  real: Set<string>;
  /** The words of `withGlide`. They outweigh the lexicon, in which some editors write a glide for every ι. */
  listed: Set<string>;
  known: Glides;
  guess(word: string): boolean;
}

/** The forms that a headword implies, if it is one, with what they have. */
function paradigmOf(word: string, { real, listed, known, guess }: Knowledge): [string, boolean][] {
  const inflect = (stem: string, endings: string[], hasGlide: boolean): [string, boolean][] =>
    endings.map((ending) => [stem + ending, hasGlide]);
  if (word.endsWith("ι")) {
    const bare = unaccented(word);
    return real.has(`${bare}ού`) ? [...inflect(word, ["α"], true), ...inflect(bare, ["ών"], true)] : [];
  }
  if (/ίας?$/.test(word)) return inflect(unaccented(word.replace(/ας?$/, "")), ["ών"], false);
  if (/ι[άό]ς?$/.test(word)) return inflect(word.replace(/.ς?$/, ""), ["ών"], true);

  const [stem, ending] = splitEnding(word) ?? [];
  if (!stem) return [];
  // A form in -ια may belong to any paradigm, so it counts only where its sound is known.
  if (ending === "α" || ending === "ας") return known.get(word) ? inflect(stem, ["α", "ας", "ες"], true) : [];
  if (ending !== "ος" && ending !== "ο") return [];
  // An ι that takes the accent in the genitive is a syllable: δωμάτιο, δωματίου.
  const isSyllable = real.has(`${unaccented(stem.slice(0, -1))}ίου`);
  const isConfirmed = listed.has(`${stem}ος`) || listed.has(`${stem}ο`) || (known.get(`${stem}ος`) && guess(word));
  const hasGlide = isConfirmed || (!isSyllable && (known.get(word) ?? guess(word)));
  return inflect(stem, ENDINGS, hasGlide);
}

/** The known words, and each real form that all of its possible paradigms agree on. `guess` is for the rest. */
export function inferGlides({ spellings, withGlide, lexicon }: Evidence, guess: (word: string) => boolean): Glides {
  const known: Glides = new Map([...lexicon, ...withGlide.map((word): [string, boolean] => [word, true])]);
  const real = new Set([...spellings, ...known.keys()]);
  const knowledge = { real, listed: new Set(withGlide), known, guess };
  const inferred: Glides = new Map();
  const disputed = new Set<string>();
  for (const headword of real) {
    if (!/[ιί](ος|ο|ας|α|[άό]ς?)?$/.test(headword)) continue;
    for (const [word, hasGlide] of paradigmOf(headword, knowledge)) {
      if (inferred.get(word) === !hasGlide) disputed.add(word);
      if (real.has(word)) inferred.set(word, hasGlide);
    }
  }
  // ποτάμια is a form of both ποτάμι and ποτάμιος. No rule may change such a word.
  for (const word of disputed) inferred.set(word, guess(word));
  return new Map([...inferred, ...known].filter(([word]) => splitEnding(word)));
}
