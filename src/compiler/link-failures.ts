import type { Transducer } from "./transducer.js";

/** A state's arcs are those of `state`, with the first `drop` units of each output replaced by `output`... */
export interface Failure {
  state: number;
  output: number;
  drop: number;
  /** ...except in these classes. */
  own: number[];
}

/** How many suffixes of a state's input are candidates, how many states in all, how many are tried, and how often. */
const SUFFIXES = 4;
const MAX_CANDIDATES = 24;
const TRIED = 4;
const GUESSES = 3;
/** Keeps chains of links short enough for the loader, and quick to follow. */
const MAX_CHAIN_UNITS = 250;

/** For each state: the state that first reaches it, and where its shortest input leads without the first character. */
function ancestry({ stateCount, classCount, targets }: Transducer): { parent: Int32Array; suffix: Int32Array } {
  const parent = new Int32Array(stateCount);
  const suffix = new Int32Array(stateCount).fill(-1, 1);
  for (let cell = 0; cell < targets.length; cell++) {
    const target = targets[cell];
    if (suffix[target] >= 0) continue;
    parent[target] = Math.floor(cell / classCount);
    const shorter = parent[target] === 0 ? 0 : targets[suffix[parent[target]] * classCount + (cell % classCount)];
    suffix[target] = shorter < target ? shorter : 0;
  }
  return { parent, suffix };
}

/** Finds for each state an earlier one that has most of its arcs, so that only the rest need be stored. */
export function linkFailures(machine: Transducer): Failure[] {
  const { stateCount, classCount, targets, outputs, lists } = machine;
  const { parent, suffix } = ancestry(machine);
  const columns = Array.from({ length: classCount }, (_, column) => column);
  const chainUnits = new Int32Array(stateCount);
  /** By state: the latest state to lead to it. */
  const latestSource = new Int32Array(stateCount);

  /** The link that explains one column: what differs in front of the two outputs' common end. */
  const guess = (state: number, other: number, column: number): Failure => {
    const mine = lists.toArray(outputs[state * classCount + column]);
    const theirs = lists.toArray(outputs[other * classCount + column]);
    while (mine.length > 0 && mine.at(-1) === theirs.at(-1)) {
      mine.pop();
      theirs.pop();
    }
    const output = lists.from(mine);
    const differs = (at: number): boolean =>
      targets[state * classCount + at] !== targets[other * classCount + at] ||
      lists.after(output, outputs[state * classCount + at]) !==
        lists.drop(theirs.length, outputs[other * classCount + at]);
    return { state: other, output, drop: theirs.length, own: columns.filter(differs) };
  };
  const unitsUnder = ({ state, output }: Failure): number => chainUnits[state] + lists.toArray(output).length + 1;

  const sharedTargets = (state: number, other: number): number => {
    let count = 0;
    for (let at = 0; at < classCount; at++)
      count += Number(targets[state * classCount + at] === targets[other * classCount + at]);
    return count;
  };

  /** Its suffixes, and the states that lead where it does, those with most of its targets first. */
  const candidates = (state: number): number[] => {
    const found = new Set<number>();
    for (let shorter = suffix[state], tried = 0; tried < SUFFIXES; shorter = suffix[shorter], tried++)
      found.add(shorter);
    for (const target of targets.subarray(state * classCount, (state + 1) * classCount)) {
      if (found.size < MAX_CANDIDATES) found.add(parent[target]).add(latestSource[target]);
      latestSource[target] = state;
    }
    const ranked = [...found].filter((other) => other < state).map((other) => [other, sharedTargets(state, other)]);
    return ranked
      .sort((a, b) => b[1] - a[1])
      .slice(0, TRIED)
      .map(([other]) => other);
  };

  const failures: Failure[] = [{ state: 0, output: 0, drop: 0, own: columns }];
  for (let state = 1; state < stateCount; state++) {
    let best = failures[0];
    for (const other of candidates(state)) {
      let open = columns.filter((at) => targets[state * classCount + at] === targets[other * classCount + at]);
      for (let guesses = 0; guesses < GUESSES && open.length > classCount - best.own.length; guesses++) {
        const link = guess(state, other, open[open.length >> 1]);
        if (link.own.length < best.own.length && unitsUnder(link) <= MAX_CHAIN_UNITS) best = link;
        const unexplained = new Set(link.own);
        open = open.filter((at) => unexplained.has(at));
      }
    }
    chainUnits[state] = unitsUnder(best);
    failures.push(best);
  }
  return failures;
}
