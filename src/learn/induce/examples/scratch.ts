import { type Distinctions, type Entry, groupByWord } from "../../../lexicon/entry.js";
import type { Progress } from "../../../support/progress.js";
import { alignByEm } from "../../align/align-em.js";
import { alignByMappings } from "../../align/align-mappings.js";
import type { AlignedEntry } from "../../align/alignment.js";
import type { Mappings } from "../../align/mappings.js";
import { createLetterCutter, createWordSpeller, shouldDecompose } from "../../letters.js";
import { BY_LETTER, type Example, type Examples, Graphones } from "./examples.js";

/** The phones of each piece: those of the graphones that start in it. */
function phonesByPiece({ graphones }: AlignedEntry, pieces: string[]): string[][] {
  let next = 0;
  let letters = 0;
  return pieces.map((piece) => {
    letters += piece.length;
    let phones: string[] = [];
    while (letters > 0) {
      const graphone = graphones[next++];
      phones = phones.length > 0 ? [...phones, ...graphone.phones] : graphone.phones;
      letters -= graphone.letters.length;
    }
    return phones;
  });
}

/** Cuts a word as compiled rules for these units will: longest first. */
function unitCutter(units: Set<string>): (letters: string[]) => string[] {
  const longest = [...units].reduce((most, unit) => Math.max(most, [...unit].length), 1);
  return (letters) => {
    const pieces: string[] = [];
    for (let at = 0; at < letters.length; ) {
      let size = Math.min(longest, letters.length - at);
      while (size > 1 && !units.has(letters.slice(at, at + size).join(""))) size--;
      pieces.push(size === 1 ? letters[at] : letters.slice(at, at + size).join(""));
      at += size;
    }
    return pieces;
  };
}

/**
 * Examples for rules learnt from nothing. The published method, and a mapping table, make each aligned unit a piece.
 * Otherwise a piece is one letter, and graphemes are found later.
 */
export function examplesFromScratch(
  entries: Entry[],
  { exact, mappings, progress, ...kept }: Distinctions & { exact?: boolean; mappings?: Mappings; progress?: Progress },
): Examples {
  const lettersOf = createLetterCutter({ ...kept, decomposes: !mappings && shouldDecompose(entries) });
  const { aligned, failed } = mappings
    ? alignByMappings(entries, mappings, kept)
    : alignByEm(entries, { lettersOf, progress, ...(exact ? {} : BY_LETTER) });
  const units = new Set<string>();
  if (exact || mappings) for (const { graphones } of aligned) for (const { letters } of graphones) units.add(letters);
  const cut = unitCutter(units);
  const graphones = new Graphones();
  const number = (letters: string): number => graphones.numberPiece({ letters, priority: -1 });

  const examples = Array.from(groupByWord(aligned, createWordSpeller(kept)).values(), (group): Example => {
    const pieces = cut(lettersOf(group[0].word));
    const numbers = pieces.map(number);
    const variants = group.map((entry) => graphones.numberWord(numbers, phonesByPiece(entry, pieces)));
    return { word: group[0].word, variants, weight: 1, origin: "lexicon" };
  });
  return { graphones, examples, piecesOf: (word) => cut(lettersOf(word)).map(number), failed };
}
