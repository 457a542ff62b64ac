// Finds the English words of a line, as it was written.
import { type Chooser, type EnglishWord, isAcronym } from "./choose.js";
import { remembering } from "./memory.js";
import type { Scanner } from "./scanner.js";

export interface Found {
  start: number;
  end: number;
  word: EnglishWord;
}

const HYPHENS = /[-\u2010\u2011]/;
const CLITIC = /['’](?:s|t|m|d|re|ll|ve)(?![A-Za-zÀ-ɏ])/y;
const NAME_AFTER = /[ \u00a0]((?:(?:of|and|the) )?[A-Z][a-z]+)(?![-A-Za-zÀ-\u036f'’])/y;
const NAME_BEFORE = /(?<=(?<![-A-Za-zÀ-\u036f])([A-Z][a-z]+)[ \u00a0])/y;

/** Whether the signs that touch a word make it part of a mail or web address. */
const ADDRESS_BEFORE = /(?<=(?:\w@|:\/\/|www\.|\w\.[a-z]{2,6}\/)\S{0,256}|[\w-]\.(?=[a-z]))/y;
const ADDRESS_AFTER = /[\w.+-]{0,64}(?:@\w|\.[a-z]{2}|:\/\/)/y;

function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(line);
}

export function createFinder(scanner: Scanner, chooser: Chooser): (line: string) => Found[] {
  /** The English words of what the scanner found, with places from its start. */
  const wordsIn = remembering((token): Found[] => {
    const pieces = token.split(HYPHENS);
    const whole = pieces.length > 1 && chooser.chain(pieces);
    if (whole) return [{ start: 0, end: pieces.join("-").length, word: whole }];
    let end = -1;
    return pieces.flatMap((piece) => {
      const [start, word] = [end + 1, chooser.word(piece)];
      end = start + piece.length;
      return word ? { start, end, word } : [];
    });
  });

  const isInAddress = (line: string, start: number, end: number): boolean =>
    !!(matchAt(ADDRESS_BEFORE, line, start) || matchAt(ADDRESS_AFTER, line, end));

  /** The words of a name that are English beside another: `Times` in `New York Times`. */
  function addNeighbours(found: Found[], line: string): void {
    const first = found.length - 1;
    for (let name = matchAt(NAME_BEFORE, line, found[first].start); name; ) {
      const [end, word] = [found[first].start - 1, chooser.neighbour(name[1])];
      if (!word || end <= (found[first - 1]?.end ?? 0)) break;
      found.splice(first, 0, { start: end - name[1].length, end, word });
      name = matchAt(NAME_BEFORE, line, found[first].start);
    }
    for (let end = found[found.length - 1].end; ; ) {
      const names = matchAt(NAME_AFTER, line, end)?.[1].split(" ") ?? [];
      const words = names.map((name) => chooser.word(name) ?? chooser.neighbour(name));
      if (names.length === 0 || isInAddress(line, end + 1, end + 1)) return;
      if (!words.every((word) => word !== undefined)) return;
      for (const [index, word] of words.entries()) {
        const start = end + 1;
        end = start + names[index].length;
        found.push({ start, end, word });
      }
    }
  }

  /** `McDonald's` and `don't` are read whole. */
  function withClitic({ start, end, word }: Found, line: string): Found {
    const clitic = word.parts.length === 0 || word.ending || word.rest ? undefined : matchAt(CLITIC, line, end)?.[0];
    if (!clitic) return { start, end, word };
    const parts = word.parts.with(-1, `${word.parts.at(-1)}'${clitic.slice(1)}`);
    return { start, end: end + clitic.length, word: { parts, isCertain: true } };
  }

  return (line) => {
    const found: Found[] = [];
    for (let at = 0; scanner.next(line, at); at = Math.max(scanner.end, found.at(-1)?.end ?? 0)) {
      const { start, end } = scanner;
      const words = wordsIn(line.slice(start, end));
      if (words.length === 0 || isInAddress(line, start, end)) continue;
      for (const each of words)
        found.push(withClitic({ ...each, start: start + each.start, end: start + each.end }, line));
      const text = line.slice(start, end);
      if (words[0].end === text.length && text !== text.toLowerCase() && !isAcronym(text)) addNeighbours(found, line);
    }
    return found;
  };
}
