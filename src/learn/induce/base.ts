import { createWordKey, type Entry, groupByWord, type Skipped } from "../../lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../lexicon/phones.js";
import { createInterpreter } from "../../rules/interpret/interpret.js";
import type { RuleSet } from "../../rules/model.js";
import { createSpeller } from "../../rules/parse/spelling.js";
import { writeOut } from "../../rules/variants.js";
import { isAlphabetic } from "../../runtime/prepare.js";
import type { Progress } from "../../support/progress.js";
import { alignByEm } from "../align/align-em.js";
import { alignByMappings } from "../align/align-mappings.js";
import type { Mappings } from "../align/mappings.js";
import { buildCorpus, type Piece, priorityOf, type TrainingWord } from "./corpus.js";
import type { Training } from "./training.js";

/** The base's `test` lines must still hold, so each outweighs any number of entries that a rule might mend. */
const TEST_WEIGHT = 1e6;
const WORDS_PER_REPORT = 256;

/** A stress mark that an earlier stage wrote is one piece with its letter, so that it lands on that letter's vowel. */
function joinStressMarks(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && !last.phones && !piece.phones && isAlphabetic(piece.letters) && withoutStress(last.letters) === "") {
      last.letters += piece.letters;
    } else joined.push(piece);
  }
  return joined;
}

const bare = (phones: string[]): string[] => phones.map(withoutStress).filter(Boolean);

/** Puts the stress that the base writes on phones from a lexicon that has none. Where it has no place, the base stands. */
function restress(listed: string[], { letters, phones: written }: Piece): string[] {
  const stressed = (written ?? [letters]).find(hasStress);
  if (stressed === undefined) return listed;
  const plain = withoutStress(stressed);
  const place = listed.includes(plain) ? listed.indexOf(plain) : listed.findIndex(isVowel);
  if (place < 0 || (written && bare(written).join() === listed.join())) return written ?? listed;
  return listed.with(place, stressed.replace(/[^ˈˌ]/g, "") + listed[place]);
}

/** Alignment may give a stressed letter's vowel to its neighbour, as in `ˈe m` for `ɐ̃ j̃`. This takes it back. */
function reclaimVowels(aligned: string[][], pieces: Piece[]): string[][] {
  const phones = aligned.map((own) => [...own]);
  const isFree = (at: number): boolean => at in pieces && !pieces[at].phones && !hasStress(pieces[at].letters);
  pieces.forEach((piece, at) => {
    if (piece.phones || !hasStress(piece.letters) || phones[at].some(isVowel)) return;
    if (isFree(at + 1) && isVowel(phones[at + 1][0] ?? "")) phones[at].push(...phones[at + 1].splice(0, 1));
    else if (isFree(at - 1) && isVowel(phones[at - 1].at(-1) ?? "")) phones[at].unshift(...phones[at - 1].splice(-1));
  });
  return phones;
}

/** Training words cut where the base's rules cut them, with what those rules give. */
export function trainOnBase(
  entries: Entry[],
  base: RuleSet,
  { mappings, progress }: { mappings?: Mappings; progress?: Progress },
): Training {
  let failed: Skipped[] = [];
  let usable = entries;
  if (mappings) {
    const alignment = alignByMappings(entries, mappings);
    usable = alignment.aligned;
    failed = failed.concat(alignment.failed);
  }

  // The lexicon's other letters will get defaults, and so be letters of the finished file.
  const { folds, lookalikes } = base.spelling;
  // Which apostrophes are one is for the base to say.
  const keyOf = createWordKey([]);
  const spell = createSpeller(folds, undefined, base.spelling.casing);
  const isLookalike = (char: string): boolean => lookalikes.has(char.normalize("NFD")[0]);
  const named = new Set(base.spelling.named.keys());
  for (const { word } of usable)
    for (const char of spell(keyOf(word))) if (char !== " " && !isLookalike(char)) named.add(char);
  for (const { rules } of base.stages.slice(0, -1)) {
    for (const char of rules
      .flatMap(writeOut)
      .flatMap(({ phones }) => phones)
      .join(""))
      named.add(char);
  }
  const interpret = createInterpreter({ ...base, spelling: { ...base.spelling, named } });
  const known = new Map<string, Piece[]>();
  const piecesOf = (word: string): Piece[] => {
    const pieces =
      known.get(word) ??
      joinStressMarks(
        interpret(word.trim()).map(({ letters, rule, phones }) => ({
          letters,
          phones,
          priority: rule ? priorityOf(rule.contextLength, rule.literals) : -1,
        })),
      );
    known.set(word, pieces);
    return pieces;
  };
  const spelling = (word: string): string =>
    piecesOf(word)
      .map(({ letters }) => letters)
      .join("");

  const examples = base.tests.filter(({ stage }) => stage === base.stages.length - 1);
  const tested = new Set(examples.map(({ input }) => spelling(input)));
  usable = usable.filter(({ word, file, line }, index) => {
    if (index % WORDS_PER_REPORT === 0) progress?.("running the base", index, usable.length);
    const foreign = [...spelling(word)].find((char) => char !== " " && !named.has(char));
    if (foreign) failed.push({ file, line, text: word, reason: `the base rules take "${foreign}" for a look-alike` });
    return !foreign && !tested.has(spelling(word));
  });

  // Each piece, with its phones, is aligned as one letter. So the lexicon's phones land where the base puts its own.
  const stressless = !usable.some(({ phones }) => phones.some(hasStress));
  const comparable = (phones: string[]): string[] => (stressless ? bare(phones) : phones);
  const alignment = alignByEm(usable, {
    maxLetters: 1,
    lettersOf: (word) =>
      piecesOf(word).map(({ letters, phones }) => (phones ? [letters, ...comparable(phones)].join(" ") : letters)),
    expected: (letter) => (letter === " " ? [] : letter.split(" ").slice(1)),
    progress,
  });
  failed = failed.concat(alignment.failed);

  const bySpelling = groupByWord(
    alignment.aligned.map((entry) => ({ word: spelling(entry.word), entry })),
    keyOf,
  );
  const words: TrainingWord[] = [...bySpelling.values()].map((variants) => {
    const { word } = variants[0].entry;
    const pieces = piecesOf(word);
    const stressed = (aligned: string[][]): string[][] =>
      stressless ? reclaimVowels(aligned, pieces).map((phones, piece) => restress(phones, pieces[piece])) : aligned;
    return {
      word,
      pieces,
      variants: variants.map(({ entry }) => stressed(entry.graphones.map(({ phones }) => phones))),
      weight: 1,
    };
  });
  for (const { input } of examples) {
    // What a test copies is no target: it stands as a space does.
    const pieces = piecesOf(input).map((piece) => (piece.phones ? piece : { ...piece, frozen: true }));
    words.push({ word: input, pieces, variants: [pieces.map(({ phones }) => phones ?? [])], weight: TEST_WEIGHT });
  }
  const letterCount = words.reduce((sum, { word }) => sum + [...spelling(word)].length, 0);
  return { corpus: buildCorpus(words, words.length, letterCount), failed };
}
