import { readFileSync, statSync, writeFileSync } from "node:fs";

const SKELETON = "scripts/english/skeleton.bin";
const LIST = "rules/generated/english/words.tsv";
const TABLE = "compiled/english.fst";

const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Writes the English list and table, unless they are newer than their skeleton. */
export async function buildEnglish(): Promise<void> {
  if ([LIST, TABLE].every((file) => changedAt(file) > changedAt(SKELETON))) return;
  // The dictionary alone takes a moment to load.
  const { fillSkeleton } = await import("./skeleton.js");
  const { table, listed } = fillSkeleton(readFileSync(SKELETON));
  writeFileSync(LIST, listed.map(({ word, phones }) => `${word}\t${phones.join(" ")}\n`).join(""));
  writeFileSync(TABLE, table);
}

/** After a change to the rules, the compiler or the dictionary. */
export async function rebuildEnglish(): Promise<void> {
  const { deriveSkeleton } = await import("./derive.js");
  writeFileSync(SKELETON, deriveSkeleton());
  await buildEnglish();
}
