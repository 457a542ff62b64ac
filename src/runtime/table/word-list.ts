/**
 * Gives the phones of a listed word; `null` for what is only the start of one; and `undefined` for anything else, so
 * that a matcher knows when to give up.
 */
export type WordList = (text: string) => readonly string[] | null | undefined;

/** Ends a group of entries. Each entry starts with a lower code: how much it shares with the entry before. */
export const GROUP_END = "\x1f";
export const MAX_SHARED = 30;
/** The code of the first phone. */
export const FIRST_PHONE = 32;

/** `words` must be sorted by UTF-16 units. */
export function searchWords(
  words: string[],
  text: string,
  phonesAt: (index: number) => readonly string[],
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
  return group.split(/(?![ -\uffff])/).map((entry) => {
    last = last.slice(0, entry.charCodeAt(0)) + entry.slice(1);
    return last;
  });
}

/**
 * Spellings and pronunciations are two front-coded texts, in groups by first letter. A pronunciation has a character
 * for each phone. A group is unfolded when a text first needs it, so a long list costs nothing to load.
 */
export function readWordList(phones: string[], spellings: string, pronunciations: string): WordList {
  const [spelled, pronounced] = [spellings, pronunciations].map((text) => text.split(GROUP_END));
  const initials = spelled.map((group) => group[1]);
  const groups: string[][][] = [];
  return (text) => {
    const group = initials.indexOf(text[0]);
    groups[group] ??= [spelled[group], pronounced[group]].map(unfold);
    const [words, coded] = groups[group];
    return searchWords(words, text, (index) =>
      [...(coded[index] ?? "")].map((code) => phones[code.charCodeAt(0) - FIRST_PHONE]),
    );
  };
}
