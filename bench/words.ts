import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { dictionaryWords } from "../scripts/data.js";

export const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A seeded generator of numbers in [0, 1). */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/**
 * Lower-case Greek words: those of a text, in its order, or without one a seeded draw from dictionary-el. Not every
 * peer reads capitals or punctuation.
 */
export function greekWords(textFile?: string): string[] {
  const greek = (text: string): string[] => text.toLowerCase().match(/[ΐά-ώ]+/g) ?? [];
  if (textFile) return greek(readFileSync(textFile, "utf8"));
  const all = dictionaryWords();
  const random = seeded(1);
  return Array.from({ length: 50_000 }, () => greek(all[Math.floor(random() * all.length)])).flat();
}

/** The lines, repeated whole until they fill `megabytes`. */
export function repeatTo(lines: string[], megabytes: number): Buffer {
  const block = Buffer.from(`${lines.join("\n")}\n`);
  return Buffer.concat(Array(Math.ceil((megabytes * 1e6) / block.length)).fill(block));
}
