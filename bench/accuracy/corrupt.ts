import type { Entry } from "../../src/lexicon/entry.js";
import { seeded } from "../words.js";

/** A copy of a lexicon in which `count` entries have a phone replaced, deleted or inserted, or two neighbours swapped. */
export function corrupt(entries: Entry[], count: number, seed: number): { entries: Entry[]; corrupted: Set<Entry> } {
  const random = seeded(seed);
  const pick = (bound: number): number => Math.floor(random() * bound);
  const inventory = [...new Set(entries.flatMap(({ phones }) => phones))];
  const anyPhone = (): string => inventory[pick(inventory.length)];
  const slips: ((phones: string[]) => string[])[] = [
    (phones) => phones.with(pick(phones.length), anyPhone()),
    (phones) => phones.toSpliced(pick(phones.length), 1),
    (phones) => phones.toSpliced(pick(phones.length + 1), 0, anyPhone()),
    (phones) => {
      const at = pick(phones.length - 1);
      return phones.toSpliced(at, 2, ...phones.slice(at, at + 2).reverse());
    },
  ];

  const copy = [...entries];
  const corrupted = new Set<Entry>();
  while (corrupted.size < Math.min(count, entries.length)) {
    const index = pick(entries.length);
    const entry = copy[index];
    const phones = slips[pick(slips.length)](entry.phones);
    if (corrupted.has(entry) || phones.length === 0 || phones.join(" ") === entry.phones.join(" ")) continue;
    copy[index] = { ...entry, phones };
    corrupted.add(copy[index]);
  }
  return { entries: copy, corrupted };
}
