import type { Pattern, Rule } from "../../rules/model.js";
import { isInsertion } from "../../rules/pattern.js";
import { LINE_END } from "../../runtime/table/format.js";
import { Lists, withRoom } from "../../support/pairs.js";
import type { Alphabet } from "../alphabet.js";
import type { Budget } from "./budget.js";
import { Nfa } from "./nfa.js";
import { itemNode, Subsets } from "./subsets.js";

/** Equal for equal patterns. A class is known by its name, since its members may be many. */
function keyOf(pattern: Pattern): string {
  if (pattern.kind === "char") return JSON.stringify(pattern.char);
  if (pattern.kind === "sequence") return `(${pattern.items.map(keyOf)})`;
  return JSON.stringify(pattern, (field, value) => (field === "members" ? undefined : value));
}

/**
 * Follows every left context along the input, as Aho and Corasick follow keywords. Rules with the same left context
 * form a group, and insertions form their own. A state is the list of threads begun at earlier characters that are still alive.
 */
export class LeftContexts {
  /** The numbers of the rules in each group. */
  readonly groups: number[][] = [];
  readonly lineStart: number;

  private readonly nfa: Nfa;
  private readonly subsets: Subsets;
  private readonly root: number;
  private readonly states = new Lists();
  private readonly symbols: number;

  private readonly rowOf = new Map<number, number>();
  private cells = new Int32Array(1024);

  constructor(rules: Rule[], alphabet: Alphabet, budget: Budget) {
    const byContext = new Map<string, { pattern: Pattern; members: number[] }>();
    rules.forEach((rule, index) => {
      const { left } = rule;
      const key = `${isInsertion(rule)} ${keyOf(left)}`;
      const group = byContext.get(key) ?? { pattern: left, members: [] };
      group.members.push(index);
      byContext.set(key, group);
    });
    this.symbols = alphabet.size;
    this.nfa = new Nfa(alphabet);
    const entries = [...byContext.values()].map(({ pattern, members }) =>
      this.nfa.add(pattern, this.nfa.accept(this.groups.push(members) - 1), false),
    );
    this.subsets = new Subsets(this.nfa, budget.spend);
    this.root = this.subsets.start(entries);
    this.lineStart = this.successors(0)[LINE_END];
  }

  /** The next state, by symbol. */
  successors(state: number): Int32Array {
    let row = this.rowOf.get(state) ?? -1;
    if (row < 0) {
      row = this.rowOf.size * this.symbols;
      this.rowOf.set(state, row);
      this.cells = withRoom(this.cells, row + this.symbols);
      this.subsets.moves(this.threads(state), this.symbols).forEach((threads, symbol) => {
        const distinct = threads.length > 1 ? [...new Set(threads)].sort((a, b) => b - a) : threads;
        this.cells[row + symbol] = this.states.from(distinct);
      });
    }
    return this.cells.subarray(row, row + this.symbols);
  }

  /** The groups whose context ends here. */
  matchedGroups(state: number): number[] {
    return this.owners(this.threads(state).flatMap((thread) => this.subsets.all[thread].matched));
  }

  /** The rules whose context is partly read. */
  liveRules(state: number): number[] {
    const items = this.states.toArray(state).flatMap((thread) => this.subsets.all[thread].live);
    return this.owners(items).flatMap((group) => this.groups[group]);
  }

  private threads(state: number): number[] {
    return [this.root, ...this.states.toArray(state)];
  }

  private owners(items: number[]): number[] {
    return [...new Set(items.map((item) => this.nfa.nodes[itemNode(item)].owner))];
  }
}
