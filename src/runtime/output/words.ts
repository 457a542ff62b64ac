import { UnknownLetterError } from "../errors.js";
import { isAlphabetic, prepare } from "../prepare.js";
import type { Table } from "../table/table.js";
import { countCodePoints } from "../utf8.js";
import type { CheckedOptions } from "./options.js";
import type { Token } from "./tokens.js";

/** Some letters of a word and the phones that they gave. */
export interface WordPart {
  /** As the rules read them: in NFC and lower case, and folded. */
  letters: string;
  start: number;
  end: number;
  phones: string[];
  /** No rule takes these letters. They are copied, as one phone, unless unknown letters are dropped. */
  unknown?: true;
}

export interface Word {
  /** The source from `start` to `end`. */
  text: string;
  start: number;
  end: number;
  phones: string[];
  parts: WordPart[];
}

/** Gives a function from a token of the kind "word" to its phones. `restyle` is for those that the table has not had. */
export function createWordMaker(
  { spelling, machines }: Table,
  { lexicon = [], unknown = "keep", onUnknown }: CheckedOptions,
  restyle: (phones: readonly string[]) => string[],
): (token: Token) => Word {
  const listed = new Map<string, string[]>();
  for (const { word, phones } of lexicon) {
    const key = prepare(spelling, word).trim().toLowerCase();
    if (!listed.has(key)) listed.set(key, restyle(phones));
  }

  const report = ({ text, start, line, column }: Token, char: string, offset: number): void => {
    const letter = { char, offset, line, column: column + countCodePoints(text.slice(0, offset - start)) + 1 };
    onUnknown?.(letter);
    if (unknown === "refuse") throw new UnknownLetterError(letter);
  };

  return (token) => {
    const { text, start, end, units } = token;
    const spelled = listed.size > 0 ? units.map(({ letters }) => letters).join("") : "";
    const own = listed.get(spelled.toLowerCase());
    if (own && spelled)
      return { text, start, end, phones: [...own], parts: [{ letters: spelled, start, end, phones: [...own] }] };

    const parts: WordPart[] = [];
    const phones: string[] = [];
    units.forEach((unit, index) => {
      const stop = units[index + 1]?.at ?? end;
      const last = parts[parts.length - 1];
      if (unit.phones)
        parts.push({
          letters: unit.letters,
          start: unit.at,
          end: stop,
          phones: machines.length > 1 ? restyle(unit.phones) : [...unit.phones],
        });
      else if (last?.unknown) {
        last.letters += unit.letters;
        last.end = stop;
      } else parts.push({ letters: unit.letters, start: unit.at, end: stop, phones: [], unknown: true });
      if (!unit.phones && (onUnknown || unknown === "refuse") && isAlphabetic(unit.letters))
        report(token, unit.letters, unit.at);
    });
    for (const part of parts) {
      if (part.unknown && unknown !== "drop") part.phones.push(part.letters);
      for (const phone of part.phones) phones.push(phone);
    }
    return { text, start, end, phones, parts };
  };
}
