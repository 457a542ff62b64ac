// Decides, by its spelling alone, whether a word is English and what it is made of.
import type { ForeignData } from "./data.js";
import { HEAD } from "./scanner.js";

export interface EnglishWord {
  /** What the English table reads, each alone; or the language's own phones for the whole. */
  parts: string[];
  said?: string[];
  /** The language's table knows it so, and not in pieces: `email` for `e-mail`, `youtube` for `YouTube`. */
  spelling?: string;
  /** The phones of the language's ending. */
  ending?: string[];
  /** The rest of a closed compound, which is the language's own. */
  rest?: string;
  /** It is listed or in CamelCase, and so is no abbreviation that a normalizer may know better. */
  isCertain: boolean;
}

export interface Chooser {
  /** For a word without hyphens. */
  word(word: string): EnglishWord | undefined;
  /** For the pieces of a word with hyphens, if they are English together. */
  chain(pieces: string[]): EnglishWord | undefined;
  /** For a word that stands beside an English one. */
  neighbour(word: string): EnglishWord | undefined;
}

const LONGEST_WORD = 48;
const SHORTEST_STEM = 4;
const SHORTEST_REST = 4;

/** `iPhone` is i and Phone, and `ChatGPT` is Chat and GPT. `McDonald` is one part. */
const PART = /ˈ?(?:Ma?c(?=Do|[GKL])|Mc|O'(?=[A-Z]))?(?:[A-Z]?[a-z][a-z']*|[A-Z]+(?![a-z]))/g;
const partsOf = (word: string): string[] => word.match(PART) ?? [];
const isSayable = (part: string): boolean => part.length > 1 && /[aeiouy]/i.test(part);
export const isAcronym = (part: string): boolean => /^[A-Z]{2,}$/.test(part);

const anyOf = (patterns: string[]): RegExp => new RegExp(patterns.join("|") || "[]");

/** What the tables know of a word in lower case. They are asked last, since a first answer is costly. */
export interface Knowledge {
  /** If the language's table does not, every Latin word is English. */
  readsLatin: boolean;
  /** The language's own table lists the word. */
  isListed(word: string): boolean;
  /** The English table lists the word, or the parts that it is made of. */
  isEnglish(word: string): boolean;
}

