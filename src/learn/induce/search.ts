import { CONSONANTS, VOWELS } from "./classes.js";
import {
  type Atom,
  type CandidateRule,
  EDGE_ATOM,
  type Occurrences,
  type SearchOptions,
  type Shape,
} from "./context.js";
import { type Corpus, priorityOf, SPACE } from "./corpus.js";
import { Splitter } from "./splitter.js";

/** A context that skips consonants is long in effect, so it needs more than a word or two behind it. */
const GAIN_TO_SKIP = 3;
/** Vowels and consonants are tried this far from the target, and the other classes only next to it. */
const CLASS_REACH = 3;

/**
 * Finds, for each occurrence that is wrong, the best rule that mends it and at least `minGain` in all. Contexts grow a
 * place at a time, first to the right and then to the left, so each is met once. One is dropped when too few wrong
 * occurrences are left in it, or when nothing longer can beat the rules that they already have.
 */
export function findCandidates(
  { text, isEdge, labels }: Corpus,
  occurrences: Occurrences,
  minGain: number,
  { classes, beforeConsonants, maxLeft, maxRight, maxContext, gainByClasses, gainToWait, judge, bound }: SearchOptions,
): CandidateRule[] {
  const { targetLength, gold, weight, label, priority } = occurrences;
  const splitter = new Splitter(occurrences, classes, isEdge.length, labels.names.length);
  const best = new Map<number, CandidateRule>();
  const bestScore = new Float64Array(gold.length).fill(-Infinity);
  const left: Atom[] = [];
  const right: Atom[] = [];
  // By label plus one. All but `totals` are zero between uses.
  const [totals, wrong, mendable, safe, guarded] = Array.from(
    { length: 5 },
    () => new Float64Array(labels.names.length + 1),
  );
  gold.forEach((own, index) => {
    totals[own + 1] += weight[index];
  });

  function offer(start: number, end: number, rule: Omit<CandidateRule, "left" | "right" | "matches">): void {
    let candidate: CandidateRule | undefined;
    for (let index = start; index < end; index++) {
      const match = splitter.stack[index];
      if (gold[match] === label[match] || weight[match] === 0) break;
      if (gold[match] !== rule.label || priority[match] >= rule.priority) continue;
      if (rule.score <= bestScore[match]) continue;
      candidate ??= { ...rule, left: [...left], right: [...right], matches: splitter.stack.slice(start, end) };
      best.set(match, candidate);
      bestScore[match] = rule.score;
    }
  }

  /** The lowest score among the best rules so far of the wrong occurrences with these phones. */
  function worstServed(start: number, end: number, phones: number): number {
    let worst = Infinity;
    for (let index = start; index < end; index++) {
      const match = splitter.stack[index];
      if (gold[match] === label[match] || weight[match] === 0) break;
      if (gold[match] === phones) worst = Math.min(worst, bestScore[match]);
    }
    return worst;
  }

  /** Offers the context's rules. Gives the most that a longer context could mend, if one could do better. */
  function assess(start: number, end: number, shape: Shape, least: number): number {
    const { stack } = splitter;
    const strength = priorityOf(shape.left + shape.right, shape.literals);
    const seen: number[] = [];
    let total = 0;
    let index = start;
    for (; index < end && gold[stack[index]] !== label[stack[index]] && weight[stack[index]] > 0; index++) {
      const match = stack[index];
      const own = gold[match] + 1;
      if (wrong[own] === 0) seen.push(own);
      wrong[own] += weight[match];
      if (priority[match] < strength) mendable[own] += weight[match];
      total += weight[match];
    }
    let atRisk = 0;
    for (; index < end; index++) {
      const match = stack[index];
      const own = gold[match] + 1;
      const isOpen = priority[match] < strength;
      total += weight[match];
      if (isOpen) atRisk += weight[match];
      if (wrong[own] > 0) (isOpen ? safe : guarded)[own] += weight[match];
    }
    let prospect = 0;
    for (const own of seen) {
      if (wrong[own] >= least && own > 0) {
        const mended = mendable[own];
        const broken = atRisk - safe[own];
        const contradicted = total - wrong[own] - safe[own] - guarded[own] - broken;
        const gain = mended - broken;
        const score =
          gain < least ? -Infinity : judge({ mended, broken, contradicted, isUnique: totals[own] <= 1 }, shape);
        if (score > -Infinity)
          offer(start, end, { label: own - 1, priority: strength, gain, score, skips: shape.skips });
        if (wrong[own] > prospect && worstServed(start, end, own - 1) < bound(wrong[own], shape)) prospect = wrong[own];
      }
      wrong[own] = mendable[own] = safe[own] = guarded[own] = 0;
    }
    return prospect;
  }

  const canGrow = (side: Atom[]): boolean =>
    side.length < (side === left ? maxLeft : maxRight) && side.at(-1) !== EDGE_ATOM;

  /** The shape once `atom` has joined `left` or `right`. */
  const widened = (shape: Shape, atom: Atom, skips: boolean): Shape => ({
    left: left.length,
    right: right.length,
    classes: shape.classes + Number(atom < EDGE_ATOM),
    literals: shape.literals + Number(atom > SPACE),
    skips,
    isWholeWord: !skips && left.at(-1) === EDGE_ATOM && right.at(-1) === EDGE_ATOM,
  });

  function grow(start: number, end: number, shape: Shape, least: number): void {
    const prospect = assess(start, end, shape, least);
    if (shape.skips || shape.left + shape.right >= maxContext) return;
    const extend = (side: Atom[], offset: number, needed: number, source = text): void => {
      if (prospect < needed) return;
      const skips = source !== text;
      const leastInClass = Math.max(needed, gainByClasses[shape.classes + 1] ?? Infinity);
      const inReach = skips ? VOWELS + 1 : side.length === 0 ? classes.length : CONSONANTS + 1;
      const classCount = prospect < leastInClass || side.length >= CLASS_REACH ? 1 : inReach;
      splitter.split(start, end, { source, offset, least: needed, leastInClass, classCount }, (atom, from, to) => {
        side.push(atom);
        grow(from, to, widened(shape, atom, skips), atom < EDGE_ATOM ? leastInClass : needed);
        side.pop();
      });
    };
    if (left.length === 0 && canGrow(right) && shape.classes < 2) {
      extend(right, targetLength + right.length, shape.classes > 0 ? Math.max(least, gainToWait) : least);
    }
    if (canGrow(left)) extend(left, -1 - left.length, least);
    if (left.length === 0 && beforeConsonants) extend(left, -1, Math.max(least, GAIN_TO_SKIP), beforeConsonants);
  }

  grow(0, gold.length, { left: 0, right: 0, classes: 0, literals: 0, skips: false, isWholeWord: false }, minGain);
  return [...new Set(best.values())].sort((a, b) => b.score - a.score);
}
