import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Rule, Stage } from "../../rules/model.js";
import { isInsertion, longest, mirror } from "../../rules/pattern.js";
import { COPY, INSERTION, LINE_END, OTHER, OTHER_PHONE, SPACE } from "../../runtime/table/format.js";
import { Lists, PairTable, withRoom } from "../../support/pairs.js";
import type { Alphabet } from "../alphabet.js";
import { looksTooFar, tooManyStates } from "../review/problems.js";
import type { Transducer } from "../transducer.js";
import { Budget, blame, isOutsized, MAX_LOOKAHEAD, OverBudget } from "./budget.js";
import { LeftContexts } from "./left-contexts.js";
import { Slots } from "./slots.js";

export interface Tie {
  winner: number;
  loser: number;
  /** A shortest line on which it happens. */
  input: string[];
}

export interface Determinized {
  transducer: Transducer;
  /** By rule: whether any input makes it win. */
  fires: boolean[];
  ties: Tie[];
  /** If the machine is large for its rules: for states from all over it, the rules alive in each. */
  alive?: number[][];
}

class LooksTooFar extends Error {
  readonly rule: Rule;

  constructor(rule: Rule) {
    super();
    this.rule = rule;
  }
}

/** In place of the left state of the start: an empty line gets no insertion, so no other state may be the start. */
const EMPTY_LINE = -1;

/** How many states are searched for the rule behind a blow-up. */
const BLAME_SAMPLE = 300;

