// Finds the leftmost, longest entries of a word list between word edges, for a table's list and a user's alike.
import {
  APOSTROPHE,
  DIGIT,
  FACTS,
  IS_WORD,
  KEY,
  NO_END,
  NO_START,
  SEVERAL,
  SMALL,
  TRIED,
  WORD,
  WORDS,
} from "./layout.js";
import { findBucket, roll, TURN } from "./memory.js";
import { isTaken, splitWord } from "./parts.js";
import { copy, rotate, setWord, wordAt } from "./platform.js";
import { goesOnWith, unfold } from "./word-list.js";

/** @inline */
function factsAt(at: number): number {
  return wordAt(wordAt(at) + FACTS);
}

/**
 * Notes each token's key and the hash of the keys before it, and lists the tokens before which a word may end, then `end`.
 * No branch depends on the text: a wrong guess at the end of each word would cost more than all else.
 */
function listEdges(at: number, end: number, toKeys: number, toHashes: number, edges: number): void {
  let hash = 0;
  for (; at < end; at += WORD) {
    const token = wordAt(at);
    setWord(edges, at);
    edges += ~wordAt(token + FACTS) & NO_END;
    setWord(at + toKeys, wordAt(token + KEY));
    setWord(at + toHashes, hash);
    hash = roll(hash, wordAt(token + KEY));
  }
  setWord(end + toHashes, hash);
  setWord(edges, end);
}

/** Whether an entry that is spelled like some tokens may stand for them. @inline */
function fits(flags: number, start: number, stop: number, end: number): boolean {
  let faults = stop < end ? factsAt(stop) & ((flags & APOSTROPHE) | (factsAt(stop - WORD) & DIGIT)) : 0;
  if ((flags & SMALL) !== 0) for (let at = start; at < stop; at += WORD) faults |= factsAt(at) & SMALL;
  return (flags & IS_WORD) !== 0 && faults === 0;
}

/**
 * Gives the listed words from `start` up to `end` their own slots, which lie `stride` after the tokens, and drops an
 * insertion after them. At `notes` there must be space for three such arrays. `parts` is 0 if no word is split.
 */
export function placeWords(start: number, end: number, stride: number, notes: number, parts: number): void {
  const toKeys = notes - start;
  const toHashes = toKeys + stride;
  listEdges(start, end, toKeys, toHashes, notes + 2 * stride);
  for (let edge = notes + 2 * stride; start < end; ) {
    const set = wordAt(wordAt(start) + WORDS);
    let slots = 0;
    if (set !== 0 && (factsAt(start - WORD) & (NO_START | (factsAt(start) & DIGIT))) === 0) {
      unfold(set);
      for (let later = wordAt(edge) === start ? edge + WORD : edge, goesOn = true; goesOn; later += WORD) {
        const stop = wordAt(later);
        const hash = wordAt(stop + toHashes) ^ rotate(wordAt(start + toHashes), TURN * ((stop - start) >> 2));
        let entry = wordAt(findBucket(set, hash, start + toKeys, stop + toKeys));
        const maySplit = parts !== 0 && later === edge;
        if (maySplit && (entry === 0 || (wordAt(entry + stop - start) & (IS_WORD | TRIED)) === 0))
          entry = splitWord(parts, set, start, stop, toKeys);
        const flags = entry === 0 ? 0 : wordAt(entry + stop - start);
        goesOn = (flags & goesOnWith(wordAt(stop + toKeys))) !== 0 && stop < end;
        if (!fits(flags, start, stop, end)) continue;
        if (maySplit && isTaken(parts, wordAt(start + stride), wordAt(stop + stride))) continue;
        slots = entry + stop - start + WORD;
        edge = later;
      }
    }
    const stop = wordAt(edge);
    if (slots !== 0) {
      copy(start + stride, slots, stop - start);
      if ((wordAt(stop + stride) & SEVERAL) !== 0)
        setWord(stop + stride, wordAt((wordAt(stop + stride) & -WORD) + WORD));
    }
    // After a word that ends in a sign, the next may start at once.
    const goesOnAtOnce = slots !== 0 && (factsAt(stop - WORD) & NO_START) === 0;
    start = goesOnAtOnce ? stop : stop + WORD;
    if (!goesOnAtOnce) edge += WORD;
  }
}