export function createChooser(data: ForeignData, { readsLatin, isListed, isEnglish }: Knowledge): Chooser {
  const cues = anyOf(data.cues);
  const native = new Set(data.native);
  const nativeShapes = anyOf(
    data.native.flatMap((word) => (word.includes("*") ? `^${word.replaceAll("*", ".*")}$` : [])),
  );
  const isNative = (key: string): boolean => native.has(key) || nativeShapes.test(key) || isListed(key);
  /** A cue alone would also take a loan with the language's own ending, and the names of other languages. */
  const hasCue = (key: string): boolean =>
    isSayable(key) && (readsLatin ? cues.test(`#${key}#`) && !isNative(key) && isEnglish(key) : !isNative(key));

  /** A letter with a mark belongs to the language, if that reads Latin at all. */
  const plain = (word: string): string | undefined => {
    const letters = readsLatin ? word : word.normalize("NFD").replace(/[\u0300-\u036f\u00ad]/g, "");
    return letters.length <= LONGEST_WORD && /^[A-Za-z']+$/.test(letters) ? letters : undefined;
  };

  function fromList(key: string): EnglishWord | undefined {
    const [said, reading] = [data.said.get(key), data.english.get(key)];
    if (said) return isListed(key) ? undefined : { parts: [], said, isCertain: true };
    return reading && !isNative(key) ? { parts: partsOf(reading), isCertain: true } : undefined;
  }

  /** A final e may fall before the ending, as in Swedish `googla`. */
  function withEnding(key: string): EnglishWord | undefined {
    for (const [letters, ending] of data.endings) {
      const stem = key.slice(0, -letters.length);
      const isSyllable = /^[aeiou]/.test(letters);
      if (!key.endsWith(letters) || stem.length < SHORTEST_STEM + Number(isSyllable)) continue;
      const found = fromList(stem) ?? (isSyllable ? fromList(`${stem}e`) : undefined);
      if (found) return isNative(key) ? undefined : { ...found, ending };
    }
    return undefined;
  }

  function asCompound(word: string): EnglishWord | undefined {
    const key = word.toLowerCase();
    for (let end = Math.min(key.length - SHORTEST_REST, LONGEST_WORD); end >= HEAD; end--) {
      const found = fromList(key.slice(0, end));
      if (found) return isNative(key) ? undefined : { ...found, rest: word.slice(end) };
    }
    return undefined;
  }

  /** A common noun loses the language's ending first. A name keeps all its letters. */
  function byCue(word: string, key: string): EnglishWord | undefined {
    const [letters = "", ending] = [...data.endings].find(([letters]) => key.endsWith(letters)) ?? [];
    const stem = key.slice(0, key.length - letters.length);
    const isInflected = ending && word === key && !stem.endsWith(letters[0]) && cues.test(`#${stem}#`);
    if (isInflected) return !isNative(key) && hasCue(stem) ? { parts: [stem], ending, isCertain: false } : undefined;
    return hasCue(key) ? { parts: [key], isCertain: false } : undefined;
  }

  /** One English part is enough, or two that are English beside others, or the i or e of a product's name. */
  function byParts(parts: string[]): EnglishWord | undefined {
    const keys = parts
      .filter((part) => part.length > 2 && isSayable(part) && !isAcronym(part))
      .map((part) => part.toLowerCase());
    const isName =
      keys.some((key) => data.english.has(key) || hasCue(key)) ||
      (keys.length > 0 &&
        parts.every((part) => /^[ie]$/.test(part) || isAcronym(part) || data.beside.has(part.toLowerCase()))) ||
      (parts[0] === "i" && (keys.length > 0 || isAcronym(parts[1])));
    return isName ? { parts, isCertain: true } : undefined;
  }

  function word(written: string): EnglishWord | undefined {
    const letters = plain(written);
    if (!letters) return data.compounds ? asCompound(written) : undefined;
    const [key, parts] = [letters.toLowerCase(), partsOf(letters)];
    const listed = fromList(key) ?? withEnding(key);
    if (listed) return listed;
    if (parts.length > 1 && data.english.has(key)) return { parts: [], spelling: key, isCertain: true };
    if (parts.length > 1) return isNative(key) ? undefined : byParts(parts);
    return (data.compounds ? asCompound(letters) : undefined) ?? byCue(letters, key);
  }

  function neighbour(written: string): EnglishWord | undefined {
    const key = written.toLowerCase();
    return data.beside.has(key) && !isAcronym(written) ? { parts: [key], isCertain: true } : undefined;
  }

  function chain(pieces: string[]): EnglishWord | undefined {
    const key = plain(pieces.join(""))?.toLowerCase();
    if (key && data.english.has(key) && isListed(key))
      return isListed(pieces.join("-").toLowerCase()) ? undefined : { parts: [], spelling: key, isCertain: true };
    const listed = key && (fromList(key) ?? withEnding(key));
    if (!key || listed) return listed || undefined;
    const found = pieces.map((piece) => (isAcronym(piece) ? undefined : word(piece)));
    const words = pieces.map((piece, index) => {
      const isInitial = index === 0 && piece.length === 1;
      return found[index] ?? (isInitial ? { parts: [piece], isCertain: false } : neighbour(piece));
    });
    const isPlain = (each?: EnglishWord, index = 0): boolean =>
      !!each && !each.said && !each.rest && (!each.ending || index === pieces.length - 1);
    if (!found.some(Boolean) || !words.every(isPlain) || isNative(key)) return undefined;
    return { parts: words.flatMap((each) => each?.parts ?? []), ending: words.at(-1)?.ending, isCertain: true };
  }

  return { word, chain, neighbour };
}