/**
 * A state is where the left contexts stand, and a slot for each character that is read but not yet transcribed. Every
 * slot runs as if the cursor will stop at it. Once the first is decided, its unit is written and the slots under its
 * target are dropped, so no input is ever read twice.
 *
 * In a stage with insertions every place has two slots, one for what is inserted there and one for its character. They
 * are passed together, because a listed word cancels the insertion before it.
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
  private readonly openSlots = new Map<number, number[]>();
  /** By state: the cell that first reached it. */
  private readonly reachedBy: number[] = [-1];
  private readonly bounded = new Set<number>();
  private readonly mayLoop: boolean;
  private readonly inserts: boolean;
  private readonly fixedClasses: number;

  private readonly lists = new Lists();
  private readonly unitText = [COPY];
  private readonly unitLetters = [0];
  private readonly unitIds = new Map<string, number>([[`0 ${COPY}`, 0]]);
  /** By slot: its unit plus one, once it has been at the cursor. */
  private slotUnits = new Int32Array(1024);
  private readonly ties = new Map<number, Tie>();
  /** The units of the arc in hand. */
  private readonly written: number[] = [];
  private lastOutput = 0;
  private targets = new Int32Array(1024);
  private outputs = new Int32Array(1024);

  constructor(rules: Rule[], alphabet: Alphabet, budget: Budget) {
    this.rules = rules;
    this.alphabet = alphabet;
    this.budget = budget;
    this.mayLoop = rules.some((rule) => longest(rule.right) === Infinity);
    this.inserts = rules.some(isInsertion);
    this.fixedClasses = alphabet.size - alphabet.named.length;
    this.left = new LeftContexts(rules, alphabet, budget);
    this.slots = new Slots(rules, this.left.groups, alphabet, budget);
  }

  run(): Determinized {
    const { size, named } = this.alphabet;
    // Letters come first, so that the inputs shown in warnings are words.
    const unnamed = [LINE_END, OTHER, SPACE, OTHER_PHONE].slice(0, this.fixedClasses);
    const order = [...named.map((_, index) => this.fixedClasses + index), ...unnamed];
    this.states.intern(this.inserts ? EMPTY_LINE : this.left.lineStart, 0);
    for (let state = 0; state < this.states.size; state++) this.expand(state, order);
    const stateCount = this.states.size;
    const transducer: Transducer = {
      stateCount,
      classCount: size,
      fixedClasses: this.fixedClasses,
      classes: order.slice(0, named.length),
      targets: this.targets.subarray(0, stateCount * size),
      outputs: this.outputs.subarray(0, stateCount * size),
      lists: this.lists,
      unitText: this.unitText,
      unitLetters: Uint8Array.from(this.unitLetters),
    };
    const alive = isOutsized(stateCount, this.rules.length)
      ? this.aliveInSample(Math.ceil(stateCount / BLAME_SAMPLE))
      : undefined;
    return { transducer, fires: this.slots.fires, ties: [...this.ties.values()], alive };
  }

  /** For the newest states, or for every so many, the rules alive in each. */
  aliveInSample(stride = 1): number[][] {
    const alive: number[][] = [];
    for (let state = Math.max(0, this.states.size - stride * BLAME_SAMPLE); state < this.states.size; state += stride) {
      const waiting = this.slotLists.toArray(this.states.second[state]).flatMap((slot) => this.slots.liveRules(slot));
      alive.push([...this.left.liveRules(this.leftStateOf(state)), ...waiting]);
    }
    return alive;
  }

  private leftStateOf(state: number): number {
    return this.states.first[state] === EMPTY_LINE ? this.left.lineStart : this.states.first[state];
  }

  private expand(state: number, order: number[]): void {
    const row = state * this.alphabet.size;
    this.targets = withRoom(this.targets, row + this.alphabet.size);
    this.outputs = withRoom(this.outputs, row + this.alphabet.size);
    const leftState = this.leftStateOf(state);
    const nextLeft = this.left.successors(leftState);
    const waiting = this.slotLists.toArray(this.states.second[state]);
    const opened = this.openSlotsAt(leftState);
    const atCursor = waiting.slice(0, opened.length);
    if (waiting.length > MAX_LOOKAHEAD * opened.length) {
      throw this.tooFar(atCursor.find((slot) => this.slots.taken[slot] === 0) ?? waiting[0]);
    }
    if (this.mayLoop) for (const slot of atCursor) this.checkBounded(slot, 0);
    waiting.push(...opened);

    for (const symbol of order) {
      // The end of a line is no character, but it is a place for an insertion.
      const count = symbol !== LINE_END ? waiting.length : state === 0 ? 0 : waiting.length - 1;
      const rest = this.read(waiting, count, symbol, row + symbol);
      const target = symbol === LINE_END ? 0 : this.states.intern(nextLeft[symbol], rest);
      if (target === this.reachedBy.length) this.reachedBy.push(row + symbol);
      this.targets[row + symbol] = target;
    }
    if (this.states.size > this.budget.maxStates) throw new OverBudget();
  }

  /** Gives a symbol to the first `count` slots. What they decide is the output of `cell`, and the rest is returned. */
  private read(waiting: number[], count: number, symbol: number, cell: number): number {
    const { slots, written, inserts } = this;
    let cursor = 0;
    let decided = 0;
    /** The index of an insertion's slot that stands just after a listed word. */
    let cancelled = -1;
    while (cursor < count) {
      let insertion = -1;
      if (inserts && cursor !== cancelled) {
        insertion = slots.step(waiting[cursor], symbol);
        if (slots.taken[insertion] === 0) break;
      }
      const own = inserts ? cursor + 1 : cursor;
      const id = own < count ? slots.step(waiting[own], symbol) : -1;
      if (id >= 0 && slots.taken[id] === 0) break;
      const isWord = inserts && this.rules[slots.all[id]?.rule]?.word !== undefined;
      if (insertion >= 0 && !isWord && slots.all[insertion].rule >= 0)
        written[decided++] = this.unitOf(insertion, cell);
      if (id >= 0) written[decided++] = this.unitOf(id, cell);
      cursor = id < 0 ? count : cursor + slots.taken[id] * (inserts ? 2 : 1);
      if (isWord) cancelled = cursor;
    }
    this.outputs[cell] = this.outputOf(decided);
    let rest = 0;
    for (let at = count - 1; at >= cursor; at--) {
      rest = this.slotLists.cons(at === cancelled ? slots.noInsertion() : slots.step(waiting[at], symbol), rest);
    }
    return rest;
  }

  /** The first `count` written units as a list. Most arcs of a state write what the one before did. */
  private outputOf(count: number): number {
    const { lists, written } = this;
    let rest = this.lastOutput;
    let same = 0;
    for (; same < count && rest !== 0 && lists.head(rest) === written[same]; same++) rest = lists.tail(rest);
    if (same === count && rest === 0) return this.lastOutput;
    let output = 0;
    for (let at = count - 1; at >= 0; at--) output = lists.cons(written[at], output);
    this.lastOutput = output;
    return output;
  }

  private openSlotsAt(leftState: number): number[] {
    let opened = this.openSlots.get(leftState);
    if (opened === undefined) {
      const groups = this.left.matchedGroups(leftState);
      opened = (this.inserts ? [true, false] : [false]).map((inserts) => this.slots.open(groups, inserts));
      this.openSlots.set(leftState, opened);
    }
    return opened;
  }

  /** The unit of a decided slot that is at the cursor on the arc `cell`. */
  private unitOf(slot: number, cell: number): number {
    if (this.slotUnits[slot] > 0) return this.slotUnits[slot] - 1;
    const { rule, letters, symbol, rival } = this.slots.all[slot];
    if (rival >= 0) this.noteTie(slot, cell);
    if (rule >= 0) this.slots.fires[rule] = true;
    const id =
      rule >= 0
        ? this.internUnit(isInsertion(this.rules[rule]) ? INSERTION : letters, this.rules[rule].phones.join(" "))
        : this.internUnit(0, symbol < this.fixedClasses && symbol !== SPACE ? COPY : this.alphabet.chars[symbol]);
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
    const input: string[] = [];
    for (let cell = lastCell; cell >= 0; cell = this.reachedBy[Math.floor(cell / size)]) {
      if (cell % size !== LINE_END) input.unshift(chars[cell % size]);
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
export function determinize(
  stage: Pick<Stage, "rules" | "reversed">,
  alphabet: Alphabet,
  maxStates: number,
): Determinized & { leastBudget: number } {
  const rules = stage.reversed ? stage.rules.map(mirrorRule) : stage.rules;
  const budget = new Budget(maxStates, alphabet.size);
  let determinizer: Determinizer | undefined;
  try {
    determinizer = new Determinizer(rules, alphabet, budget);
    const built = determinizer.run();
    return { ...built, leastBudget: budget.leastFor(built.transducer.stateCount) };
  } catch (error) {
    if (error instanceof LooksTooFar) throw new RuleError([looksTooFar(error.rule, stage.reversed)]);
    if (!(error instanceof OverBudget)) throw error;
    const culprit = blame(rules, determinizer?.aliveInSample() ?? [], alphabet);
    throw new RuleError([tooManyStates(culprit, budget.maxStates, stage.reversed)]);
  }
}
