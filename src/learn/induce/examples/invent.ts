import { mix } from "../../../support/pairs.js";

/** One word goes on as another where both have the same letters, this many. */
const OVERLAPS = [1, 2, 2];
/** It does so after one letter in this many. */
const LETTERS_PER_SPLICE = 4;
/** A small alphabet or lexicon has only so many splices, so the search for new ones must end. */
const TRIES_PER_WORD = 4;
const MAX_LETTERS = 20;
const MAX_ENDING = 4;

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

/** Draws a whole number below a limit. Every series of draws is the same. */
function createDice(): (limit: number) => number {
  let draws = 0;
  return (limit) => (mix(mix(0, ++draws), limit) >>> 0) % limit;
}

/** Up to `count` of the spellings that `make` gives, other than the words. */
function collect(words: string[], count: number, make: () => string[]): string[] {
  const known = new Set(words);
  const invented: string[] = [];
  for (let turn = 0; turn < TRIES_PER_WORD * count && invented.length < count; turn++) {
    const letters = make();
    const word = letters.join("");
    if (letters.length > MAX_LETTERS || known.has(word)) continue;
    known.add(word);
    invented.push(word);
  }
  return invented;
}

const singleWords = (words: string[]): string[][] =>
  words.filter((word) => !word.includes(" ")).map((word) => [...word]);

/**
 * Spellings that the language might have: `station` and `native` give `stative`. Each puts stems and endings in new
 * company, which shows a rule how much of its context matters. The same words give the same spellings.
 */
export function inventWords(words: string[], count: number): string[] {
  const single = singleWords(words);
  const places = findPlaces(single);
  const below = createDice();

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

  return single.length === 0 ? [] : collect(words, count, () => walk(single[below(single.length)]));
}

/**
 * The first consonants of one word with the ending of another: `rat` and `revues` give `rues`. A lexicon has few words
 * so short, and in them a single wrong rule can take the only vowel.
 */
export function inventShortWords(words: string[], count: number, vowels: Set<string>): string[] {
  const onsetsBefore = new Map([...vowels].map((vowel): [string, string[][]] => [vowel, []]));
  const endings: string[][] = [];
  for (const letters of singleWords(words)) {
    const starts = [...letters.keys()].filter((at) => vowels.has(letters[at]) && !vowels.has(letters[at - 1]));
    if (starts.length > 0) onsetsBefore.get(letters[starts[0]])?.push(letters.slice(0, starts[0]));
    for (const at of starts) if (letters.length - at <= MAX_ENDING) endings.push(letters.slice(at));
  }
  // In half of the draws each ending is as likely as any other, since rules often fail the rare ones.
  const distinct = [...new Map(endings.map((ending) => [ending.join(""), ending])).values()];
  const below = createDice();
  return collect(words, endings.length === 0 ? 0 : count, () => {
    const source = below(2) === 0 ? distinct : endings;
    const ending = source[below(source.length)];
    const onsets = onsetsBefore.get(ending[0]) ?? [];
    return onsets.length === 0 ? ending : [...onsets[below(onsets.length)], ...ending];
  });
}
