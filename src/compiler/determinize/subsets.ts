import { Lists } from "../../support/pairs.js";
import type { Nfa } from "./nfa.js";

/** An item is an NFA node and the length of the target read so far, as `node * ITEM_SCALE + length`. */
const ITEM_SCALE = 128;
export const itemNode = (item: number): number => Math.floor(item / ITEM_SCALE);
export const itemLength = (item: number): number => item % ITEM_SCALE;

interface Subset {
  /** Items that can still read. */
  live: number[];
  /** Items that accept here. */
  matched: number[];
  /** Filled on the first step. */
  next?: number[];
}

/**
 * The subset construction, done lazily. Patterns that start together share one thread, so that a state of the
 * transducer lists a few threads rather than thousands of rules. For literal patterns this is their trie.
 */
export class Subsets {
  readonly all: Subset[] = [];
  private readonly nfa: Nfa;
  private readonly keys = new Lists();
  private readonly byKey = new Map<number, number>();
  private readonly spend: (items: number) => void;

  /** `spend` is told the size of each new subset, and may throw. */
  constructor(nfa: Nfa, spend: (items: number) => void) {
    this.nfa = nfa;
    this.spend = spend;
  }

  start(entries: number[]): number {
    return this.intern(entries.flatMap((entry) => this.nfa.closure(entry).map((node) => node * ITEM_SCALE)));
  }

  /** By symbol, the subsets that these lead to. The array has a hole where they all fail. */
  moves(threads: number[], symbols: number): number[][] {
    const moves: number[][] = Array(symbols);
    for (const thread of threads) {
      const successors = this.successors(thread);
      for (let at = 0; at < successors.length; at += 2) {
        const reached = moves[successors[at]];
        if (reached) reached.push(successors[at + 1]);
        else moves[successors[at]] = [successors[at + 1]];
      }
    }
    return moves;
  }

  /** Each symbol on which some pattern goes on, followed by the subset that it leads to. */
  private successors(id: number): number[] {
    const subset = this.all[id];
    if (subset.next) return subset.next;
    const moves = new Map<number, number[]>();
    for (const item of subset.live) {
      const { symbols = [], next, inTarget } = this.nfa.nodes[itemNode(item)];
      const length = itemLength(item) + Number(inTarget);
      const reached = this.nfa.closure(next[0]);
      for (const symbol of symbols) {
        let items = moves.get(symbol);
        if (!items) {
          items = [];
          moves.set(symbol, items);
        }
        for (const node of reached) items.push(node * ITEM_SCALE + length);
      }
    }
    const successors: number[] = [];
    moves.forEach((items, symbol) => void successors.push(symbol, this.intern(items)));
    subset.next = successors;
    return successors;
  }

  private intern(items: number[]): number {
    const isSorted = items.every((item, index) => index === 0 || items[index - 1] < item);
    const sorted = isSorted ? items : [...new Set(items)].sort((a, b) => a - b);
    this.spend(sorted.length);
    const key = this.keys.from(sorted);
    let id = this.byKey.get(key);
    if (id === undefined) {
      const reads = (item: number): boolean => this.nfa.nodes[itemNode(item)].symbols !== undefined;
      id = this.all.push({ live: sorted.filter(reads), matched: sorted.filter((item) => !reads(item)) }) - 1;
      this.byKey.set(key, id);
    }
    return id;
  }
}
