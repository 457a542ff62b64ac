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
  /** By symbol; filled on the first step. */
  next?: Map<number, number>;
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

  /** By symbol, the next subset, unless every pattern fails. */
  successors(id: number): Map<number, number> {
    const subset = this.all[id];
    if (subset.next) return subset.next;
    const moves = new Map<number, number[]>();
    for (const item of subset.live) {
      const { symbols = [], next, inTarget } = this.nfa.nodes[itemNode(item)];
      const length = itemLength(item) + Number(inTarget);
      const reached = this.nfa.closure(next[0]);
      for (const symbol of symbols) {
        const items = moves.get(symbol) ?? [];
        for (const node of reached) items.push(node * ITEM_SCALE + length);
        moves.set(symbol, items);
      }
    }
    subset.next = new Map();
    for (const [symbol, items] of moves) subset.next.set(symbol, this.intern(items));
    return subset.next;
  }

  private intern(items: number[]): number {
    const sorted = items.length > 1 ? [...new Set(items)].sort((a, b) => a - b) : items;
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
