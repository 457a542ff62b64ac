// CLDR's rules for numbers as code, with every name and plural form looked up.
import type { Definitions } from "../../text/normalize/definitions.js";
import { nameOf, pluralForm, type SpellOutRule } from "../../text/normalize/spell-out.js";
import type { Code } from "./code.js";

const [WORDS, QUOTIENT, REMAINDER, WHOLE, PLURAL] = [0, 1, 2, 3, 4];
/** A larger count has the plural form of 100 plus its last two digits. */
const PLURAL_FORMS = 200;
/** No number that is spelled reaches it. */
const TOO_LARGE = 1e16;

const halves = (number: number): number[] => {
  const bounded = Math.min(number, TOO_LARGE);
  return [Math.floor(bounded / 2 ** 32), bounded % 2 ** 32];
};

/** A list of the sets, in the order of their names. */
export function writeNumberRules(code: Code, { sets, language }: Definitions): number {
  const names = [...sets.keys()];
  const numberOf = (name: string): number => (names.includes(name) ? names.indexOf(name) : names.length);
  const plurals = new Map<string, number>();

  function writePiece(piece: string, at: number, own: string, before: number): number {
    if (at % 2 === 0) return code.record([WORDS, code.text(piece)]);
    if (piece[0] === "$") {
      const forms = (): number[] =>
        Array.from({ length: PLURAL_FORMS }, (_, count) => code.text(pluralForm(piece, language, count)));
      return plurals.get(piece) ?? (plurals.set(piece, code.record([PLURAL, code.list(forms())])).get(piece) as number);
    }
    const set = piece.length > ">>>".length ? nameOf(piece.slice(1, -1)) : own;
    const kind = piece[0] === "<" ? QUOTIENT : piece[0] === ">" ? REMAINDER : WHOLE;
    return code.record([kind, numberOf(set), piece === ">>>" ? before : 0]);
  }

  function writeSet([name, rules]: [string, SpellOutRule[]]): number {
    const places = new Map<SpellOutRule | undefined, number>();
    for (const rule of rules) {
      const { base, divisor, pieces, before } = rule;
      const leavesRound = base % divisor > 0 && pieces.some((piece) => piece[0] === ">");
      const written = pieces.map((piece, at) => writePiece(piece, at, name, places.get(before) ?? 0));
      places.set(rule, code.record([...halves(base), ...halves(divisor), +leavesRound, code.list(written)]));
    }
    return code.list([...places.values()]);
  }

  return code.list([...sets].map(writeSet));
}
