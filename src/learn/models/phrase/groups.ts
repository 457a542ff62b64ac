/** The paper's forms of data. A: single words. B: groups of words, run together. C: groups with their word edges. */
export const REPRESENTATIONS = ["A", "B", "C"] as const;
export type Representation = (typeof REPRESENTATIONS)[number];

/** Punctuation ends a group, but not the apostrophe or hyphen inside words. `#` is a pause. */
const PAUSE = /^[^\P{P}'’\-‐‑]$/u;

/** Writes each pause as two spaces, which aligning leaves silent. */
export const markPauses = (letters: string[]): string[] =>
  letters.flatMap((letter) => (PAUSE.test(letter) ? [" ", " "] : letter));

/** Cuts letters, or what stands for each of them, into the groups of a representation. Each has `edge` at both ends. */
export function cutGroups<T>(
  items: T[],
  isSpace: (item: T) => boolean,
  edge: T,
  representation: Representation,
): T[][] {
  const groups: T[][] = [];
  let spaces = Infinity;
  for (const item of items) {
    if (isSpace(item)) {
      spaces++;
      continue;
    }
    if (spaces > (representation === "A" ? 0 : 1)) groups.push([edge]);
    else if (spaces > 0 && representation === "C") groups[groups.length - 1].push(edge);
    groups[groups.length - 1].push(item);
    spaces = 0;
  }
  return groups.map((group) => [...group, edge]);
}
