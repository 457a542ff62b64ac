// Britfone in the phones of rules/british/british.g2p.
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { isVowel } from "../english/phones.js";

const SIGNS: Record<string, string> = { ɐ: "ʌ", g: "ɡ", tʃ: "t͡ʃ", dʒ: "d͡ʒ" };

/** An unstressed i before a vowel is written as the American table does, and a final r of the spelling gets its ɹ. */
function convert({ word, phones: written }: Entry): string[] {
  const phones = written.flatMap((phone, at) => {
    const next = written[at + 1] ?? "";
    if (phone === "ɪə" && next !== "ɹ" && written.slice(0, at).some(isVowel)) return ["i", "ə"];
    return phone === "ɪ" && isVowel(next) ? "i" : phone.replace(/ɐ|g|tʃ|dʒ/, (sign) => SIGNS[sign]);
  });
  return /rr?e?$/.test(word) && /(ə|[ɑɔɜ]ː)$/.test(phones.at(-1) ?? "") ? [...phones, "ɹ"] : phones;
}

/** Each word with its pronunciations, in the dictionary's order. */
export function readBritfone(entries: Entry[]): Map<string, string[][]> {
  const words = groupByWord(
    entries.filter(({ word }) => /^[a-z][a-z'-]*[a-z]$/.test(word)),
    (word) => word,
  );
  return new Map([...words].map(([word, variants]) => [word, variants.map(convert)]));
}
