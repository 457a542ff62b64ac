import { APOSTROPHES, createWordKey, type Distinctions, type Entry, isJoiner } from "../lexicon/entry.js";
import { withoutStress } from "../lexicon/phones.js";
import { Trace } from "../runtime/formats/trace.js";
import { stageSteps } from "../runtime/run/stages.js";
import { readTable } from "../runtime/table/table.js";
import { inWebAssembly } from "../runtime/wasm.js";
import { Symbols } from "../support/numbering.js";

export const createWordSpeller = (kept: Distinctions): ((word: string) => string) => createWordKey(APOSTROPHES, kept);

/** How a model cuts words into the letters that it reads. It is stored with the model. */
export interface Lettering extends Distinctions {
  /** Letters are taken apart into their canonical parts. */
  decomposes: boolean;
  /** A table that rewrites each word first. Each of its phones, such as `ˈa`, is then one letter. */
  preprocess?: Uint8Array;
}

/** An alphabet is read by its parts when it is larger than this, and they are this many times fewer. */
const LARGE_ALPHABET = 60;
const SHRINKAGE = 1.6;

/** Scripts such as Hangul are taken apart, or most syllables would be unseen. */
export function shouldDecompose(entries: Entry[]): boolean {
  const whole = new Set<string>();
  for (const { word } of entries) for (const char of word) whole.add(char);
  const alphabet = createWordKey()([...whole].join(" "));
  const size = new Set(alphabet).size;
  return size > LARGE_ALPHABET && size > SHRINKAGE * new Set(alphabet.normalize("NFD")).size;
}

export function createLetterCutter(lettering: Lettering): (word: string) => string[] {
  const { decomposes, preprocess } = lettering;
  const keyOf = createWordSpeller(lettering);
  if (!preprocess) return (word) => [...(decomposes ? keyOf(word).normalize("NFD") : keyOf(word))];
  const table = readTable(preprocess);
  const trace = new Trace({ table, steps: stageSteps(table), wasm: inWebAssembly });
  return (word) => {
    trace.read(keyOf(word));
    return trace.phonesOf(0, trace.parts);
  };
}

/**
 * Gives a function from letters to their numbers in a model. A letter that the model has not seen is added to
 * `unknown`, and read as its base letter if that is known, or else left out. An unseen capital or joiner is not
 * unknown: it is read as it would be if the model did not keep it.
 */
export function createLetterFinder(
  model: Distinctions & { letters: string[] },
): (letters: string[], unknown: string[]) => number[] {
  const known = new Symbols(model.letters);
  const find = (letter: string): number | undefined =>
    known.find(letter) ?? (model.keepCase ? known.find(letter.toLowerCase()) : undefined);
  return (letters, unknown) => {
    const found: number[] = [];
    for (const letter of letters) {
      let id = find(letter);
      if (id === undefined && !isJoiner(letter)) {
        const plain = withoutStress(letter);
        id = find(plain);
        if (id === undefined && !unknown.includes(plain)) unknown.push(plain);
        id ??= find(plain.normalize("NFD").replace(/\p{M}/gu, ""));
      }
      if (id !== undefined) found.push(id);
    }
    return found;
  };
}
