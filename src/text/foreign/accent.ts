// From English spelling to a language's own phones: the English table, and then the language's table of its accent.
import { configure } from "../../runtime/configure.js";
import type { Model } from "../../runtime/model.js";
import { bare } from "./data.js";
import { isVowel, lettersOfPhones } from "./letters.js";

/** Gives a function from words to the phones of each, as the table reads it alone. */
export function createReader(model: Model): (words: string[]) => string[][] {
  const { transcribe } = configure(model, { format: "phones", punctuation: false });
  return (words) =>
    transcribe(words.join("\n"))
      .split("\n")
      .map((line) => line.match(/[^\s|]+/g) ?? []);
}

/** Every part has a stress, even if it is a function word, and only the main part has a main one. */
function withOneStress(phones: string[], isMain: boolean): string[] {
  const candidates = [/ˈ/, /ˌ/].map((mark) => phones.findIndex((phone) => mark.test(phone)));
  const stressed = [...candidates, phones.findIndex(isVowel)].find((index) => index >= 0);
  return phones.map((phone, index) =>
    index === stressed ? (isMain ? "ˈ" : "ˌ") + bare(phone) : phone.replace("ˈ", "ˌ"),
  );
}

/**
 * Gives a function from the parts of one word to its phones. The stress is on the part that starts with `ˈ`, or else on
 * the first. The accent reads each English phone with its letters in capitals: `ˈæApPPəlLE`.
 */
export function createAccent(readEnglish: (word: string) => string[], accent: Model): (parts: string[]) => string[] {
  const readAccent = createReader(accent);
  return (parts) => {
    const main = Math.max(
      0,
      parts.findIndex((part) => part.startsWith("ˈ")),
    );
    const words = parts.map((part) => part.replace("ˈ", "").toLowerCase());
    const spelled = words.flatMap((word, index) => {
      const phones = readEnglish(word);
      const letters = lettersOfPhones(word.replace(/[^a-z]/g, ""), phones);
      return withOneStress(phones, index === main).map((phone, at) => phone + letters[at].toUpperCase());
    });
    return readAccent([spelled.join("")])[0];
  };
}
