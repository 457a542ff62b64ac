import type { Transducer } from "./transducer.js";

/** A state's arcs are those of `state`, with the first `drop` units of each output replaced by `output`... */
export interface FailureLink {
  state: number;
  output: number;
  drop: number;
  /** ...except in these classes. */
  own: number[];
}

/** How many suffixes of a state's input are candidates, how many states in all, how many are tried, and how often. */
const SUFFIXES = 4;
const MAX_CANDIDATES = 16;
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
export function linkFailures(machine: Transducer): FailureLink[] {
  const { stateCount, classCount, targets, outputs, lists } = machine;
  const { parent, suffix } = ancestry(machine);
  const columns = Array.from({ length: classCount }, (_, column) => column);
  const chainUnits = new Int32Array(stateCount);
  /** By state: the latest state to lead to it. */
  const latestSource = new Int32Array(stateCount);

  /** The link that explains one column: what differs in front of the two outputs' common end. */
  const guess = (state: number, other: number, column: number): FailureLink => {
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
  const unitsUnder = ({ state, output }: FailureLink): number => chainUnits[state] + lists.toArray(output).length + 1;

  const sharedTargets = (state: number, other: number): number => {
    let count = 0;
    for (let at = 0; at < classCount; at++)
      count += Number(targets[state * classCount + at] === targets[other * classCount + at]);
    return count;
  };

  /** By state: the latest state that has had it as a candidate. */
  const offeredTo = new Int32Array(stateCount);

  /** Of its suffixes and the states that lead where it does, those with most of its targets. */
  const candidates = (state: number): { other: number; shared: number }[] => {
    const best: { other: number; shared: number }[] = [];
    let offered = 0;
    const offer = (other: number): void => {
      if (other >= state || offeredTo[other] === state) return;
      offeredTo[other] = state;
      offered++;
      const shared = sharedTargets(state, other);
      let at = best.length;
      for (; at > 0 && best[at - 1].shared < shared; at--) if (at < TRIED) best[at] = best[at - 1];
      if (at < TRIED) best[at] = { other, shared };
    };
    for (let shorter = suffix[state], tried = 0; tried < SUFFIXES; shorter = suffix[shorter], tried++) offer(shorter);
    for (let cell = state * classCount; cell < (state + 1) * classCount; cell++) {
      if (offered < MAX_CANDIDATES) {
        offer(parent[targets[cell]]);
        offer(latestSource[targets[cell]]);
      }
      latestSource[targets[cell]] = state;
    }
    return best;
  };

  const failures: FailureLink[] = [{ state: 0, output: 0, drop: 0, own: columns }];
  for (let state = 1; state < stateCount; state++) {
    let best = failures[0];
    for (const { other, shared } of candidates(state)) {
      if (shared <= classCount - best.own.length) break;
      let open = columns.filter((at) => targets[state * classCount + at] === targets[other * classCount + at]);
      for (let guesses = 0; guesses < GUESSES && open.length > classCount - best.own.length; guesses++) {
        const link = guess(state, other, open[open.length >> 1]);
        if (link.own.length < best.own.length && unitsUnder(link) <= MAX_CHAIN_UNITS) best = link;
        let next = 0;
        open = open.filter((at) => {
          while (link.own[next] < at) next++;
          return link.own[next] === at;
        });
      }
    }
    chainUnits[state] = unitsUnder(best);
    failures.push(best);
  }
  return failures;
}
