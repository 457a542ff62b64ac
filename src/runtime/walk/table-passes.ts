import { NO_QUEUE } from "../constants.js";
import { createNumbering, memo, numberStates, remember } from "../memo.js";
import { isAlphabetic } from "../prepare.js";
import { COPY, INSERTION, OTHER, OTHER_PHONE } from "../table/format.js";
import type { Unit } from "../table/machine.js";
import type { Machine, Table } from "../table/table.js";
import { readWordList, type WordList } from "../table/word-list.js";
import { type Continues, inReadingOrder, type Pass, type PlainStep, plainPass } from "./pass.js";
import {
  flagsOf,
  GIVEN,
  IN_ENTRY,
  JOIN,
  LISTED,
  MORE,
  NEWLINE,
  NEXT,
  OVERRIDDEN,
  PHONE,
  textOf,
  tokenOf,
} from "./tokens.js";

/**
 * A machine decides late, so it comes with a queue of what it has read and not yet transcribed. This is what a symbol
 * does to that queue, or a unit that the machine writes. A symbol that the machine names is there only by its flags, so
 * states that the compiler merged stay merged, and there are few queues.
 *
 * The lines of a queue are the flags of the last symbol taken, the part of a phone that has been copied so far, and the
 * symbols that wait.
 */
export function moveQueue(
  machine: Machine,
  from: string,
  event: string | Unit,
  write: (token: string) => void,
): string {
  let [taken, copied, ...queue]: [number, string, ...string[]] = from.split("\n") as never;
  /** A listed word's own phones become ordinary ones here, and what the rules made of it is dropped. */
  const put = (flags: number, text: string): void => {
    if (text && (flags & GIVEN || !(flags & LISTED))) write(tokenOf(flags & LISTED ? PHONE : flags & ~MORE, text));
  };

  if (typeof event === "string") {
    const flags = flagsOf(event);
    // A given phone may overtake its own word's letters, which will write nothing. That spares a state for each entry.
    const waits = !(flags & GIVEN) || queue.some((waiting) => !(flagsOf(waiting) & flags & IN_ENTRY));
    if (waits && event !== NEWLINE) return `${from}\n${event}`;
    put(flags, textOf(event));
    write(NEXT);
    return waits ? NO_QUEUE : from;
  }

  const [letters, text] = event;
  const first = flagsOf(queue[0]);
  let left = letters === INSERTION ? 0 : letters || 1;
  if (!letters) {
    const char = text === COPY ? textOf(queue[0] ?? "") : text;
    copied = machine.reversed ? char + copied : copied + char;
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
  return [taken & IN_ENTRY, copied, ...queue].join("\n");
}

/** For each symbol that a machine reads of a token: the number of its event for the queue, and its class. */
export function symbolsOf(machine: Machine, token: string, eventOf: (event: string) => number): number[][] {
  const { overPhones, classOf } = machine;
  const flags = flagsOf(token);
  const text = textOf(token);
  return inReadingOrder(machine, overPhones ? [text] : [...text]).map((symbol, index, { length }) => [
    eventOf(tokenOf(index < length - 1 ? flags | MORE : flags, classOf.get(symbol) ? "" : symbol)),
    classOf.get(symbol) ?? (overPhones && (flags & PHONE || isAlphabetic(symbol)) ? OTHER_PHONE : OTHER),
  ]);
}

/** A state is the machine's own, plus its count of states times the number of the queue. */
function machinePass(machine: Machine): Pass {
  const open: Pass["open"] = ([, tokens], encode, cells) => {
    const { stateCount: states, arc } = machine.decodeArcs();
    // As an event, a symbol has a number from 0 up, and unit u has ~u.
    const [eventOf, events] = createNumbering<string>();
    const move = remember(
      cells,
      numberStates(NO_QUEUE, (queue, event, output) =>
        moveQueue(machine, queue, event < 0 ? machine.unitList[~event] : events[event], encode(output)),
      ),
    );
    const symbols = memo((token) => symbolsOf(machine, token, eventOf));
    const stack: number[] = [];
    return numberStates(0, (from, id, output) => {
      const token = tokens[id];
      let state = from % states;
      let queue = (from / states) | 0;
      // The machine does not read a given phone.
      if (flagsOf(token) & GIVEN) queue = move(queue, eventOf(token), output);
      else {
        for (const symbol of symbols(token)) {
          if (token !== NEWLINE) queue = move(queue, symbol[0], output);
          state = arc(state, symbol[1], stack);
          while (stack.length) queue = move(queue, ~(stack.pop() as number), output);
        }
      }
      // A line end comes after all that it decides.
      return token === NEWLINE ? move(queue, eventOf(token), output) : state + states * queue;
    });
  };
  return { ...machine, open };
}

export const endsInDigit = (text: string): boolean => /\d$/.test(text);

type Found = ReturnType<WordList>;

/**
 * Tokens that may be the start of an entry; their text, and what the list has for it; and the longest entry among them
 * that ends at a word edge, with its count of tokens. Only one way leads to each such state, so none is made twice.
 */
type Held = [items?: string[], text?: string, entry?: Found, phones?: Found, length?: number];

/**
 * Finds the leftmost, longest entries of a list between word edges. It gives their tokens the flag, and writes their
 * phones after them.
 *
 * Where nothing is held, the state is "a" after a letter, "0" after a digit, or empty.
 */
export function wordPass(list: WordList, flag: number, continues: Continues): Pass {
  const step: PlainStep<Held | string> = (from, token, write) => {
    let [items = [], text = "", entry, phones, length = 1]: Held = typeof from === "string" ? [] : from;
    // A character that a user's entry has taken matches nothing.
    const char = flagsOf(token) & OVERRIDDEN ? "\n" : textOf(token);
    if (entry && !continues(char, text) && !(endsInDigit(char) && endsInDigit(text))) {
      phones = entry;
      length = items.length;
    }
    items = [...items, token];
    text += char;
    entry = from === "a" || (from === "0" && endsInDigit(token)) ? undefined : list(text);
    if (entry !== undefined) return [items, text, entry, phones, length];

    return items.reduce<Held | string>((state, item, at) => {
      if (at >= length) return step(state, item, write);
      write(phones ? tokenOf(flagsOf(item) | flag, textOf(item)) : item);
      if (at === length - 1) for (const phone of phones ?? []) write(tokenOf(PHONE | GIVEN | flag, phone));
      write(at === length - 1 ? NEXT : JOIN);
      return continues(textOf(item)) ? "a" : endsInDigit(item) ? "0" : "";
    }, "");
  };
  return { ...plainPass(step), continues };
}

export const tablePasses = ({ machines, spelling }: Table): Pass[] =>
  machines.flatMap((machine) =>
    machine.wordList
      ? [
          {
            ...wordPass(readWordList(machine.wordList), LISTED, (text, word) => {
              // An earlier stage may have written a phone of several characters, of which one touches the word.
              const char = [...text].at(word ? 0 : -1) ?? "";
              return spelling.named.has(char) && isAlphabetic(char);
            }),
            coded: machine.wordList,
          },
          machinePass(machine),
        ]
      : machinePass(machine),
  );
