import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Data } from "../../scripts/data.js";
import { evaluate, type WrongWord } from "../../src/evaluate/evaluate.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { type Pronouncer, tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";

/** Each has a `.train.tsv` and a `.dev.tsv` in the data folder. */
export const LEXICONS = ["el/lexicon", "sv/lexicon", "pt/lexicon", "fr/lexicon"];

export const sharedTaskSets = ({ folder }: Data): string[] =>
  readdirSync(join(folder, "sigmorphon2020"))
    .filter((file) => file.endsWith(".train.tsv"))
    .sort()
    .map((file) => `sigmorphon2020/${file.replace(".train.tsv", "")}`);

export interface Score {
  words: number;
  wrong: WrongWord[];
  wer: number;
}

export const fromTable = ({ bytes }: { bytes: Uint8Array }): Pronouncer => tablePronouncer(load(bytes));

/** A word is right if it equals any of its variants, stress aside. */
export function score(pronouncer: Pick<Pronouncer, "pronounce">, entries: Entry[]): Score {
  const { words, wrong, wer } = evaluate(pronouncer, entries, { ignoreStress: true });
  return { words, wrong, wer: wer.rate };
}
