import { type Distinctions, type Entry, groupByWord, type Skipped } from "../../lexicon/entry.js";
import type { Progress } from "../../support/progress.js";
import { alignByEm } from "../align/align-em.js";
import { alignByMappings } from "../align/align-mappings.js";
import type { AlignedEntry } from "../align/alignment.js";
import type { Mappings } from "../align/mappings.js";
import { createLetterCutter, createWordSpeller, shouldDecompose } from "../letters.js";
import { buildCorpus, type Corpus, type Piece, type TrainingWord } from "./corpus.js";

export interface Training {
  corpus: Corpus;
  failed: Skipped[];
}

/** The phones of each piece: those of the graphones that start in it. */
function phonesByPiece({ graphones }: AlignedEntry, pieces: Piece[]): string[][] {
  let next = 0;
  let letters = 0;
  return pieces.map((piece) => {
    letters += piece.letters.length;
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
function unitCutter(units: Set<string>): (letters: string[]) => Piece[] {
  const longest = [...units].reduce((most, unit) => Math.max(most, [...unit].length), 1);
  return (letters) => {
    const pieces: Piece[] = [];
    for (let at = 0; at < letters.length; ) {
      let size = Math.min(longest, letters.length - at);
      while (size > 1 && !units.has(letters.slice(at, at + size).join(""))) size--;
      pieces.push({ letters: size === 1 ? letters[at] : letters.slice(at, at + size).join(""), priority: -1 });
      at += size;
    }
    return pieces;
  };
}

/**
 * Training words for rules learnt from nothing. The published method, and a mapping table, make each aligned unit a
 * target. Otherwise a target is one letter, which shares evidence better.
 */
export function trainFromScratch(
  entries: Entry[],
  { exact, mappings, progress, ...kept }: Distinctions & { exact?: boolean; mappings?: Mappings; progress?: Progress },
): Training {
  const { aligned, failed } = mappings
    ? alignByMappings(entries, mappings)
    : alignByEm(entries, {
        lettersOf: createLetterCutter({ ...kept, decomposes: shouldDecompose(entries) }),
        progress,
      });
  const units = new Set<string>();
  if (exact || mappings) for (const { graphones } of aligned) for (const { letters } of graphones) units.add(letters);
  const cut = unitCutter(units);
  const groups = [...groupByWord(aligned, createWordSpeller(kept)).values()];
  const lettersOf = ({ graphones }: AlignedEntry): string[] => [...graphones.map(({ letters }) => letters).join("")];

  function* words(): Generator<TrainingWord> {
    for (const variants of groups) {
      const pieces = cut(lettersOf(variants[0]));
      yield {
        word: variants[0].word,
        pieces,
        variants: variants.map((entry) => phonesByPiece(entry, pieces)),
        weight: 1,
      };
    }
  }
  const letterCount = groups.reduce((sum, [first]) => sum + lettersOf(first).length, 0);
  return { corpus: buildCorpus(words(), groups.length, letterCount), failed };
}
