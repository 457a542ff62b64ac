// The English table holds most of CMUdict, so it is not committed, and finding its words takes long. What is
// committed is its skeleton: the table without those words, and a bit for each word of the dictionary that says whether
// to list it. A listed word changes no state, so the build has only to put the words in.
//
//     skeleton   the end of the first machine, the start of the list and the count of bits; the bits; the written
//                words; then the table's other sections
import { type ListedEntry, wordListSections } from "../../src/compiler/word-list.js";
import { MAGIC } from "../../src/runtime/table/format.js";
import { readSections } from "../../src/runtime/table/sections.js";
import { sealSections } from "../../src/support/seal-sections.js";
import { toIpa } from "./cmudict.js";
import { listableWords, withKeys } from "./keys.js";

export interface Skeleton {
  /** Tables of the first stage, of the first two, and of all three. The second stage lists only `written`. */
  tables: [Uint8Array, Uint8Array, Uint8Array];
  written: ListedEntry[];
  /** For each of `listableWords`. */
  isListed: boolean[];
}

const LIST_SECTIONS = wordListSections([]).length;

export function packSkeleton({ tables, written, isListed }: Skeleton): Uint8Array {
  const [[, version, first], [, , firstTwo], [, , all]] = tables.map(readSections);
  const listStart = firstTwo.length - LIST_SECTIONS;
  const bits = new Uint8Array(Math.ceil(isListed.length / 8));
  isListed.forEach((bit, index) => {
    bits[index >> 3] |= Number(bit) << (index & 7);
  });
  const places = [first.length, listStart, isListed.length];
  return sealSections(MAGIC, version, [
    places,
    bits,
    JSON.stringify(written),
    ...all.toSpliced(listStart, LIST_SECTIONS),
  ]);
}

/** The table, and the words that it got from the dictionary. */
export function fillSkeleton(skeleton: Uint8Array): { table: Uint8Array; listed: ListedEntry[] } {
  const [, version, [[firstEnd, listStart, count], bits, json, ...sections]] = readSections(skeleton);
  const words = listableWords();
  if (words.length !== count) throw new Error("the dictionary has changed: run `npm run tables -- english`");
  const chosen = words.filter((_, index) => (bits[index >> 3] >> (index & 7)) & 1);
  const spelling = sealSections(MAGIC, version, sections.slice(0, firstEnd));
  const listed = withKeys(spelling, chosen).map(({ key, variants }) => ({ word: key, phones: toIpa(variants[0]) }));
  const list = wordListSections([...JSON.parse(new TextDecoder().decode(json)), ...listed]);
  const table = sealSections(MAGIC, version, [...sections.slice(0, listStart), ...list, ...sections.slice(listStart)]);
  return { table, listed };
}
