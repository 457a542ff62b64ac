// Most Swedish words that a lexicon lacks are compounds of words that it has.

/** Primes, to pair parts from all over the alphabet. */
const STRIDE = 7919;
const OFFSET = 1013;

/** The two parts of each word that is a known root, with or without a linking s, followed by a known word. */
function splitCompounds(words: Set<string>): [string, string][] {
  const isRoot = (start: string): boolean =>
    [start, `${start}a`, start.replace(/s$/, "")].some((form) => words.has(form));
  return [...words].flatMap((word) =>
    [...word]
      .map((_, at): [string, string] => [word.slice(0, at), word.slice(at)])
      .filter(([first, last]) => first.length >= 2 && last.length >= 3 && words.has(last) && isRoot(first)),
  );
}

/** Spellings that join short words and the parts of known compounds anew. */
export function inventCompounds(words: Set<string>): string[] {
  const splits = splitCompounds(words);
  if (splits.length === 0) return [];
  const partner = (index: number, turn = 0): [string, string] =>
    splits[(index * STRIDE + turn * OFFSET) % splits.length];
  const short = [...words].filter((word) => word.length >= 3 && word.length <= 7 && !/[ae]r$/.test(word));
  return [
    ...short.flatMap((word, index) => [word + partner(index)[1], partner(index)[0] + word]),
    ...splits.flatMap(([first], index) => [1, 2].map((turn) => first + partner(index, turn)[1])),
  ];
}
