import { EDGES, VOWELS } from "./classes.js";
import { type Corpus, priorityOf, SPACE } from "./corpus.js";

/** A place in a context: a symbol as itself, or class c as `~c`. */
const SK=Number(process.env.SK??3);
export type Atom = number;
export const EDGE_ATOM = ~EDGES;

/** The occurrences of one target, and what the rules so far make of them. */
export interface Occurrences {
  targetLength: number;
  at: Int32Array;
  gold: Int32Array;
  weight: Float32Array;
  label: Int32Array;
  /** Of the rule that gives `label`. A new rule changes an occurrence only with a higher one. */
  priority: Int16Array;
}

export interface Candidate {
  /** Outwards from the target. */
  left: Atom[];
  right: Atom[];
  /** Any consonants stand between the target and the one atom on its left. */
  skips: boolean;
  label: number;
  priority: number;
  /** The occurrences that it matches. */
  matches: Int32Array;
  /** What it mends, less what it breaks. */
  gain: number;
  score: number;
}

/** What a context looks like, for judging it. */
export interface Shape {
  left: number;
  right: number;
  /** Not counting `#`. */
  classes: number;
  literals: number;
  skips: boolean;
  /** It has `#` at both ends, so it matches one word. */
  isWholeWord: boolean;
}

export interface Evidence {
  mended: number;
  broken: number;
  /** Matches with other phones that were wrong already, or that stronger rules guard. */
  contradicted: number;
  /** No other occurrence of the target has these phones. */
  isUnique: boolean;
}

export interface SearchOptions {
  /** The symbols of each class. */
  classes: number[][];
  /** By position: the nearest symbol, there or before, that is no consonant. Without it, no context skips. */
  beforeConsonants?: Uint16Array;
  maxSide: number;
  maxContext: number;
  /** The least gain of a rule with no class, one class and so on. Classes multiply states, so they must pay. */
  gainByClasses: number[];
  /** The same for a class with more context after it. That keeps a letter undecided, and costs most. */
  gainToWait: number;
  /** Higher is better; -Infinity refuses the rule. */
  judge(evidence: Evidence, shape: Shape): number;
}

/**
 * Finds, for each occurrence that is wrong, the best rule that mends it and at least `minGain` in all. Contexts grow a
 * place at a time, first to the right and then to the left, so each is met once; one is dropped when too few wrong
 * occurrences are left in it, or when it has nothing more to exclude.
 */
