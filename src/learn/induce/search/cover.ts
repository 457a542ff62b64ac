import type { Corpus } from "../corpus.js";
import type { CandidateRule, Occurrences, SearchOptions } from "./context.js";
import { findCandidates } from "./search.js";

/** How far the least gain falls from one round to the next. */
const STEP = 5;
const LAST_ROUNDS = 3;
/** An error that leaves a word without a vowel weighs at least this, so that one such word is enough for a rule. */
const LOST_VOWEL = 2;

export function gainOf({ matches, label, priority }: CandidateRule, occurrences: Occurrences): number {
  let gain = 0;
  for (const match of matches) {
    if (occurrences.priority[match] >= priority) continue;
    const gold = occurrences.gold[match];
    gain += occurrences.weight[match] * (Number(label === gold) - Number(occurrences.label[match] === gold));
  }
  return gain;
}

export function applyRule({ matches, label, priority }: CandidateRule, occurrences: Occurrences): void {
  for (const match of matches) {
    if (occurrences.priority[match] >= priority) continue;
    occurrences.label[match] = label;
    occurrences.priority[match] = priority;
  }
}

function weighLostVowels({ at, label, weight }: Occurrences, { losesVowel }: SearchOptions): void {
  for (let index = 0; losesVowel && index < at.length; index++) {
    if (losesVowel(at[index], label[index])) weight[index] = Math.max(weight[index], LOST_VOWEL);
  }
}

/**
 * Adds rules for one target, the most useful first, until none mends `minGain` more than it breaks. Gains are counted
 * under the priorities of the rule language, so they are what the compiled rules will do.
 */
export function coverErrors(
  corpus: Corpus,
  occurrences: Occurrences,
  minGain: number,
  options: SearchOptions,
): CandidateRule[] {
  const { gold, label, weight } = occurrences;
  const rules: CandidateRule[] = [];
  const countErrors = (): number =>
    gold.reduce((sum, own, index) => (own === label[index] ? sum : sum + weight[index]), 0);
  // What is left after a round at the least gain is seldom of a class, and classes take most of the time.
  const literal = { ...options, gainByClasses: [1] };
  for (let lastRounds = 0, least = Infinity; lastRounds < LAST_ROUNDS; ) {
    least = Math.max(minGain, Math.floor(Math.min(least, countErrors()) / STEP));
    // Only now, since most of these errors go with the general rules.
    if (least === minGain) weighLostVowels(occurrences, options);
    if (countErrors() < minGain) break;
    const before = rules.length;
    for (const candidate of findCandidates(corpus, occurrences, least, lastRounds > 0 ? literal : options)) {
      // One that an earlier rule has taken from waits for the next round, where something better may stand for it.
      const gain = gainOf(candidate, occurrences);
      if (gain < candidate.gain) continue;
      applyRule(candidate, occurrences);
      rules.push({ ...candidate, gain });
    }
    if (least > minGain) continue;
    if (rules.length === before) break;
    lastRounds++;
  }
  return rules;
}

/** Drops, the last learnt first, each rule without which no more is wrong. `first` is the state before all rules. */
export function prune(rules: CandidateRule[], first: Occurrences): CandidateRule[] {
  const byStrength = rules.toSorted((a, b) => b.priority - a.priority);
  const contenders = new Map<number, CandidateRule[]>();
  for (const rule of byStrength) {
    for (const match of rule.matches) {
      if (rule.priority <= first.priority[match]) continue;
      const others = contenders.get(match);
      if (others) others.push(rule);
      else contenders.set(match, [rule]);
    }
  }
  const dropped = new Set<CandidateRule>();
  for (const rule of rules.toReversed()) {
    let worth = 0;
    for (const match of rule.matches) {
      const [winner, next] = (contenders.get(match) ?? []).filter((other) => !dropped.has(other));
      if (winner !== rule) continue;
      const gold = first.gold[match];
      worth +=
        first.weight[match] * (Number(rule.label === gold) - Number((next?.label ?? first.label[match]) === gold));
    }
    if (worth <= 0) dropped.add(rule);
  }
  return byStrength.filter((rule) => !dropped.has(rule));
}
