// The meaning of one stage, written plainly: slow, and sharing none of the automata that it checks.

import { isAlphabetic, type Spelling } from "../../runtime/prepare.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { DIGITS } from "../characters.js";
import type { Parts, Pattern, Rule, Stage } from "../model.js";
import { isInsertion, partsOf, shortest } from "../pattern.js";
import { compareContexts, type Priority } from "../priority.js";
import { createMatcher, LINE_EDGE } from "./matcher.js";
import { splitWord } from "./split.js";

/** What a stage reads at one position: a character, or in a stage over phones also a phone. */
export interface Segment {
  text: string;
  /** A rule wrote it. */
  isPhone: boolean;
}

/** A rule that matched and lost, with the letters it would have taken and the priority that decided. */
export interface Beaten {
  rule: Rule;
  letters: string;
  by: Priority;
}

export interface Step {
  /** Empty for an insertion. */
  letters: string;
  /** The code point index in what its stage reads. */
  at: number;
  /** Both are absent when the character or phone is copied. */
  rule?: Rule;
  phones?: string[];
  /** The strongest first. */
  beaten: Beaten[];
}

export type StageRunner = (input: Segment[]) => Step[];

interface Contender {
  rule: Rule;
  /** Of its longest target that the context ahead can follow. */
  length: number;
}

/** Stands in a line for punctuation that a stage over phones does not name, since a phone may have the same text. */
const UNNAMED_EDGE = "";

/** The characters that a match of a target can start with. */
function firstCharacters(pattern: Pattern, letters: string[]): string[] {
  switch (pattern.kind) {
    case "char":
      return [pattern.char];
    case "set":
      return pattern.negated ? letters : pattern.chars;
    case "class":
      return pattern.members.map(([first]) => first);
    case "sequence": {
      const needed = pattern.items.findIndex((item) => shortest(item) > 0);
      return pattern.items.slice(0, needed + 1 || undefined).flatMap((item) => firstCharacters(item, letters));
    }
    default:
      return partsOf(pattern).flatMap((part) => firstCharacters(part, letters));
  }
}

function indexBy(rules: Rule[], keysOf: (rule: Rule) => string[]): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of rules) {
    for (const key of new Set(keysOf(rule))) {
      const others = index.get(key);
      if (others) others.push(rule);
      else index.set(key, [rule]);
    }
  }
  return index;
}

const isListed = ({ rule }: Contender): number => Number(rule.word !== undefined);

const strongestFirst = (a: Contender, b: Contender): number =>
  isListed(b) - isListed(a) || b.length - a.length || compareContexts(b.rule, a.rule);

function decidedBy(winner: Contender, loser: Contender): Priority {
  if (isListed(winner) !== isListed(loser)) return "word";
  if (winner.length !== loser.length) return "target";
  if (winner.rule.contextLength !== loser.rule.contextLength) return "context";
  return winner.rule.literals === loser.rule.literals ? "line" : "literals";
}

