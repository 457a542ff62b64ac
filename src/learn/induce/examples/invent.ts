import { mix } from "../../../support/pairs.js";

/** One word goes on as another where both have the same letters, this many. */
const OVERLAPS = [1, 2, 2];
/** It does so after one letter in this many. */
const LETTERS_PER_SPLICE = 4;
/** A small alphabet or lexicon has only so many splices, so the search for new ones must end. */
const TRIES_PER_WORD = 4;
const MAX_LETTERS = 20;

/** By letters: pairs of a word, and where in it they end. */
function findPlaces(words: string[][]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  words.forEach((letters, word) => {
    for (const overlap of new Set(OVERLAPS)) {
      for (let end = overlap; end <= letters.length; end++) {
        const shared = letters.slice(end - overlap, end).join("");
        const others = places.get(shared);
        if (others) others.push(word, end);
        else places.set(shared, [word, end]);
      }
    }
  });
  return places;
}

/**
 * Spellings that the language might have: `station` and `native` give `stative`. Each puts stems and endings in new
 * company, which shows a rule how much of its context matters. The same words give the same spellings.
 */
export function inventWords(words: string[], count: number): string[] {
  const single = words.filter((word) => !word.includes(" ")).map((word) => [...word]);
  const places = findPlaces(single);
  let draws = 0;
  const below = (limit: number): number => (mix(mix(0, ++draws), limit) >>> 0) % limit;

  function walk(first: string[]): string[] {
    const letters: string[] = [];
    for (let word = first, at = 0; at < word.length && letters.length <= MAX_LETTERS; ) {
      letters.push(word[at++]);
      if (below(LETTERS_PER_SPLICE) > 0) continue;
      const others = places.get(letters.slice(-OVERLAPS[below(OVERLAPS.length)]).join("")) ?? [];
      if (others.length === 0) continue;
      const other = 2 * below(others.length / 2);
      [word, at] = [single[others[other]], others[other + 1]];
    }
    return letters;
  }

  const known = new Set(words);
  const invented: string[] = [];
  for (let turn = 0; turn < TRIES_PER_WORD * count && invented.length < count && single.length > 0; turn++) {
    const letters = walk(single[below(single.length)]);
    const word = letters.join("");
    if (letters.length > MAX_LETTERS || known.has(word)) continue;
    known.add(word);
    invented.push(word);
  }
  return invented;
}
