import { createWordKey, type Entry } from "../../lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../lexicon/phones.js";
import { Symbols } from "../../support/numbering.js";
import type { Progress } from "../../support/progress.js";
import { type Alignment, type Graphone, skip } from "./alignment.js";
import { alignSequences, type Cuts, type EmOptions } from "./em.js";

export const MAX_WORD_LETTERS = 128;
const MAX_PHONES_PER_LETTER = 6;
/** An alphabet may have a little more than one phone a letter on average. */
const ALPHABET_SLACK = 0.1;
/** Factors on the first guess at a graphone. */
const PRIORS = { expected: 100, stressedConsonant: 0.001 };

interface EmAlignOptions extends Pick<EmOptions, "sampleSize"> {
  /** 2 by default. With 1, each letter stands for none, one or a few phones. */
  maxLetters?: number;
  /** Cuts a word into what is aligned: by default its characters, as `createWordKey` spells them. */
  lettersOf?: (word: string) => string[];
  /** A vowel is one phone with any stress, so that a rare stressed one lands where the others do. */
  ignoresStress?: boolean;
  /** The phones that a letter is expected to give, if any are. */
  expected?: (letter: string) => string[] | undefined;
  progress?: Progress;
}

/** Two for an alphabet, and more for a script that writes a syllable with one character. */
function phonesPerLetter(pairs: { letters: number[]; phones: number[] }[]): number {
  const letters = pairs.reduce((sum, pair) => sum + pair.letters.length, 0);
  const phones = pairs.reduce((sum, pair) => sum + pair.phones.length, 0);
  return Math.min(MAX_PHONES_PER_LETTER, Math.max(2, Math.ceil((2 * phones) / (letters || 1) - ALPHABET_SLACK)));
}

/** Many-to-many alignment that needs no knowledge of the language. */
export function alignByEm(entries: Entry[], options: EmAlignOptions = {}): Alignment {
  const { maxLetters = 2, expected, ignoresStress, sampleSize, progress } = options;
  const keyOf = createWordKey();
  const lettersOf = options.lettersOf ?? ((word: string): string[] => [...keyOf(word)]);
  const letters = new Symbols([" "]);
  const phones = new Symbols();
  const compared = (own: string[]): string[] => (ignoresStress ? own.map(withoutStress) : own);
  const pairs = entries.map((entry) => ({
    letters: lettersOf(entry.word).map(letters.id),
    phones: compared(entry.phones).map(phones.id),
  }));
  const usual = phonesPerLetter(pairs);
  const maxPhones = letters.names.map((letter) => Math.max(usual, expected?.(letter)?.length ?? 0));
  const isVocalic = phones.names.map(isVowel);
  const prior: EmOptions["prior"] = (letter, given) => {
    const wanted = expected?.(letters.names[letter]);
    if (wanted && compared(wanted).join() === given.map((id) => phones.names[id]).join()) return PRIORS.expected;
    // A letter that pre-processing has marked as stressed is a vowel.
    return hasStress(letters.names[letter]) && !given.some((id) => isVocalic[id]) ? PRIORS.stressedConsonant : 1;
  };
  const fitting = pairs.filter(
    (pair) =>
      pair.letters.length > 0 &&
      pair.letters.length <= MAX_WORD_LETTERS &&
      pair.phones.length <= pair.letters.reduce((sum, letter) => sum + maxPhones[letter], 0),
  );
  const allCuts = alignSequences(fitting, { maxLetters, maxPhones, prior, sampleSize, progress });

  // Equal graphones are one object, which is most of the memory of a large lexicon saved.
  const shared = new Map<string, Graphone>();
  const cut = (pair: (typeof pairs)[number], entry: Entry, cuts: Cuts): Graphone[] => {
    const graphones: Graphone[] = [];
    for (let index = 0, letter = 0, phone = 0; index < cuts.length; index += 2) {
      let text = "";
      for (let count = cuts[index]; count > 0; count--) text += letters.names[pair.letters[letter++]];
      const given = entry.phones.slice(phone, phone + cuts[index + 1]);
      phone += given.length;
      const key = `${text}\n${given.join(" ")}`;
      const graphone = shared.get(key) ?? { letters: text, phones: given };
      shared.set(key, graphone);
      graphones.push(graphone);
    }
    return graphones;
  };

  const alignment: Alignment = { aligned: [], failed: [] };
  let next = 0;
  for (const [index, entry] of entries.entries()) {
    const pair = pairs[index];
    const cuts = pair === fitting[next] ? allCuts[next++] : undefined;
    if (cuts) {
      alignment.aligned.push({ ...entry, graphones: cut(pair, entry, cuts) });
      continue;
    }
    const reason =
      pair.letters.length > MAX_WORD_LETTERS
        ? `cannot be aligned: it has more than ${MAX_WORD_LETTERS} letters`
        : `cannot be aligned: ${pair.phones.length} phones are too many for its letters (at most ${usual} each)`;
    alignment.failed.push(skip(entry, reason));
  }
  return alignment;
}
