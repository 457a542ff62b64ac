// A log-linear model of Italian stress, for the words whose entries leave it open. It is too large for a table.
import { mix } from "../../src/support/pairs.js";
import { shuffled } from "../../src/support/shuffle.js";
import { type Stress, vowelsOf } from "./italian-evidence.js";

const CELLS = 2 ** 22;
const EPOCHS = 4;
const LEARNING_RATE = 0.15;
/** The most letters of an ending, and of a window on each side of the vowel. */
const [ENDING, LEFT, RIGHT] = [9, 4, 5];
const MAX_VOWELS = 5;

interface Candidate extends Stress {
  cells: number[];
}

/** Each feature comes twice: for the place alone, and with the vowel's quality. */
function cellsOf(word: string, { at, isOpen }: Stress, vowelsAfter: number): number[] {
  const code = (index: number): number => word.charCodeAt(index) || 0;
  const hashes: number[] = [];
  const add = (seed: number, from: number, step: number, count: number, codeAt = code): void => {
    for (let length = 0, hash = seed; length < count; length++) {
      const index = from + step * length;
      if (index < -1 || index > word.length) break;
      hash = mix(hash, codeAt(index));
      hashes.push(hash);
    }
  };
  const end = word.length - 1;
  add(mix(1, vowelsAfter), end, -1, ENDING);
  add(mix(2, vowelsAfter), end - (word[end - 1] === "h" ? 2 : 1), -1, ENDING);
  add(mix(3, vowelsAfter), end, -1, ENDING, (index) =>
    "aeo".includes(word[index]) ? 1 : "iulr".includes(word[index]) ? code(index) : 2,
  );
  for (let left = 0, seed = 4; left <= LEFT && at - left >= -1; seed = mix(seed, code(at - ++left))) {
    add(seed, at, 1, RIGHT + 1);
  }
  return hashes.flatMap((hash) => [hash & (CELLS - 1), mix(hash, isOpen ? 1 : 2) & (CELLS - 1)]);
}

const candidatesOf = (word: string): Candidate[] =>
  vowelsOf(word)
    .reverse()
    .slice(0, MAX_VOWELS)
    .flatMap((at, vowelsAfter) =>
      ("eo".includes(word[at]) ? [false, true] : [false]).map((isOpen) => ({
        at,
        isOpen,
        cells: cellsOf(word, { at, isOpen }, vowelsAfter),
      })),
    );

const isAmong = (stresses: Stress[], { at, isOpen }: Stress): boolean =>
  stresses.some((other) => other.at === at && other.isOpen === isOpen);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The index of a word's likeliest stressed letter, and its probability among the stresses that are allowed. */
export type Guess = (word: string, allowed?: Stress[]) => { at: number; confidence: number };

/** AdaGrad on the probability that a word has any of the stresses that its entries allow. */
export function trainStressModel(evidence: Map<string, Stress[]>): Guess {
  const weights = new Float32Array(CELLS);
  const squares = new Float32Array(CELLS).fill(0.1);
  const oddsOf = (candidates: Candidate[]): number[] =>
    candidates.map(({ cells }) => Math.exp(cells.reduce((total, cell) => total + weights[cell], 0)));

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const [word, allowed] of shuffled([...evidence], epoch)) {
      const candidates = candidatesOf(word);
      const odds = oddsOf(candidates);
      const right = odds.map((value, index) => (isAmong(allowed, candidates[index]) ? value : 0));
      const [all, allRight] = [sum(odds), sum(right)];
      if (allRight === 0) continue;
      for (const [index, { cells }] of candidates.entries()) {
        const error = right[index] / allRight - odds[index] / all;
        if (Math.abs(error) < 0.002) continue;
        for (const cell of cells) {
          squares[cell] += error * error;
          weights[cell] += (LEARNING_RATE * error) / Math.sqrt(squares[cell]);
        }
      }
    }
  }

  return (word, allowed) => {
    const all = candidatesOf(word);
    const some = all.filter((candidate) => allowed && isAmong(allowed, candidate));
    const candidates = some.length > 0 ? some : all;
    const odds = oddsOf(candidates);
    const byLetter = candidates.map(({ at }) => sum(odds.filter((_, index) => candidates[index].at === at)));
    const best = Math.max(...byLetter);
    return { at: candidates[byLetter.indexOf(best)].at, confidence: best / sum(odds) };
  };
}
