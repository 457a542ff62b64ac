import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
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

export const readText = (path: string): string =>
  (path.endsWith(".gz") ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();

/**
 * Lower-case Greek words: those of a text, in its order, or without one those of dictionary-el. Not every peer reads
 * capitals or punctuation.
 */
export const greekWords = (textFile?: string): string[] =>
  (textFile ? readText(textFile) : dictionaryWords().join(" ")).toLowerCase().match(/[ΐά-ώ]+/g) ?? [];

/** The first lines, up to `megabytes`. No benchmark repeats its input: a second round would find every cell filled. */
export function firstLines(lines: string[], megabytes = Infinity): Buffer {
  const all = Buffer.from(`${lines.join("\n")}\n`);
  return all.subarray(0, all.lastIndexOf(10, Math.min(all.length, megabytes * 1e6)) + 1);
}
