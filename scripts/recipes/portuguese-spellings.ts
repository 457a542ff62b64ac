// Other ways in which known words are spelled.
import { type Lexicon, unaccented } from "./portuguese-inflections.js";

/** The spelling before 1990 has a silent c or p after an open vowel: acção, director, óptimo. */
const SILENT = /(?<=[aeoáéó])[cp](?=[tç]|c[ií])/g;

/** The attested spellings from before the reform, with the phones of today's. */
export function oldSpellings(known: Lexicon, attested: Set<string>): Lexicon {
  return new Map(
    [...attested].flatMap((word) => {
      const phones = known.has(word) ? undefined : known.get(word.replace(SILENT, ""));
      return phones ? [[word, phones]] : [];
    }),
  );
}

/**
 * Common words as capitals are often typed, where that is no other word: without the accent on the first letter
 * (Africa), or without any if that spelling is attested (POSSIVEL).
 */
export function unaccentedSpellings(known: Lexicon, attested: Set<string>): Lexicon {
  const spellings: Lexicon = new Map();
  for (const word of attested) {
    const phones = known.get(word);
    const plain = word.normalize("NFD").replace(/\p{M}/gu, "");
    const forms = [unaccented(word[0]) + word.slice(1), ...(attested.has(plain) ? [plain] : [])];
    const isVerb = attested.has(`${plain.slice(0, -1)}ar`) && plain[0] === word[0];
    for (const form of forms)
      if (phones && !isVerb && !known.has(form) && !spellings.has(form)) spellings.set(form, phones);
  }
  return spellings;
}
