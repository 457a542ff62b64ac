// An English word in the letters of the language, or nothing if its table says the word well enough as it is written.
import { type EnglishWord, isAcronym } from "./choose.js";
import type { Speller } from "./speller.js";

/** Two parts make one word, as in `PowerPoint`. More are said one by one. */
const MOST_JOINED = 2;
/** If a common noun that we do not list has so many phones, the table may differ in one: it has likely learnt the loan. */
const SHORTEST_NEAR = 5;

export interface Means {
  speller: Speller;
  /** The language's phones for the parts of one word. */
  say(parts: string[]): string[];
  /** What the normalizer makes of a part in capitals. */
  normalize(acronym: string): string;
}

export function respell(source: string, word: EnglishWord, { speller, say, normalize }: Means): string | undefined {
  const { parts, said, ending = [], rest = "", spelling, isCertain } = word;
  if (spelling) return spelling;
  if (parts.length > MOST_JOINED || parts.some(isAcronym)) {
    const phonesOf = (part: string, index: number): string[] => [
      ...say([part]),
      ...(index < parts.length - 1 ? [] : ending),
    ];
    return parts
      .map((part, index) => (isAcronym(part) ? normalize(part) : speller.spell(phonesOf(part, index))))
      .join(" ");
  }
  const phones = [...(said ?? say(parts)), ...ending];
  if (phones.length === 0) return undefined;
  const written = source.slice(0, source.length - rest.length).replace(/['’]/, "");
  const slips = !isCertain && source === source.toLowerCase() && phones.length >= SHORTEST_NEAR ? 1 : 0;
  if (!speller.says(written, phones, slips)) return speller.spell(phones) + (rest && `-${rest}`);
  // An edit that changes nothing still keeps a normalizer from cutting a word in CamelCase.
  return /.[A-Z'’]/.test(source) ? written + rest : undefined;
}
