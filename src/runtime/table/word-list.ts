import { memo } from "../memo.js";
import { FIRST_PHONE } from "./format.js";

/**
 * Gives the phones of a listed word; `null` for what is only the start of one; and `undefined` for anything else, so
 * that a matcher knows when to give up.
 */
export type WordList = (text: string) => readonly string[] | null | undefined;

/**
 * A list as a table stores it. Spellings and pronunciations are two front-coded texts, with a line for each first letter.
 * A pronunciation has a character for each phone.
 */
export type CodedList = [phones: string[], spellings: string[], pronunciations: string[]];

/** `words` must be sorted by UTF-16 units. Of equal words, `phonesAt` is asked for the first. */
export function searchWords(
  words: string[],
  text: string,
  phonesAt: (index: number) => readonly string[] | null,
): ReturnType<WordList> {
  let low = 0;
  for (let high = words.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (words[middle] < text) low = middle + 1;
    else high = middle;
  }
  return words[low] === text ? phonesAt(low) : words[low]?.startsWith(text) ? null : undefined;
}

function unfold(group = ""): string[] {
  let last = "";
  return (group.match(/.[ -\uffff]*/gs) ?? []).map((entry) => {
    last = last.slice(0, entry.charCodeAt(0)) + entry.slice(1);
    return last;
  });
}

/** A line is unfolded when a text first needs it, so a long list costs nothing to load. */
export function readWordList([phones, spellings, pronunciations]: CodedList): WordList {
  const groupOf = memo((first): string[][] => {
    const group = spellings.findIndex((line) => line[1] === first);
    return [unfold(spellings[group]), unfold(pronunciations[group])];
  });
  return (text) => {
    const [words, coded] = groupOf(text[0]);
    return searchWords(words, text, (index) =>
      [...(coded[index] ?? "")].map((code) => phones[code.charCodeAt(0) - FIRST_PHONE]),
    );
  };
}
