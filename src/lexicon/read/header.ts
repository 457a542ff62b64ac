import { cleanText } from "../../text/clean.js";

/** Where each thing is in a row of cells. */
export interface Columns {
  word: number;
  phones: number;
  probability?: number;
}

/** The name of a column whose phones are spaced, whatever they look like. */
export const SPACED_PHONES = "spaced phones";

/** In lower case and without accents. Of two columns of words, that with the earlier name is taken. */
export const WORD_NAMES =
  `word words headword spelling orthography orth ortho grapheme graphemes form term phrase token entry text
  lemma mot palavra palabra parola ord wort woord λεξη λημμα слово`.split(/\s+/);
const PHONE_NAMES =
  `ipa phones phonemes phoneme phon pronunciation pronunciations transcription phonetic phonetics sampa
  xsampa arpabet prononciation phonetique pronuncia pronunciacion transcricao uttal aussprache lautschrift uitspraak
  προφορα δφα транскрипция произношение`.split(/\s+/);
const PROBABILITY_NAMES = ["probability", "prob"];
const LONGEST_NAME = 40;

/** The words of a cell that may name a column, in lower case and without accents. */
export const nameParts = (cell: string): string[] =>
  cell.length > LONGEST_NAME
    ? []
    : (cleanText(cell)
        .toLowerCase()
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/\p{L}+/gu) ?? []);

/** The columns that a row names, if it is a header. A whole name beats one that is part of a longer one, as in `word_id`. */
export function columnsNamed(cells: string[]): Columns | undefined {
  const names = cells.map(nameParts);
  const find = (known: string[], taken?: number): number | undefined =>
    [
      ...known.map((name) => names.findIndex((parts) => parts.join("") === name)),
      names.findIndex((parts, at) => at !== taken && parts.some((part) => known.includes(part))),
    ].find((at) => at >= 0 && at !== taken);
  // Further right, `pron` is more likely to mark a pronoun.
  const phones = names[1]?.join() === "pron" ? 1 : find(PHONE_NAMES);
  if (phones === undefined) return undefined;
  const word = find(WORD_NAMES, phones);
  // A row of a lexicon can hold one such name by chance, as `ipa  i p a` does, but not spaced letters beside it.
  const isSpelledOut = (at: number): boolean => names[at].length > 1 && names[at].every((part) => part.length < 3);
  if (word === undefined || isSpelledOut(word) || isSpelledOut(phones)) return undefined;
  return { word, phones, probability: find(PROBABILITY_NAMES) };
}
