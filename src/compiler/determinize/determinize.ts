import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Rule, Stage } from "../../rules/model.js";
import { longest, mirror } from "../../rules/pattern.js";
import { COPY, FIXED_CLASSES, LINE_END, OTHER, SPACE } from "../../runtime/table/table.js";
import { Lists, PairTable, withRoom } from "../../support/pairs.js";
import type { Alphabet } from "../alphabet.js";
import { looksTooFar, tooManyStates } from "../problems.js";
import type { Transducer } from "../transducer.js";
import { Budget, blame, MAX_LOOKAHEAD, OverBudget } from "./budget.js";
import { LeftContexts } from "./left-contexts.js";
import { Slots } from "./slots.js";

interface Tie {
  winner: number;
  loser: number;
  /** A shortest line on which it happens. */
  input: string;
}

export interface Determinized {
  transducer: Transducer;
  /** By rule: whether any input makes it win. */
  fires: boolean[];
  ties: Tie[];
}

class LooksTooFar extends Error {
  readonly rule: Rule;

  constructor(rule: Rule) {
    super();
    this.rule = rule;
  }
}

/** How many of the newest states are searched for the rule behind a blow-up. */
const BLAME_SAMPLE = 300;

/**
 * A state is where the left contexts stand, and a slot for each character that is read but not yet transcribed. Every
 * slot runs as if the cursor will stop at it. Once the first is decided, its unit is written and the slots under its
 * target are dropped, so no input is ever read twice.
 */
class Determinizer {
  private readonly rules: Rule[];
  private readonly alphabet: Alphabet;
  private readonly budget: Budget;
  private readonly left: LeftContexts;
  private readonly slots: Slots;
  /** Pairs of a left state and a list of slots. */
  private readonly states = new PairTable();
  private readonly slotLists = new Lists();
  private readonly openSlots = new Map<number, number>();
  /** By state: the cell that first reached it. */
  private readonly reachedBy: number[] = [-1];
  private readonly bounded = new Set<number>();
  private readonly mayLoop: boolean;

  private readonly lists = new Lists();
  private readonly unitText = [COPY];
  private readonly unitLetters = [0];
  private readonly unitIds = new Map<string, number>([[`0 ${COPY}`, 0]]);
  /** By slot: its unit plus one, once it has been at the cursor. */
  private slotUnits = new Int32Array(1024);
  private readonly ties = new Map<number, Tie>();
  private targets = new Int32Array(1024);
  private outputs = new Int32Array(1024);

  constructor(rules: Rule[], alphabet: Alphabet, budget: Budget) {
    this.rules = rules;
    this.alphabet = alphabet;
    this.budget = budget;
    this.mayLoop = rules.some((rule) => longest(rule.right) === Infinity);
    this.left = new LeftContexts(rules, alphabet, budget);
    this.slots = new Slots(rules, this.left.groups, alphabet, budget);
  }

  run(): Determinized {
    const { size, named } = this.alphabet;
    // Letters come first, so that the inputs shown in warnings are words.
    const order = [...named.map((_, index) => FIXED_CLASSES + index), LINE_END, OTHER, SPACE];
    this.states.intern(this.left.lineStart, 0);
    for (let state = 0; state < this.states.size; state++) this.expand(state, order);
    const stateCount = this.states.size;
    const transducer: Transducer = {
      stateCount,
      classCount: size,
      classes: order.slice(0, named.length),
      targets: this.targets.subarray(0, stateCount * size),
      outputs: this.outputs.subarray(0, stateCount * size),
      lists: this.lists,
      unitText: this.unitText,
      unitLetters: Uint8Array.from(this.unitLetters),
    };
    return { transducer, fires: this.slots.fires, ties: [...this.ties.values()] };
  }

  /** For each of the newest states, the rules alive in it. */
  recentlyAlive(): number[][] {
    const alive: number[][] = [];
    for (let state = Math.max(0, this.states.size - BLAME_SAMPLE); state < this.states.size; state++) {
      const waiting = this.slotLists.toArray(this.states.second[state]).flatMap((slot) => this.slots.liveRules(slot));
      alive.push([...this.left.liveRules(this.states.first[state]), ...waiting]);
    }
    return alive;
  }