export function findCandidates(
  { text, isEdge, labels }: Corpus,
  { targetLength, at, gold, weight, label, priority }: Occurrences,
  minGain: number,
  options: SearchOptions,
): Candidate[] {
  const { classes, beforeConsonants, maxSide, maxContext, gainByClasses, gainToWait, judge } = options;
  const best: (Candidate | undefined)[] = Array(at.length);
  const bestScore = new Float64Array(at.length).fill(-Infinity);
  const left: Atom[] = [];
  const right: Atom[] = [];
  // By label, zero between uses. Index 0 is NO_LABEL.
  const [wrong, mendable, all, safe] = Array.from({ length: 4 }, () => new Float64Array(labels.names.length + 1));
  const inClass = classes.map((members) => {
    const flags = new Uint8Array(isEdge.length);
    for (const member of members) flags[member] = 1;
    return flags;
  });
  const totals = new Float64Array(labels.names.length + 1);
  gold.forEach((own, index) => {
    totals[own + 1] += weight[index];
  });
  const wrongBySymbol = new Float64Array(isEdge.length);
  const countBySymbol = new Int32Array(isEdge.length);

  /** Offers the context's rules. Gives the most that a longer context could mend, if that could do better. */
  function assess(matches: Int32Array, shape: Shape, least: number): number {
    const strength = priorityOf(shape.left + shape.right, shape.literals);
    const seen: number[] = [];
    let total = 0;
    let atRisk = 0;
    for (let index = 0; index < matches.length; index++) {
      const match = matches[index];
      const own = gold[match] + 1;
      const size = weight[match];
      if (size === 0) continue;
      if (all[own] === 0) seen.push(own);
      all[own] += size;
      total += size;
      if (label[match] !== gold[match]) {
        wrong[own] += size;
        if (priority[match] < strength) mendable[own] += size;
      } else if (priority[match] < strength) {
        safe[own] += size;
        atRisk += size;
      }
    }
    let prospect = 0;
    for (const own of seen) {
      if (wrong[own] >= least && own > 0) {
        const broken = atRisk - safe[own];
        const gain = mendable[own] - broken;
        const contradicted = total - all[own] - broken;
        const evidence = { mended: mendable[own], broken, contradicted, isUnique: totals[own] <= 1 };
        const score = gain >= least ? judge(evidence, shape) : -Infinity;
        if (score > -Infinity) offer(matches, { label: own - 1, priority: strength, gain, score, skips: shape.skips });
        const isDone = score > -Infinity && total === all[own] && mendable[own] === wrong[own];
        if (!isDone) prospect = Math.max(prospect, wrong[own]);
      }
      wrong[own] = mendable[own] = all[own] = safe[own] = 0;
    }
    return prospect;
  }

  function offer(matches: Int32Array, rule: Omit<Candidate, "left" | "right" | "matches">): void {
    const { label: phones, priority: strength, score } = rule;
    let candidate: Candidate | undefined;
    for (let index = 0; index < matches.length; index++) {
      const match = matches[index];
      if (gold[match] !== phones || label[match] === phones || priority[match] >= strength) continue;
      if (score <= bestScore[match] || weight[match] === 0) continue;
      candidate ??= { ...rule, left: [...left], right: [...right], matches: matches.slice() };
      best[match] = candidate;
      bestScore[match] = score;
    }
  }

  /** The matches of each atom at `offset` that still holds enough wrong occurrences: `least` for a letter, and for a class. */
  function split(matches: Int32Array, offset: number, least: number[], source = text): [Atom, Int32Array][] {
    const symbols: number[] = [];
    for (let index = 0; index < matches.length; index++) {
      const match = matches[index];
      const symbol = source[at[match] + offset];
      if (countBySymbol[symbol]++ === 0) symbols.push(symbol);
      if (label[match] !== gold[match]) wrongBySymbol[symbol] += weight[match];
    }
    const sorted = new Int32Array(matches.length);
    const sizes = symbols.map((symbol) => countBySymbol[symbol]);
    let end = 0;
    symbols.forEach((symbol, index) => {
      countBySymbol[symbol] = end;
      end += sizes[index];
    });
    for (let index = 0; index < matches.length; index++) {
      sorted[countBySymbol[source[at[matches[index]] + offset]]++] = matches[index];
    }
    const part = (index: number): Int32Array =>
      sorted.subarray(countBySymbol[symbols[index]] - sizes[index], countBySymbol[symbols[index]]);

    const parts: [Atom, Int32Array][] = [];
    symbols.forEach((symbol, index) => {
      if (symbol > 0 && wrongBySymbol[symbol] >= least[0]) parts.push([symbol, part(index)]);
    });
    for (let name = 0; name < (source === text ? classes.length : VOWELS + 1); name++) {
      let wrongs = 0;
      let size = 0;
      let kinds = 0;
      for (let index = 0; index < symbols.length; index++) {
        if (!inClass[name][symbols[index]]) continue;
        wrongs += wrongBySymbol[symbols[index]];
        size += sizes[index];
        if (wrongBySymbol[symbols[index]] > 0) kinds++;
      }
      // Where one letter of a class has all the errors, that letter does as well as the class.
      if (name === EDGES ? wrongs < least[0] : wrongs < least[1] || kinds < 2) continue;
      const joined = new Int32Array(size);
      for (let index = 0, filled = 0; index < symbols.length; index++) {
        if (!inClass[name][symbols[index]]) continue;
        joined.set(part(index), filled);
        filled += sizes[index];
      }
      parts.push([~name, joined]);
    }
    for (const symbol of symbols) countBySymbol[symbol] = wrongBySymbol[symbol] = 0;
    return parts;
  }

  const isOpen = (side: Atom[]): boolean => side.length < maxSide && side.at(-1) !== EDGE_ATOM;

  /** The shape once `atom` has joined `left` or `right`. */
  const widened = ({ classes: count, literals }: Shape, atom: Atom, skips: boolean): Shape => ({
    left: left.length,
    right: right.length,
    classes: count + Number(atom < EDGE_ATOM),
    literals: literals + Number(atom > SPACE),
    skips,
    isWholeWord: !skips && left.at(-1) === EDGE_ATOM && right.at(-1) === EDGE_ATOM,
  });

  function grow(matches: Int32Array, shape: Shape, least: number): void {
    const mendable = assess(matches, shape, least);
    if (mendable === 0 || shape.skips || shape.left + shape.right >= maxContext) return;
    const extend = (side: Atom[], offset: number, needed: number, source = text): void => {
      if (mendable < needed) return;
      const withClass = Math.max(needed, gainByClasses[shape.classes + 1] ?? Infinity);
      for (const [atom, part] of split(matches, offset, [needed, mendable < withClass ? Infinity : withClass], source)) {
        side.push(atom);
        grow(part, widened(shape, atom, source !== text), atom < EDGE_ATOM ? withClass : needed);
        side.pop();
      }
    };
    if (left.length === 0 && isOpen(right) && shape.classes < 2) {
      extend(right, targetLength + right.length, shape.classes > 0 ? Math.max(least, gainToWait) : least);
    }
    if (isOpen(left)) extend(left, -1 - left.length, least);
    if (left.length === 0 && beforeConsonants) extend(left, -1, Math.max(least, SK), beforeConsonants);
  }

  const everywhere = at.map((_, index) => index);
  grow(everywhere, { left: 0, right: 0, classes: 0, literals: 0, skips: false, isWholeWord: false }, minGain);
  return [...new Set(best)].filter((candidate) => candidate !== undefined).sort((a, b) => b.score - a.score);
}
