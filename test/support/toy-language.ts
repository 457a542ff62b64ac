import fc from "fast-check";

const SYLLABLES = "ca ce ci co sa se si so ta te ti ro ra ma mi no xa ne la li lo po pe".split(" ");

/** c is soft before e and i, s is voiced between vowels, x is two phones, and a final e is silent. */
export function toyPhones(word) {
  const spoken = word
    .replace(/(?<=[aeio])s(?=[aeio])/g, "z")
    .replace(/c(?=[ei])/g, "θ")
    .replaceAll("c", "k")
    .replaceAll("x", "ks")
    .replace(/e$/, "");
  return [...spoken];
}

export function toyWords(count, seed) {
  const word = fc.array(fc.constantFrom(...SYLLABLES), { minLength: 2, maxLength: 5 }).map((parts) => parts.join(""));
  return [...new Set(fc.sample(fc.noBias(word), { numRuns: count, seed }))];
}

export const entriesOf = (pairs) =>
  pairs.map(([word, phones], index) => ({
    word,
    phones: typeof phones === "string" ? phones.split(" ") : phones,
    file: "lexicon.tsv",
    line: index + 1,
  }));

export const toyLexicon = (count, seed) => entriesOf(toyWords(count, seed).map((word) => [word, toyPhones(word)]));

export const asTsv = (entries) => entries.map(({ word, phones }) => `${word}\t${phones.join(" ")}\n`).join("");

/** Phrases in which a final s is silent, except as z before a word that starts with a vowel. */
export function linkingPhrases(count, seed) {
  const stem = fc
    .array(fc.constantFrom("ma", "ti", "lo", "ra", "po"), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join(""));
  const word = fc.tuple(fc.constantFrom("", "a", "o"), stem, fc.constantFrom("", "s")).map((parts) => parts.join(""));
  const phrase = fc.tuple(fc.oneof(fc.constant("les"), word), word).map((words) => words.join(" "));
  const texts = fc.sample(fc.noBias(phrase), { numRuns: 2 * count, seed });
  return entriesOf(
    [...new Set(texts)]
      .slice(0, count)
      .map((text) => [text, [...text.replace(/s (?=[ao])/, "z").replace(/[s ]/g, "")]]),
  );
}

/** Distinct words that are made of one choice from each of `slots`. */
export function wordsOf(slots, count, seed) {
  const word = fc.tuple(...slots.map((slot) => fc.constantFrom(...slot))).map((parts) => parts.join(""));
  return [...new Set(fc.sample(fc.noBias(word), { numRuns: count, seed }))];
}