  private expand(state: number, order: number[]): void {
    const { slots } = this;
    const row = state * this.alphabet.size;
    this.targets = withRoom(this.targets, row + this.alphabet.size);
    this.outputs = withRoom(this.outputs, row + this.alphabet.size);
    const leftState = this.states.first[state];
    const nextLeft = this.left.successors(leftState);
    const waiting = this.slotLists.toArray(this.states.second[state]);
    if (waiting.length > MAX_LOOKAHEAD) throw this.tooFar(waiting[0]);
    if (this.mayLoop && waiting.length > 0) this.checkBounded(waiting[0], 0);
    waiting.push(this.openSlot(leftState));

    const written: number[] = [];
    for (const symbol of order) {
      const count = symbol === LINE_END ? waiting.length - 1 : waiting.length;
      let cursor = 0;
      let decided = 0;
      while (cursor < count) {
        const id = slots.step(waiting[cursor], symbol);
        if (slots.taken[id] === 0) break;
        written[decided++] = this.slotUnits[id] > 0 ? this.slotUnits[id] - 1 : this.unitOf(id, row + symbol);
        cursor += slots.taken[id];
      }
      let output = 0;
      while (decided > 0) output = this.lists.cons(written[--decided], output);
      let rest = 0;
      for (let at = count - 1; at >= cursor; at--) rest = this.slotLists.cons(slots.step(waiting[at], symbol), rest);
      const target = symbol === LINE_END ? 0 : this.states.intern(nextLeft[symbol], rest);
      if (target === this.reachedBy.length) this.reachedBy.push(row + symbol);
      this.targets[row + symbol] = target;
      this.outputs[row + symbol] = output;
    }
    if (this.states.size > this.budget.maxStates) throw new OverBudget();
  }

  private openSlot(leftState: number): number {
    let slot = this.openSlots.get(leftState);
    if (slot === undefined) {
      slot = this.slots.open(this.left.matchedGroups(leftState));
      this.openSlots.set(leftState, slot);
    }
    return slot;
  }

  /** The unit of a decided slot that is at the cursor for the first time, on the arc `cell`. */
  private unitOf(slot: number, cell: number): number {
    const { rule, letters, symbol, rival } = this.slots.all[slot];
    if (rival >= 0) this.noteTie(slot, cell);
    if (rule >= 0) this.slots.fires[rule] = true;
    const id =
      rule >= 0
        ? this.internUnit(letters, this.rules[rule].phones.join(" "))
        : this.internUnit(0, symbol === OTHER ? COPY : this.alphabet.chars[symbol]);
    this.slotUnits = withRoom(this.slotUnits, slot + 1);
    this.slotUnits[slot] = id + 1;
    return id;
  }

  private internUnit(letters: number, text: string): number {
    const key = `${letters} ${text}`;
    if (!this.unitIds.has(key)) {
      this.unitIds.set(key, this.unitText.push(text) - 1);
      this.unitLetters.push(letters);
    }
    return this.unitIds.get(key) as number;
  }

  private noteTie(slot: number, lastCell: number): void {
    const { rule, rival } = this.slots.all[slot];
    const key = rule * this.rules.length + rival;
    if (this.ties.has(key)) return;
    const { size, chars } = this.alphabet;
    let input = "";
    for (let cell = lastCell; cell >= 0; cell = this.reachedBy[Math.floor(cell / size)]) {
      if (cell % size !== LINE_END) input = chars[cell % size] + input;
    }
    this.ties.set(key, { winner: rule, loser: rival, input });
  }

  /** Follows a slot at the cursor depth first, which finds an endless wait long before the states multiply. */
  private checkBounded(slot: number, depth: number): void {
    if (this.bounded.has(slot) || this.slots.all[slot].threads.length === 0) return;
    if (depth > MAX_LOOKAHEAD) throw this.tooFar(slot);
    for (let symbol = 0; symbol < this.alphabet.size; symbol++) {
      this.checkBounded(this.slots.step(slot, symbol), depth + 1);
    }
    this.bounded.add(slot);
  }

  private tooFar(slot: number): LooksTooFar {
    const alive = this.slots.liveRules(slot).map((rule) => this.rules[rule]);
    const suspects = alive.length > 0 ? alive : this.rules;
    return new LooksTooFar(suspects.reduce((a, b) => (longest(b.right) > longest(a.right) ? b : a)));
  }
}

/** The rule for text that is read backwards. Its phones stay in order: the runtime turns them round. */
const mirrorRule = (rule: Rule): Rule => ({
  ...rule,
  target: mirror(rule.target),
  left: mirror(rule.right),
  right: mirror(rule.left),
});

/** Builds the subsequential transducer of the rules. Throws a `RuleError` when it cannot be finite, or small enough. */
export function determinize(stage: Stage, alphabet: Alphabet, maxStates: number): Determinized {
  const rules = stage.reversed ? stage.rules.map(mirrorRule) : stage.rules;
  const budget = new Budget(maxStates, alphabet.size);
  let determinizer: Determinizer | undefined;
  try {
    determinizer = new Determinizer(rules, alphabet, budget);
    return determinizer.run();
  } catch (error) {
    if (error instanceof LooksTooFar) throw new RuleError([looksTooFar(error.rule, stage.reversed)]);
    if (!(error instanceof OverBudget)) throw error;
    const culprit = blame(rules, determinizer?.recentlyAlive() ?? [], alphabet);
    throw new RuleError([tooManyStates(culprit, budget.maxStates, stage.reversed)]);
  }
}
