import { hasStress, isAnyVowel } from "../../../lexicon/phones.js";
import type { Corpus } from "../corpus.js";

/** The classes of a search, by number. The classes of telling neighbours follow these. */
export const EDGES = 0;
export const VOWELS = 1;
export const CONSONANTS = 2;

const TRIGGER_CLASSES = 4;
const POWER_ROUNDS = 60;
/** A longer text is sampled evenly. */
const MAX_SAMPLE = 1_000_000;
/** Two classes are nearly the same if more than this share of their letters is in both. */
const MAX_OVERLAP = 0.7;
/** A vowel letter has a vowel among its phones at least this often for each neighbour that it is seen with. */
const MIN_VOCALIC = 0.01;

/** The two sets of letters that most tend to alternate, found by power iteration: vowels and consonants. */
function alternatingClasses({
  text,
  letters: symbols,
  lexiconEnd,
  isEdge,
  gold,
  labels,
}: Corpus): [number[], number[]] {
  const contacts = isEdge.map(() => new Map<number, number>());
  const vocalic = new Float64Array(isEdge.length);
  const startsWithVowel = labels.names.map((phones) => isAnyVowel(phones.split(" ")[0]));
  const stride = Math.ceil(lexiconEnd / MAX_SAMPLE);
  for (let at = 1; at < lexiconEnd; at += stride) {
    const [a, b] = [text[at - 1], text[at]];
    if (startsWithVowel[gold[at]]) vocalic[b]++;
    if (a === b || isEdge[a] || isEdge[b]) continue;
    contacts[a].set(b, (contacts[a].get(b) ?? 0) + 1);
    contacts[b].set(a, (contacts[b].get(a) ?? 0) + 1);
  }
  const totals = contacts.map((row) => [...row.values()].reduce((sum, count) => sum + count, 1));
  const commonest = totals.indexOf(Math.max(...totals));
  let side = isEdge.map((_, letter) => Number(letter === commonest));
  for (let round = 0; round < POWER_ROUNDS; round++) {
    side = side.map(
      (own, letter) =>
        own - [...contacts[letter]].reduce((sum, [other, n]) => sum + n * side[other], 0) / totals[letter],
    );
  }
  const letters = [...isEdge.keys()].filter((letter) => !isEdge[letter] && !hasStress(symbols.names[letter]));
  // A stress mark that an earlier stage wrote starts a vowel.
  const marks = [...isEdge.keys()].filter((letter) => hasStress(symbols.names[letter]));
  const [first, second] = [true, false].map((sign) => letters.filter((letter) => side[letter] > 0 === sign));
  const vowelsIn = (members: number[]): number => members.reduce((sum, letter) => sum + vocalic[letter], 0);
  const alternating = new Set(vowelsIn(first) >= vowelsIn(second) ? first : second);
  // Swedish s mostly stands beside consonants, but that makes no vowel of it.
  const isVowel = (letter: number): boolean =>
    alternating.has(letter) && (vowelsIn(letters) === 0 || vocalic[letter] >= MIN_VOCALIC * (totals[letter] - 1));
  return [[...letters.filter(isVowel), ...marks], letters.filter((letter) => !isVowel(letter))];
}

/** Sets of neighbours that make a letter leave its usual phones, such as front vowels; the most telling first. */
function triggerClasses({ text, lexiconEnd, gold, pieceLength, isEdge }: Corpus): number[][] {
  const tallies = new Map<number, Map<number, Map<number, number>>>();
  const stride = Math.ceil(lexiconEnd / MAX_SAMPLE);
  for (let at = 1; at < lexiconEnd; at += stride) {
    if (pieceLength[at] === 0) continue;
    [text[at - 1], text[at + pieceLength[at]]].forEach((neighbour, side) => {
      const key = text[at] * 2 + side;
      const byNeighbour = tallies.get(key) ?? new Map<number, Map<number, number>>();
      const byLabel = byNeighbour.get(neighbour) ?? new Map<number, number>();
      tallies.set(key, byNeighbour.set(neighbour, byLabel.set(gold[at], (byLabel.get(gold[at]) ?? 0) + 1)));
    });
  }
  const sets: { members: number[]; value: number }[] = [];
  for (const byNeighbour of tallies.values()) {
    const byWinner = new Map<number, { members: number[]; counts: number[] }>();
    for (const [neighbour, byLabel] of byNeighbour) {
      const [label, count] = [...byLabel].reduce((a, b) => (b[1] > a[1] ? b : a));
      if (isEdge[neighbour] || count < 2) continue;
      const set = byWinner.get(label) ?? { members: [], counts: [] };
      set.members.push(neighbour);
      set.counts.push(count);
      byWinner.set(label, set);
    }
    const valued = [...byWinner.values()].map(({ members, counts }) => ({
      members,
      value: counts.reduce((sum, count) => sum + Math.sqrt(count), 0),
    }));
    sets.push(...valued.sort((a, b) => b.value - a.value).slice(1));
  }
  return sets
    .filter(({ members }) => members.length > 2)
    .sort((a, b) => b.value - a.value)
    .map(({ members }) => members);
}

export const edgeClass = ({ isEdge }: Corpus): number[] => [...isEdge.keys()].filter((symbol) => isEdge[symbol]);

/** The symbols of each class. All come from the data, and no two are nearly the same. */
export function findClasses(corpus: Corpus): number[][] {
  const classes = [edgeClass(corpus), ...alternatingClasses(corpus)];
  const resembles = (a: number[], b: number[]): boolean => {
    const common = a.filter((member) => b.includes(member)).length;
    return common / (a.length + b.length - common) > MAX_OVERLAP;
  };
  for (const members of triggerClasses(corpus)) {
    if (classes.length > CONSONANTS + TRIGGER_CLASSES) break;
    if (!classes.some((other) => resembles(members, other))) classes.push(members);
  }
  return classes;
}
