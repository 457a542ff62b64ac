import { mix } from "./pairs.js";
import type { Transducer } from "./transducer.js";

/** A state's arcs are those of `state`, with the first `drop` units of each output replaced by `output`... */
export interface Failure {
  state: number;
  output: number;
  drop: number;
  /** ...except in these classes. */
  own: number[];
}

/** How many ever shorter suffixes of a state's input are tried, and how many guesses at the output for each. */
const SUFFIXES = 4;
const GUESSES = 3;
/** Keeps chains of links short enough for the loader, and quick to follow. */
const MAX_CHAIN_UNITS = 250;

/** For each state, the state that its shortest input leads to without the first character. */
function suffixStates({ stateCount, classCount, targets }: Transducer): Int32Array {
  const suffix = new Int32Array(stateCount).fill(-1);
  suffix[0] = 0;
  targets.forEach((target, cell) => {
    if (suffix[target] >= 0) return;
    const from = Math.floor(cell / classCount);
    const shorter = from === 0 ? 0 : targets[suffix[from] * classCount + (cell % classCount)];
    suffix[target] = shorter < target ? shorter : 0;
  });
  return suffix;
}

/** Finds for each state an earlier one that has most of its arcs, so that only the rest need be stored. */
export function linkFailures(machine: Transducer): Failure[] {
  const { stateCount, classCount, targets, outputs, lists } = machine;
  const suffix = suffixStates(machine);
  const columns = Array.from({ length: classCount }, (_, column) => column);
  const chainUnits = new Int32Array(stateCount);

  /** The link that explains one column: what differs in front of the two outputs' common end. */
  const guess = (state: number, shorter: number, column: number): Failure => {
    const mine = lists.toArray(outputs[state * classCount + column]);
    const theirs = lists.toArray(outputs[shorter * classCount + column]);
    while (mine.length > 0 && mine.at(-1) === theirs.at(-1)) {
      mine.pop();
      theirs.pop();
    }
    const output = lists.from(mine);
    const inherits = (other: number): boolean =>
      targets[state * classCount + other] === targets[shorter * classCount + other] &&
      lists.after(output, outputs[state * classCount + other]) ===
        lists.drop(theirs.length, outputs[shorter * classCount + other]);
    return { state: shorter, output, drop: theirs.length, own: columns.filter((other) => !inherits(other)) };
  };
  const unitsUnder = ({ state, output }: Failure): number => chainUnits[state] + lists.toArray(output).length + 1;

  // A class in a right context gives states that differ only in the letters waiting, and so have the same targets.
  const byTargets = new Map<number, number>();
  const candidates = (state: number): Set<number> => {
    const hash = targets.subarray(state * classCount, (state + 1) * classCount).reduce(mix, 0);
    const found = new Set([byTargets.get(hash) ?? suffix[state]]);
    if (!byTargets.has(hash)) byTargets.set(hash, state);
    for (let shorter = suffix[state], tried = 0; tried < SUFFIXES; shorter = suffix[shorter], tried++)
      found.add(shorter);
    return found;
  };

  const failures: Failure[] = [{ state: 0, output: 0, drop: 0, own: columns }];
  for (let state = 1; state < stateCount; state++) {
    let best = failures[0];
    for (const shorter of candidates(state)) {
      let open = columns.filter(
        (column) => targets[state * classCount + column] === targets[shorter * classCount + column],
      );
      for (let guesses = 0; guesses < GUESSES && open.length > classCount - best.own.length; guesses++) {
        const link = guess(state, shorter, open[open.length >> 1]);
        if (link.own.length < best.own.length && unitsUnder(link) <= MAX_CHAIN_UNITS) best = link;
        const unexplained = new Set(link.own);
        open = open.filter((column) => unexplained.has(column));
      }
    }
    chainUnits[state] = unitsUnder(best);
    failures.push(best);
  }
  return failures;
}
