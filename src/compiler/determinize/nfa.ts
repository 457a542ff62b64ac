import type { Pattern } from "../../rules/model.js";
import type { Alphabet } from "../alphabet.js";

/**
 * Thompson's automaton for many patterns. A node reads one of its `symbols` and goes to `next[0]`; or, without
 * symbols, goes to all of `next` at once; or, without either, accepts.
 */
interface NfaNode {
  symbols?: number[];
  next: number[];
  /** The number of the pattern that the node belongs to. */
  owner: number;
  /** What the node reads counts towards the length of a target. */
  inTarget: boolean;
}

export class Nfa {
  readonly nodes: NfaNode[] = [];
  private readonly alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
  }

  accept(owner: number): number {
    return this.nodes.push({ next: [], owner, inTarget: false }) - 1;
  }

  /** Adds nodes that read the pattern and go on to the node `exit`. Gives their entry. */
  add(pattern: Pattern, exit: number, inTarget: boolean): number {
    const { owner } = this.nodes[exit];
    const node = (next: number[], symbols?: number[]): number =>
      this.nodes.push({ symbols, next, owner, inTarget }) - 1;
    const { alphabet } = this;

    const build = (part: Pattern, then: number): number => {
      switch (part.kind) {
        case "sequence":
          return part.items.reduceRight((rest, item) => build(item, rest), then);
        case "choice":
          return node(part.options.map((option) => build(option, then)));
        case "class": {
          if (part.marks) return node([then], alphabet.symbolsOf(part));
          const members = part.members.map((member) => [...member].map(alphabet.symbolOf));
          const single = node([then], [...new Set(members.filter((member) => member.length === 1).flat())]);
          const longer = members
            .filter((member) => member.length !== 1)
            .map((member) => member.reduceRight((rest, symbol) => node([rest], [symbol]), then));
          return longer.length > 0 ? node([single, ...longer]) : single;
        }
        case "repeat": {
          let entry = then;
          if (part.max === Infinity) {
            entry = node([then]);
            this.nodes[entry].next.push(build(part.item, entry));
          } else {
            for (let count = part.min; count < part.max; count++) entry = node([then, build(part.item, entry)]);
          }
          for (let count = 0; count < part.min; count++) entry = build(part.item, entry);
          return entry;
        }
        default:
          return node([then], alphabet.symbolsOf(part));
      }
    };
    return build(pattern, exit);
  }

  /** The reading and accepting nodes that `start` reaches without reading. */
  closure(start: number): number[] {
    const { symbols, next } = this.nodes[start];
    if (symbols || next.length === 0) return [start];
    const seen = new Set([start]);
    const reached: number[] = [];
    for (const id of seen) {
      const node = this.nodes[id];
      if (node.symbols || node.next.length === 0) reached.push(id);
      else for (const following of node.next) seen.add(following);
    }
    return reached;
  }
}
