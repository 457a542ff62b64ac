// Passes over the lines of UTF-8 in which the scanner would find no token, so that they need not be decoded. It is an
// automaton over bytes, which costs one look-up a byte. Each arc is worked out on first use, by asking the scanner.
import type { Rewriter } from "../../runtime/output/rewrite.js";
import { decodeAt, INVALID } from "../../runtime/utf8.js";
import type { Scanner } from "./scanner.js";

/** The word so far, the punctuation mark after it, and the first bytes of the next character. */
type State = [word: string, mark: string, bytes: number[]];

const UNKNOWN = 0;
/** The line may have a token, or has a carriage return or a damaged character. */
const STOP = 1;
const START = 2;
/** Past this many states, new arcs stop. That is only slower. */
const MAX_STATES = 4096;
const LINE_FEED = 10;
/** Stands for every word that no rule starts with. */
const ANY_WORD = "ªª";

export function createLineSkipper(scanner: Scanner, firstWords: string[]): Rewriter["skipPlainLines"] {
  const prefixes = new Set(firstWords.flatMap((word) => [...word].map((_, at) => word.slice(0, at + 1))));
  const arcs = new Uint16Array(MAX_STATES << 8);
  const states: State[] = [];
  const numbers = new Map<string, number>();

  function numberOf(...state: State): number {
    const key = JSON.stringify(state);
    if (!numbers.has(key) && START + states.length < MAX_STATES) numbers.set(key, START + states.push(state) - 1);
    return numbers.get(key) ?? STOP;
  }

  const hasToken = (text: string, before: number): boolean => scanner.next(text, 0) && scanner.start < before;

  function afterChar(word: string, mark: string, char: string): number {
    if (/[\d\r]/.test(char) || char.length > 1) return STOP;
    const text = word + mark + char;
    // Whether a word is a token is known at a blank, or else two characters after it.
    if (mark || /\s/.test(char)) {
      return hasToken(text, text.length - 1) ? STOP : mark ? afterChar("", "", char) : START;
    }
    if (!scanner.isAlphanumeric(char, 0)) return numberOf(word, char, []);
    if (!word || prefixes.has(text)) return numberOf(text, "", []);
    return hasToken(ANY_WORD + text.slice(1), 1) ? STOP : numberOf(ANY_WORD, "", []);
  }

  function addArc(state: number, byte: number): number {
    const [word, mark, first] = states[state - START];
    const bytes = [...first, byte];
    const code = decodeAt(Uint8Array.from(bytes), 0, bytes.length);
    const next =
      code === INVALID
        ? STOP
        : code < 0
          ? numberOf(word, mark, bytes)
          : afterChar(word, mark, String.fromCodePoint(code));
    arcs[(state << 8) | byte] = next;
    return next;
  }

  numberOf("", "", []);
  return (bytes, from, end) => {
    let at = from;
    for (let state = START; at < end; at++) {
      const next = arcs[(state << 8) | bytes[at]];
      if (next > STOP) state = next;
      else {
        state = next === UNKNOWN ? addArc(state, bytes[at]) : STOP;
        if (state === STOP) break;
      }
    }
    while (at > from && bytes[at - 1] !== LINE_FEED) at--;
    return at;
  };
}
