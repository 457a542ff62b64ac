// A network has no queue and no word list beside it, so its states are the product of a machine's with what those hold.
import { isAlphabetic, type Spelling } from "../runtime/prepare.js";
import { COPY, INSERTION, OTHER, OTHER_PHONE } from "../runtime/table/format.js";
import type { NumberedMachine } from "./machines.js";

/** What the machine has read and not decided: a symbol, by its text only if that is unnamed; or a listed word's part. */
type Waiting = { symbol: string } | { isListed: true } | { phones: string[] };

export interface ProductState {
  state: number;
  queue: Waiting[];
  /** The last symbol that left the queue was of a listed word. */
  afterListed: boolean;
  /** Characters that may be the start of a listed word, and a stand-in for the one before them. */
  held: string[];
  before: " " | "a" | "0";
}

export const START: ProductState = { state: 0, queue: [], afterListed: false, held: [], before: " " };

export interface Input {
  text: string;
  isPhone?: boolean;
}

export interface Words {
  entries: Map<string, string[]>;
  beginnings: Set<string>;
}

const isDigit = (char: string): boolean => /\d/.test(char);

/** Gives a function that takes one symbol, or a line end, and gives the next state and the phones and copies written. */
export function createStepper(
  machine: NumberedMachine,
  { named }: Spelling,
  { entries, beginnings }: Words,
): (from: ProductState, input: Input) => [next: ProductState, output: string[]] {
  const isLetter = (char: string): boolean => named.has(char) && isAlphabetic(char);
  let now: ProductState;
  let output: string[];

  const write = (phones: string[]): void =>
    void output.push(...(machine.reversed ? phones.toReversed() : phones).filter(Boolean));

  function feed({ text, isPhone }: Input, isListed: boolean): void {
    const { queue } = now;
    const own = machine.classOf.get(text);
    if (text !== "\n") queue.push(isListed ? { isListed } : { symbol: own ? "" : text });
    const [target, units] = machine.arc(
      now.state,
      own ?? (machine.overPhones && (isPhone || isAlphabetic(text)) ? OTHER_PHONE : OTHER),
    );
    now.state = target;
    for (const [letters, phones] of units) {
      const [first = { symbol: "" }] = queue;
      if ("symbol" in first && !(letters === INSERTION && now.afterListed))
        write(letters ? phones.split(" ") : [phones === COPY ? first.symbol : phones]);
      if (letters === INSERTION) continue;
      now.afterListed = "isListed" in first;
      queue.splice(0, letters || 1);
      for (let [next] = queue; next && "phones" in next; [next] = queue) write((queue.shift() as typeof next).phones);
    }
  }

  /** Hands on the longest listed word at the start of what is held, or else one character, and reads the rest again. */
  function release(): void {
    const { held } = now;
    const endsWord = (length: number): boolean =>
      entries.has(held.slice(0, length).join("")) &&
      !isLetter(held[length]) &&
      !(isDigit(held[length]) && isDigit(held[length - 1]));
    let length = held.length - 1;
    while (length > 0 && !endsWord(length)) length--;
    const phones = length > 0 && entries.get(held.slice(0, length).join(""));
    if (phones && now.queue.every((waiting) => "isListed" in waiting)) write(phones);
    else if (phones) now.queue.push({ phones });
    const released = held.slice(0, length || 1);
    for (const text of released) feed({ text }, !!phones);
    const last = released[released.length - 1];
    now.before = isLetter(last) ? "a" : isDigit(last) ? "0" : " ";
    now.held = [];
    for (const char of held.slice(released.length)) take(char);
  }

  function take(char: string): void {
    const isInside = now.held.length === 0 && (now.before === "a" || (now.before === "0" && isDigit(char)));
    now.held = [...now.held, char];
    if (isInside || !beginnings.has(now.held.join(""))) release();
  }

  return (from, input) => {
    now = { ...from, queue: [...from.queue] };
    output = [];
    if (entries.size > 0) take(input.text);
    else feed(input, false);
    return [now, output];
  };
}
