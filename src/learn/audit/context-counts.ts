/** The outcome of an event that is only to be predicted. */
export const UNKNOWN = -1;

/** Things that happen in words, such as a letter giving some phones. The events of one word stand together. */
export interface Events {
  outcomes: Int32Array;
  /** The number of the word. Variants share it. */
  words: Int32Array;
  /** What an outcome is worth before anything is counted. */
  priors: number[];
}

/** One way to grow a context: each step gives one more symbol of an event's surroundings. */
export type Chain = ((event: number) => number)[];

/** What all other words say about each event. */
export interface Verdicts {
  /** Of the event's own outcome. */
  probability: Float32Array;
  /** The likeliest outcome, or `UNKNOWN` if no other word shares even the first step. */
  expected: Int32Array;
  expectedProbability: Float32Array;
  /** The steps in the longest context that has the expected outcome, and how often it has. */
  expectedSteps: Uint8Array;
  expectedCount: Int32Array;
  /** The steps until no other word contradicts the event, one more than there are if never; and how many then agree. */
  freeSteps: Uint8Array;
  freeCount: Int32Array;
}

/** Taken from each count and left to the shorter context, so that one odd word vouches little for another. */
const DISCOUNT = 0.7;
/** The shorter context also weighs as much as this many events. */
const STRENGTH = 1;

/**
 * Judges each event by the words other than its own. Events are split into ever smaller groups with the same context,
 * and each group's counts refine the estimate from the group before it. Time is linear in events times steps.
 */
export function judge({ outcomes, words, priors }: Events, chain: Chain): Verdicts {
  const size = outcomes.length;
  const verdicts: Verdicts = {
    probability: Float32Array.from(outcomes, (outcome) => priors[outcome] ?? 0),
    expected: new Int32Array(size).fill(UNKNOWN),
    expectedProbability: new Float32Array(size),
    expectedSteps: new Uint8Array(size),
    expectedCount: new Int32Array(size),
    freeSteps: new Uint8Array(size).fill(1),
    freeCount: new Int32Array(size),
  };
  const { probability, expected, expectedProbability, expectedSteps, expectedCount, freeSteps, freeCount } = verdicts;
  // The counts of the group at hand. They are all zero between groups.
  const counts = new Int32Array(priors.length);
  let total = 0;
  let kinds = 0;

  function count(group: number[], from: number, to: number, change: 1 | -1): void {
    for (let index = from; index < to; index++) {
      const outcome = outcomes[group[index]];
      if (outcome === UNKNOWN) continue;
      if (counts[outcome] === 0) kinds++;
      counts[outcome] += change;
      if (counts[outcome] === 0) kinds--;
      total += change;
    }
  }

  function refine(event: number, commonest: number, steps: number): void {
    const countOf = (outcome: number): number => (outcome === UNKNOWN ? 0 : counts[outcome]);
    const estimate = (outcome: number, before: number): number =>
      (Math.max(0, countOf(outcome) - DISCOUNT) + (DISCOUNT * kinds + STRENGTH) * before) / (total + STRENGTH);
    const own = outcomes[event];
    probability[event] = estimate(own, probability[event]);
    expectedProbability[event] = estimate(expected[event], expectedProbability[event]);
    // Only two estimates are carried along, so any third outcome starts from nothing.
    const challenge = commonest === own ? probability[event] : estimate(commonest, 0);
    if (challenge > expectedProbability[event]) {
      expected[event] = commonest;
      expectedProbability[event] = challenge;
    }
    if (countOf(expected[event]) > 0) {
      expectedSteps[event] = steps;
      expectedCount[event] = counts[expected[event]];
    }
    if (freeSteps[event] < steps) return;
    if (countOf(own) < total) freeSteps[event] = steps + 1;
    else freeCount[event] = total;
  }

  function visit(group: number[], steps: number): void {
    count(group, 0, group.length, 1);
    const ranked = [...new Set(group.map((event) => outcomes[event]))]
      .filter((outcome) => outcome !== UNKNOWN)
      .map((outcome) => ({ outcome, most: counts[outcome] }))
      .sort((a, b) => b.most - a.most);
    for (let from = 0, to = 0; from < group.length; from = to) {
      while (to < group.length && words[group[to]] === words[group[from]]) to++;
      count(group, from, to, -1);
      if (total > 0) {
        let commonest = ranked[0].outcome;
        for (const { outcome, most } of ranked) {
          if (most <= counts[commonest]) break;
          if (counts[outcome] > counts[commonest]) commonest = outcome;
        }
        for (let index = from; index < to; index++) refine(group[index], commonest, steps);
      }
      count(group, from, to, 1);
    }
    count(group, 0, group.length, -1);
    if (steps < chain.length) split(group, steps);
  }

  function split(events: Iterable<number>, steps: number): void {
    const groups = new Map<number, number[]>();
    for (const event of events) {
      const symbol = chain[steps](event);
      const group = groups.get(symbol);
      if (group) group.push(event);
      else groups.set(symbol, [event]);
    }
    for (const group of groups.values()) {
      if (words[group[0]] !== words[group[group.length - 1]]) visit(group, steps + 1);
    }
  }

  split(outcomes.keys(), 0);
  return verdicts;
}
