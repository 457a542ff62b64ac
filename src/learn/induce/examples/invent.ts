import { mix } from "../../../support/pairs.js";

/** One word goes on as another where both have the same letters, this many. */
const OVERLAPS = [2, 2, 3];
/** It does so after one letter in this many. */
const LETTERS_PER_SPLICE = 3;
/** A small alphabet or lexicon has only so many splices, so the search for new ones must end. */
const TRIES_PER_WORD = 4;
const MAX_LETTERS = 20;
const MAX_ENDING = 4;
/** A shorter word inside another is mostly chance. */
const MIN_PART = 3;
/** A word up to this long is a part itself, even if no compound of the lexicon has it. */
const MAX_ROOT = 6;

/** Each spelling with how often it was drawn. The more often, the likelier that it is a real word. */
export type Invented = Map<string, number>;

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
function collect(words: string[], count: number, make: () => string[]): Invented {
  const known = new Set(words);
  const invented: Invented = new Map();
  for (let turn = 0; turn < TRIES_PER_WORD * count && invented.size < count; turn++) {
    const letters = make();
    const word = letters.join("");
    if (letters.length <= MAX_LETTERS && !known.has(word)) invented.set(word, (invented.get(word) ?? 0) + 1);
  }
  return invented;
}

const singleWords = (words: string[]): string[][] =>
  words.filter((word) => !word.includes(" ")).map((word) => [...word]);

/**
 * Spellings that the language might have: `station` and `native` give `stative`. Each puts stems and endings in new
 * company, which shows a rule how much of its context matters. The same words give the same spellings.
 */
export function inventWords(words: string[], count: number): Invented {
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

  return collect(words, single.length === 0 ? 0 : count, () => walk(single[below(single.length)]));
}

/** Gives a function that draws an item. In half of the draws a rare one is as likely as any, since rules often fail those. */
function createDrawer(items: string[], below: (limit: number) => number): () => string {
  const distinct = [...new Set(items)];
  return () => {
    const source = below(2) === 0 ? distinct : items;
    return source[below(source.length)];
  };
}

/** Parts of words, joined anew: where `light` and `house` are words, `daylight` and `greenhouse` give `dayhouse`. */
export function inventCompounds(words: string[], count: number): Invented {
  const known = new Set(words);
  const isWord = (part: string): boolean => part.length >= MIN_PART && known.has(part);
  const splits = singleWords(words).flatMap((letters) => {
    const word = letters.join("");
    const cuts = letters.slice(1).map((_, at) => letters.slice(0, at + 1).join("").length);
    const own = cuts.map((cut) => [word.slice(0, cut), word.slice(cut)]);
    // A cut that leaves two words counts twice.
    const found = own.flatMap((parts) => parts.filter(isWord).map(() => parts));
    return letters.length <= MAX_ROOT ? [[word, word], ...found] : found;
  });
  const below = createDice();
  const [drawFirst, drawLast] = [0, 1].map((side) =>
    createDrawer(
      splits.map((parts) => parts[side]),
      below,
    ),
  );
  return collect(words, splits.length === 0 ? 0 : count, () => [...(drawFirst() + drawLast())]);
}

/**
 * The first consonants of one word with the ending of another: `rat` and `revues` give `rues`. A lexicon has few words
 * so short, and in them a single wrong rule can take the only vowel.
 */
export function inventShortWords(words: string[], count: number, vowels: Set<string>): Invented {
  const onsetsBefore = new Map([...vowels].map((vowel): [string, string[][]] => [vowel, []]));
  const endings: string[] = [];
  for (const letters of singleWords(words)) {
    const starts = [...letters.keys()].filter((at) => vowels.has(letters[at]) && !vowels.has(letters[at - 1]));
    if (starts.length > 0) onsetsBefore.get(letters[starts[0]])?.push(letters.slice(0, starts[0]));
    for (const at of starts) if (letters.length - at <= MAX_ENDING) endings.push(letters.slice(at).join(""));
  }
  const below = createDice();
  const drawEnding = createDrawer(endings, below);
  return collect(words, endings.length === 0 ? 0 : count, () => {
    const ending = [...drawEnding()];
    const onsets = onsetsBefore.get(ending[0]) ?? [];
    return onsets.length === 0 ? ending : [...onsets[below(onsets.length)], ...ending];
  });
}