export function createStageRunner({ rules, words, parts, reversed, phones }: Stage, spelling: Spelling): StageRunner {
  const letters = new Set([...spelling.named.keys()].filter(isAlphabetic));
  const edges = new Set([UNNAMED_EDGE, LINE_EDGE, " ", ...(phones?.edges ?? [])]);
  const isLetter = (symbol: string): boolean => (phones ? !edges.has(symbol) : letters.has(symbol));
  const match = createMatcher(isLetter, phones !== undefined);
  const [forth, back] = reversed ? ([-1, 1] as const) : ([1, -1] as const);
  const insertions = rules.filter(isInsertion);
  const takers = rules.filter((rule) => !isInsertion(rule));

  // These two indexes only save time.
  const byFirst =
    reversed || phones ? undefined : indexBy(takers, ({ target }) => firstCharacters(target, [...letters]));
  const openingOf = (symbols: string[], from: number): string => {
    let opening = "";
    for (let at = from; !phones && letters.has(symbols[at]); at += forth) opening += symbols[at];
    return opening;
  };
  const byOpening = indexBy(words, ({ word = "" }) => [openingOf([...word], reversed ? countCodePoints(word) - 1 : 0)]);

  /** Whether a listed word may end at a position; `outwards` leads away from the word. */
  function isWordEdge(line: string[], at: number, outwards: number): boolean {
    const isInNumber = !phones && DIGITS.includes(line[at - 1]) && DIGITS.includes(line[at]);
    return !isLetter(line[outwards > 0 ? at : at - 1]) && !isInNumber;
  }

  function contendersAt(line: string[], cursor: number, among: Rule[]): Contender[] {
    const contenders: Contender[] = [];
    for (const rule of among) {
      const ends = match(rule.target, line, cursor, forth);
      if (ends.length === 0 || match(reversed ? rule.right : rule.left, line, cursor, back).length === 0) continue;
      const followed = ends.filter(
        (end) =>
          (rule.word === undefined || isWordEdge(line, end, forth)) &&
          match(reversed ? rule.left : rule.right, line, end, forth).length > 0,
      );
      if (followed.length > 0)
        contenders.push({ rule, length: Math.max(...followed.map((end) => Math.abs(end - cursor))) });
    }
    // The sort is stable, so line order settles what is left.
    return contenders.sort(strongestFirst);
  }

  function takersAt(line: string[], cursor: number): Rule[] {
    const here = byFirst ? (byFirst.get(line[cursor]) ?? []) : takers;
    if (words.length === 0 || !isWordEdge(line, cursor, back)) return here;
    return [...(byOpening.get(openingOf(line, reversed ? cursor - 1 : cursor)) ?? []), ...here];
  }

  /** The steps of a line, each with the index 0. */
  function scan(segments: Segment[]): Step[] {
    const symbolOf = ({ text, isPhone }: Segment): string =>
      !phones || isPhone || text === " " || phones.named.has(text) || isAlphabetic(text) ? text : UNNAMED_EDGE;
    const line = [LINE_EDGE, ...segments.map(symbolOf), LINE_EDGE];

    const stepAt = (cursor: number, [winner, ...losers]: Contender[]): Step => {
      const taken = (length: number): string => {
        const start = (reversed ? cursor - length : cursor) - 1;
        return segments
          .slice(start, start + length)
          .map(({ text }) => text)
          .join("");
      };
      if (!winner) return { letters: taken(1), at: 0, beaten: [] };
      const { rule, length } = winner;
      const variant = rule.variants?.find(({ target }) =>
        match(target, line, cursor, forth).includes(cursor + forth * length),
      );
      const beaten = losers.map((loser) => ({
        rule: loser.rule,
        letters: taken(loser.length),
        by: decidedBy(winner, loser),
      }));
      return { letters: taken(length), at: 0, rule, phones: (variant ?? rule).phones, beaten };
    };

    const steps: Step[] = [];
    const [first, last] = reversed ? [line.length - 1, 1] : [1, line.length - 1];
    let isAfterWord = false;
    for (let cursor = first; segments.length > 0; ) {
      const taking = cursor === last ? [] : contendersAt(line, cursor, takersAt(line, cursor));
      const isWord = taking[0]?.rule.word !== undefined;
      const inserting = isWord || isAfterWord ? [] : contendersAt(line, cursor, insertions);
      if (inserting.length > 0) steps.push(stepAt(cursor, inserting));
      if (cursor === last) break;
      steps.push(stepAt(cursor, taking));
      cursor += forth * (taking[0]?.length ?? 1);
      isAfterWord = isWord;
    }
    return reversed ? steps.reverse() : steps;
  }

  /** What the rules and listed words give a word on a line of its own. */
  const phonesAlone = (word: string): string[] =>
    scan([...word].map((text) => ({ text, isPhone: false }))).flatMap((step) => step.phones ?? step.letters);

  /** Puts its pieces in the place of each word's steps, unless one is a listed word or reaches out of the word. */
  function withPieces(steps: Step[], parts: Parts): Step[] {
    const chars = steps.flatMap((step) => [...step.letters]);
    const result: Step[] = [];
    for (let first = 0, at = 0; first < steps.length; ) {
      let end = first;
      while (end < steps.length && [...steps[end].letters].every(isLetter)) end++;
      const own = steps.slice(first, Math.max(end, first + 1));
      const word = own.map((step) => step.letters).join("");
      const isWhole = end > first && !isLetter(chars[at - 1]) && !isLetter(chars[at + countCodePoints(word)]);
      const cuts = isWhole && own.every(({ rule }) => rule?.word === undefined) ? splitWord(parts, word) : undefined;
      for (const { letters, rule } of cuts ?? []) {
        const phones = rule.role === "stem" ? phonesAlone(rule.word as string) : rule.phones;
        result.push({ letters, at: 0, rule, phones, beaten: [] });
      }
      for (const step of cuts ? [] : own) result.push(step);
      first += own.length;
      at += countCodePoints(word);
    }
    return result;
  }

  const read = (line: Segment[]): Step[] => (parts ? withPieces(scan(line), parts) : scan(line));

  return (input) => {
    const lines: Segment[][] = [[]];
    for (const segment of input) {
      if (segment.text === "\n") lines.push([]);
      else lines[lines.length - 1].push(segment);
    }
    const steps = lines.flatMap((line, index) =>
      index > 0 ? [{ letters: "\n", at: 0, beaten: [] }, ...read(line)] : read(line),
    );
    let at = 0;
    for (const step of steps) {
      step.at = at;
      at += countCodePoints(step.letters);
    }
    return steps;
  };
}
