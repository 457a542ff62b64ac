import { createWordKey, type Distinctions, type Entry, groupByWord, type Skipped } from "../../../lexicon/entry.js";
import { hasStress, isVowel, withoutStress } from "../../../lexicon/phones.js";
import { createInterpreter, type Step } from "../../../rules/interpret/interpret.js";
import type { RuleSet } from "../../../rules/model.js";
import { createSpeller } from "../../../rules/parse/spelling.js";
import { writeOut } from "../../../rules/variants.js";
import { isAlphabetic } from "../../../runtime/prepare.js";
import type { Progress } from "../../../support/progress.js";
import { alignByEm } from "../../align/align-em.js";
import { alignByMappings } from "../../align/align-mappings.js";
import type { Mappings } from "../../align/mappings.js";
import { priorityOf } from "../corpus.js";
import { BY_LETTER, type Example, type Examples, Graphones, type Piece, phonesIn, spellingOf } from "./examples.js";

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

/** Gives a function that cuts a word where the base's rules do, and the letters that the finished file will name. */
function createCutter(
  entries: Entry[],
  base: RuleSet,
  keyOf: (word: string) => string,
): { cut(word: string): Piece[]; named: Set<string> } {
  // The lexicon's other letters will get defaults, and so be letters of the finished file.
  const { folds, lookalikes, casing } = base.spelling;
  const spell = createSpeller(folds, undefined, casing);
  const isLookalike = (char: string): boolean => lookalikes.has(char.normalize("NFD")[0]);
  const named = new Set(base.spelling.named.keys());
  for (const { word } of entries) {
    for (const char of spell(keyOf(word))) if (char !== " " && !isLookalike(char)) named.add(char);
  }
  const written = base.stages.slice(0, -1).flatMap(({ rules, words }) => [...rules, ...words].flatMap(writeOut));
  for (const { phones } of written) for (const char of phones.join("")) named.add(char);

  const interpret = createInterpreter({ ...base, spelling: { ...base.spelling, named } });
  const toPiece = ({ letters, rule, phones }: Step): Piece => ({
    letters,
    phones,
    priority: rule ? priorityOf(rule.contextLength, rule.literals) : -1,
    // No rule can beat a listed word, and none that takes letters competes with an insertion.
    frozen: letters === "" || rule?.word !== undefined,
  });
  return { cut: (word) => joinStressMarks(interpret(word.trim()).map(toPiece)), named };
}

/** Examples cut where the base's rules cut them, with what those rules give. */
export function examplesOnBase(
  entries: Entry[],
  base: RuleSet,
  { mappings, progress, ...kept }: Distinctions & { mappings?: Mappings; progress?: Progress },
): Examples {
  const filtered = mappings && alignByMappings(entries, mappings, kept);
  const failed: Skipped[] = filtered?.failed ?? [];
  // Which apostrophes are one is for the base to say, and so is what becomes of capitals.
  const keyOf = createWordKey([], { keepCase: true, keepJoiners: kept.keepJoiners });
  const { cut, named } = createCutter(filtered?.aligned ?? entries, base, keyOf);
  const graphones = new Graphones();
  const known = new Map<string, number[]>();
  const piecesOf = (word: string): number[] => known.get(word) ?? cut(word).map((one) => graphones.numberPiece(one));
  const spelling = (word: string): string => spellingOf({ graphones, piecesOf }, word);

  const tests = base.tests.filter(({ stage }) => stage === base.stages.length - 1);
  const tested = new Set(tests.map(({ input }) => spelling(input)));
  const usable = (filtered?.aligned ?? entries).filter(({ word, file, line }, index) => {
    if (index % WORDS_PER_REPORT === 0) progress?.("running the base", index, entries.length);
    known.set(word, piecesOf(word));
    const spelled = spelling(word);
    const foreign = [...spelled].find((char) => char !== " " && !named.has(char));
    if (foreign) failed.push({ file, line, text: word, reason: `the base rules take "${foreign}" for a look-alike` });
    return !foreign && !tested.has(spelled);
  });

  // Each piece, with its phones, is aligned as one letter. So the lexicon's phones land where the base puts its own.
  const stressless = !usable.some(({ phones }) => phones.some(hasStress));
  const comparable = (phones: string[]): string[] => (stressless ? bare(phones) : phones);
  const asLetters = graphones.pieces.map(({ letters, phones }) =>
    phones ? `${letters}\t${comparable(phones).join(" ")}` : letters,
  );
  const alignment = alignByEm(usable, {
    ...BY_LETTER,
    lettersOf: (word) => piecesOf(word).map((piece) => asLetters[piece]),
    expected: (letter) => (letter.includes("\t") ? phonesIn(letter.split("\t")[1]) : undefined),
    progress,
  });

  const examples = Array.from(groupByWord(alignment.aligned, spelling).values(), (group): Example => {
    const { word } = group[0];
    const numbers = piecesOf(word);
    const pieces = numbers.map((piece) => graphones.pieces[piece]);
    const variants = group.map((entry) => {
      const aligned = entry.graphones.map(({ phones }) => phones);
      const phones = stressless ? reclaimVowels(aligned, pieces).map((own, at) => restress(own, pieces[at])) : aligned;
      return graphones.numberWord(numbers, phones);
    });
    return { word, variants, weight: 1, origin: "lexicon" };
  });
  for (const { input } of tests) {
    // What a test copies is no target: it stands as a space does.
    const pieces = cut(input).map((piece) => (piece.phones ? piece : { ...piece, frozen: true }));
    const numbers = pieces.map((piece) => graphones.numberPiece(piece));
    const phones = pieces.map((piece) => piece.phones ?? []);
    examples.push({
      word: input,
      variants: [graphones.numberWord(numbers, phones)],
      weight: TEST_WEIGHT,
      origin: "test",
    });
  }
  return { graphones, examples, piecesOf, failed: failed.concat(alignment.failed) };
}
