import { APOSTROPHES } from "../lexicon/entry.js";
import type { PredictOptions, Pronouncer } from "../lexicon/pronouncer.js";
import { isAlphabetic } from "../runtime/prepare.js";
import { cleanText } from "../text/clean.js";

export interface Variant {
  phones: string[];
  probability: number;
}

export interface Guess {
  /** The likeliest first. None is empty, so there may be none. */
  variants: Variant[];
  /** The characters that the model passed over. */
  unknown: string[];
}

const isSilent = (char: string): boolean => /[\p{Pd}']/u.test(char) || APOSTROPHES.includes(char);

/** A model's pronunciations of a word, without the characters that a table copies, which are not phones. */
export function guess(model: Pronouncer, word: string, { nbest, mass }: PredictOptions = {}): Guess {
  // With neither option the search is narrow, and overstates the probability.
  const options = { nbest: nbest ?? (mass === undefined ? 1 : undefined), mass };
  const first = model.predict(word, options);
  // A copied letter can look like a true phone of the same word, so it is taken from the input, not from the output.
  const letters = first.unknown.filter((letter) => first.pronunciations[0].phones.includes(letter));
  const { pronunciations } =
    letters.length > 0
      ? model.predict(
          letters.reduce((rest, letter) => rest.replaceAll(letter, ""), word),
          options,
        )
      : first;
  const copied = [...new Set(word)].filter(
    (char) => !isAlphabetic(char) && pronunciations[0].phones.includes(char) && model.pronounce(char).join() === char,
  );
  // The joiners inside an emoji are copied too, though alone they would be dropped.
  const isPhone = (phone: string): boolean => !copied.includes(phone) && cleanText(phone) !== "";
  return {
    variants: pronunciations
      .map(({ phones, probability }) => ({ phones: phones.filter(isPhone), probability }))
      .filter(({ phones }) => phones.length > 0),
    unknown: [...new Set([...first.unknown, ...copied.filter((char) => !isSilent(char))])],
  };
}
