import { isAlphabetic } from "../prepare.js";
import { COPY, INSERTION, OTHER, OTHER_PHONE } from "../table/format.js";
import type { Machine, Table } from "../table/table.js";
import type { WordList } from "../table/word-list.js";
import {
  flagsOf,
  GIVEN,
  inReadingOrder,
  JOIN,
  LISTED,
  NEWLINE,
  NEXT,
  OVERRIDDEN,
  type Pass,
  PHONE,
  textOf,
  tokenOf,
} from "./pass.js";

const IN_ENTRY = LISTED | OVERRIDDEN;
/** On a character that waits in a machine: more of its phone follows. */
const MORE = 16;

/**
 * A machine decides late, so its state comes with a queue of what it has read and not yet transcribed. A character
 * that the machine names is there only by its flags: states that the compiler merged stay merged.
 *
 * The lines of a state are the machine's state, the flags of the last character taken, the part of a phone that has
 * been copied so far, and the queue.
 */
export function machinePass(machine: Machine): Pass {
  const { reversed, overPhones, classes, arc } = machine;
  const step: Pass["step"] = (from, token, write) => {
    let [state, taken, copied = "", ...queue]: [number, number, string, ...string[]] = from.split("\n") as never;
    /** A listed word's own phones become ordinary ones here, and what the rules made of it is dropped. */
    const put = (flags: number, text: string): void => {
      if (text && (flags & GIVEN || !(flags & LISTED))) write(tokenOf(flags & LISTED ? PHONE : flags & ~MORE, text));
    };
    const flags = flagsOf(token);

    if (flags & GIVEN) {
      // It may overtake its own word's letters, which will write nothing. That spares a state for each entry.
      if (queue.some((waiting) => !(flagsOf(waiting) & flags & IN_ENTRY))) return `${from}\n${token}`;
      put(flags, textOf(token));
      write(NEXT);
      return from;
    }

    inReadingOrder(machine, overPhones ? [textOf(token)] : [...textOf(token)]).forEach((symbol, index, { length }) => {
      const symbolClass =
        classes.get(symbol) ?? (overPhones && (flags & PHONE || isAlphabetic(symbol)) ? OTHER_PHONE : OTHER);
      const { target, units } = arc(state | 0, symbolClass);
      const keepsText = symbolClass === OTHER || (overPhones && symbolClass === OTHER_PHONE);
      state = target;
      if (token !== NEWLINE) queue.push(tokenOf(index < length - 1 ? flags | MORE : flags, keepsText ? symbol : ""));

      for (const { letters, text } of units) {
        const first = flagsOf(queue[0]);
        let left = letters === INSERTION ? 0 : letters || 1;
        if (!letters) {
          const char = text === COPY ? textOf(queue[0] ?? "") : text;
          copied = reversed ? char + copied : copied + char;
        }
        if (letters || !(first & MORE)) {
          put(first, copied);
          copied = "";
        }
        if (letters) {
          const shared = left ? queue.slice(0, left).reduce((all, item) => all & flagsOf(item), first) : taken | first;
          for (const phone of inReadingOrder(machine, text.split(" "))) put((shared & IN_ENTRY) | PHONE, phone);
        }
        while (queue.length && (left || flagsOf(queue[0]) & GIVEN)) {
          const item = queue.shift() as string;
          taken = flagsOf(item);
          if (taken & GIVEN) put(taken, textOf(item));
          else left--;
          if (!(taken & MORE)) write(left ? JOIN : NEXT);
        }
      }
    });
    if (token !== NEWLINE) return [state, taken & IN_ENTRY, copied, ...queue].join("\n");
    write(token);
    write(NEXT);
    return "";
  };
  return { ...machine, step };
}

const isDigit = (text: string): boolean => /\d/.test(text);
const WORD_LIST_SIZE = 1 << 17;

/**
 * Finds the leftmost, longest entries of a list between word edges. It gives their tokens the flag, and writes their
 * phones after them. `continues` tells whether a character beside a word is part of it.
 *
 * The first line of a state is "a" after a letter, "0" after a digit, or empty. The others are tokens that may be
 * the start of an entry.
 */
export function wordPass(list: WordList, flag: number, continues: (char: string, word?: string) => boolean): Pass {
  const step: Pass["step"] = (from, token, write) => {
    let [before, ...held] = from.split("\n");
    held.push(token);
    while (held.length) {
      let phones: ReturnType<WordList>;
      let length = 1;
      if (before !== "a" && !isDigit(before && textOf(held[0]))) {
        // A character that a user's entry has taken matches nothing.
        const texts = held.map((item) => (flagsOf(item) & OVERRIDDEN ? "\n" : textOf(item)));
        if (list(texts.join("")) !== undefined) return ["", ...held].join("\n");
        for (let end = held.length; !phones && --end; ) {
          const word = texts.slice(0, end).join("");
          const next = texts[end];
          phones = continues(next, word) || (isDigit(next) && isDigit(texts[end - 1])) ? undefined : list(word);
          if (phones) length = end;
        }
      }
      for (const item of held.splice(0, length)) {
        const text = textOf(item);
        write(phones ? tokenOf(flagsOf(item) | flag, text) : item);
        if (--length === 0) for (const phone of phones ?? []) write(tokenOf(PHONE | GIVEN | flag, phone));
        write(length ? JOIN : NEXT);
        before = continues(text) ? "a" : isDigit(text) ? "0" : "";
      }
    }
    return before;
  };
  return { step, states: WORD_LIST_SIZE };
}

export const tablePasses = ({ machines, spelling }: Table, passOf = machinePass): Pass[] =>
  machines.flatMap((machine) =>
    machine.words
      ? [
          wordPass(machine.words, LISTED, (text, word) => {
            // An earlier stage may have written a phone of several characters, of which one touches the word.
            const char = [...text].at(word ? 0 : -1) ?? "";
            return spelling.named.has(char) && isAlphabetic(char);
          }),
          passOf(machine),
        ]
      : passOf(machine),
  );
