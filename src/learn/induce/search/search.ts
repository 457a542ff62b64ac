import { type Corpus, NO_LABEL, priorityOf, SPACE } from "../corpus.js";
import { CONSONANTS, EDGES, VOWELS } from "./classes.js";
import {
  type Atom,
  type CandidateRule,
  EDGE_ATOM,
  MAX_VOWEL_COUNT,
  type Occurrences,
  type Reach,
  type RuleEffect,
  type SearchOptions,
  type Shape,
} from "./context.js";
import { Splitter } from "./splitter.js";

/** Vowels and consonants are tried this far from the target, and the other classes only next to it. */
const CLASS_REACH = 3;

type Found = Omit<CandidateRule, "left" | "right" | "matches">;

/**
 * Finds, for each occurrence that is wrong, the best rule that mends it and at least `minGain` in all. Contexts grow a
 * place at a time, first to the right and then to the left, so each is met once. One is dropped when too few wrong
 * occurrences are left in it, or when nothing longer can beat the rules that they already have.
 */
export function findCandidates(
  { text, isEdge }: Corpus,
  occurrences: Occurrences,
  minGain: number,
  options: SearchOptions,
): CandidateRule[] {
  const { classes, maxLeft, maxRight, maxContext, gainByClasses, gainToWait, judge, bound } = options;
  const sources = { adjacent: text, overConsonants: options.beforeConsonants, countingVowels: options.vowelCounts };
  const { targetLength, guard, gold, weight, label, priority } = occurrences;
  const splitter = new Splitter(occurrences, classes, Math.max(isEdge.length, MAX_VOWEL_COUNT + 1));
  const best = new Map<number, CandidateRule>();
  const bestScore = new Float64Array(gold.length).fill(-Infinity);
  const left: Atom[] = [];
  const right: Atom[] = [];

  /** Makes the rule the best of those wrong occurrences of a run that it mends, and that have no better one. */
  function offer(run: number, runEnd: number, start: number, end: number, found: Found): void {
    let candidate: CandidateRule | undefined;
    for (let index = run; index < runEnd; index++) {
      const match = splitter.stack[index];
      if (priority[match] >= found.priority || found.score <= bestScore[match]) continue;
      candidate ??= { left: [...left], right: [...right], matches: splitter.stack.slice(start, end), ...found };
      best.set(match, candidate);
      bestScore[match] = found.score;
    }
  }

  /** What a rule that gives these phones would do to the occurrences of a range. */
  function effectOf(
    start: number,
    end: number,
    phones: number,
    strength: number,
    mended: number,
  ): RuleEffect | undefined {
    const { stack } = splitter;
    let broken = 0;
    let contradicted = 0;
    for (let index = start; index < end; index++) {
      const match = stack[index];
      if (gold[match] === phones) continue;
      if (gold[match] === label[match] && priority[match] < strength) broken += weight[match];
      else contradicted += weight[match];
      // Most contexts are hopeless, and show it long before their end.
      if (broken >= mended) return undefined;
    }
    return { mended, broken, contradicted };
  }

  /** Offers the context's rules. Gives the most that a longer context could mend, if one could do better. */
  function assess(start: number, end: number, shape: Shape, least: number): number {
    const { stack } = splitter;
    // Where the search has put nothing on the right, the guard stands.
    const length = shape.left + shape.right + Number(guard !== "none" && shape.right === 0 && shape.left > 0);
    const strength = priorityOf(length, shape.literals);
    let prospect = 0;
    for (let index = start; index < end && gold[stack[index]] !== label[stack[index]]; ) {
      const run = index;
      const own = gold[stack[run]];
      let wrong = 0;
      let mendable = 0;
      let worstServed = Infinity;
      for (; index < end && gold[stack[index]] === own && label[stack[index]] !== own; index++) {
        const match = stack[index];
        wrong += weight[match];
        if (priority[match] < strength) mendable += weight[match];
        if (bestScore[match] < worstServed) worstServed = bestScore[match];
      }
      if (wrong < least || own === NO_LABEL) continue;
      const effect = mendable >= least && mendable > worstServed && effectOf(start, end, own, strength, mendable);
      const gain = effect ? effect.mended - effect.broken : 0;
      const score = effect && gain >= least ? judge(effect, shape) : -Infinity;
      if (score > worstServed) {
        offer(run, index, start, end, { label: own, priority: strength, gain, score, reach: shape.reach });
        worstServed = Infinity;
        for (let served = run; served < index; served++) worstServed = Math.min(worstServed, bestScore[stack[served]]);
      }
      if (wrong > prospect && worstServed < bound(wrong, shape)) prospect = wrong;
    }
    return prospect;
  }

  const canGrow = (side: Atom[]): boolean =>
    side.length < (side === left ? maxLeft : maxRight) &&
    side.at(-1) !== EDGE_ATOM &&
    (side === left || guard !== "edge");

  /** The shape once `atom` has joined `left` or `right`. */
  function widened(shape: Shape, atom: Atom, reach: Reach): Shape {
    if (reach === "countingVowels") return { ...shape, left: atom + 1, reach };
    const endsAtEdge = guard === "edge" || right.at(-1) === EDGE_ATOM;
    return {
      left: left.length,
      right: right.length,
      classes: shape.classes + Number(atom < EDGE_ATOM),
      literals: shape.literals + Number(atom > SPACE),
      reach,
      isWholeWord: reach === "adjacent" && left.at(-1) === EDGE_ATOM && endsAtEdge,
    };
  }

  /** How many of the classes to try at the next place of a side. A guard must hold for all members of one. */
  function classesToTry(side: Atom[], reach: Reach): number {
    if (reach !== "adjacent") return reach === "overConsonants" ? VOWELS + 1 : 0;
    if (side.length >= CLASS_REACH) return EDGES + 1;
    return side.length === 0 && (side === left || guard === "none") ? classes.length : CONSONANTS + 1;
  }

  function grow(start: number, end: number, shape: Shape, least: number): void {
    const prospect = assess(start, end, shape, least);
    if (prospect < least || shape.reach !== "adjacent" || shape.left + shape.right >= maxContext) return;
    const extend = (side: Atom[], offset: number, needed: number, reach: Reach = "adjacent"): void => {
      const source = sources[reach];
      if (prospect < needed || !source) return;
      const leastInClass = Math.max(needed, gainByClasses[shape.classes + 1] ?? Infinity);
      const classCount = Math.min(classesToTry(side, reach), prospect < leastInClass ? EDGES + 1 : Infinity);
      splitter.split(start, end, { source, offset, least: needed, leastInClass, classCount }, (atom, from, to) => {
        side.push(atom);
        grow(from, to, widened(shape, atom, reach), atom < EDGE_ATOM ? leastInClass : needed);
        side.pop();
      });
    };
    if (left.length === 0 && canGrow(right) && shape.classes < 2) {
      extend(right, targetLength + right.length, shape.classes > 0 ? Math.max(least, gainToWait) : least);
    }
    if (canGrow(left)) extend(left, -1 - left.length, least);
    if (left.length > 0) return;
    extend(left, -1, Math.max(least, options.gainToSkip), "overConsonants");
    extend(left, -1, Math.max(least, options.gainToSkip), "countingVowels");
  }

  grow(0, gold.length, { left: 0, right: 0, classes: 0, literals: 0, reach: "adjacent", isWholeWord: false }, minGain);
  return [...new Set(best.values())].sort((a, b) => b.score - a.score);
}
