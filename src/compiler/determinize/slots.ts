// Which rule wins at a position can depend on characters that come later, and a transducer reads each character only
// once. So every character opens a slot: a small automaton that supposes the cursor will stop there, and reads on until
// the winner is certain. A slot holds the best match so far, and threads for the rules that could still beat it.
//
//     1  a -> x
//     2  a -> y / _ b c
//     3  ab -> z / _ d
//
//     read    best so far          could still beat it
//     a       rule 1, 1 letter     2 by its context, 3 by its target
//     ab      rule 1, 1 letter     2 if c follows, 3 if d follows
//     abc     rule 2, 1 letter     none: decided, and the cursor goes to the slot of b
//     abd     rule 3, 2 letters    none: decided, and the slot of b, which ran alongside, is dropped
//     aba     rule 1, 1 letter     none: decided
//
// Left contexts are settled when a slot opens: only the rules whose left context holds get a thread. The
// priorities are packed into one score, so "could beat it" compares two numbers. Slots with the same future are one
// slot, which keeps them finite and few. determinize.ts makes states from lists of slots.

import { LIMITS } from "../../rules/limits.js";
import type { Rule } from "../../rules/model.js";
import { isInsertion, longest } from "../../rules/pattern.js";
import { rankContexts } from "../../rules/priority.js";
import { LINE_END } from "../../runtime/table/format.js";
import { Lists, PairTable, withRoom } from "../../support/pairs.js";
import type { Alphabet } from "../alphabet.js";
import type { Budget } from "./budget.js";
import { Nfa } from "./nfa.js";
import { itemLength, itemNode, Subsets } from "./subsets.js";

/** No rule, symbol or slot. It is also the score of having no rule, which every rule beats. */
const NONE = -1;

/** In place of the character to copy: this slot chooses an insertion, and writes nothing if it finds none. */
const NO_COPY = -3;

/** What happens at one position of the input, if the cursor stops there. */
interface Slot {
  /** The best rule matched so far, or `NONE`. */
  rule: number;
  /** The length of its target; 1 for a copy or an insertion, and 0 before the position's own character is read. */
  letters: number;
  /** The character to copy, while there is no rule. */
  symbol: number;
  /** A rule with other phones that lost to `rule` by line order alone, or `NONE`. */
  rival: number;
  /** Subsets that hold a rule which may still do better. With none left, the slot is decided. */
  threads: number[];
}

/**
 * In a larger stage, slots that will write the same phones are one, whichever rule under `allow ties` gave them. That
 * saves most states, but then such a rule counts as firing once it is the best so far anywhere.
 */
const MAX_RULES_TOLD_APART = 2000;

/** Ends the description of a merged slot. Any other ends with a symbol, `NONE` or `NO_COPY`, so the two never meet. */
const MERGED = -2;
/** A score can pass 32 bits, and a list holds no more, so a description has it in two parts of this base. */
const SCORE_BASE = 2 ** 24;
/** What a new slot takes from the budget, besides one for each thread. */
const SLOT_WORK = 10;

/** An insertion has no target, but its slot is passed like one of a single character. */
const lengthOf = (item: number): number => itemLength(item) || 1;

/** Resolves priority: an automaton that reads on from a position until the winning rule there is certain. */
export class Slots {
  readonly all: Slot[] = [];
  /** By slot: the characters that it takes, or 0 while it is undecided. */
  taken = new Int32Array(1024);
  /** By rule: whether it is known to win. */
  readonly fires: boolean[];

  private readonly rules: Rule[];
  private readonly nfa: Nfa;
  private readonly subsets: Subsets;
  private readonly symbols: number;
  private readonly budget: Budget;
  private readonly groupThreads: number[];
  private readonly groupInserts: boolean[];
  /** By rule: its level without the length of its target. A listed word counts as longer than any target. */
  private readonly baseLevel: Int32Array;
  private readonly longestTarget: number[];
  /** By rule: whether to look for its ties. Waiting for an unbounded context just to warn is not worth an error. */
  private readonly watched: boolean[];
  /** By subset: the best score that a live rule can reach, and the best level of a watched one. */
  private readonly prospects: [number, number][] = [];
  /** By subset: the scores of its live rules in order; or nothing, while the length of a target is open. */
  private readonly liveScores: (Float64Array | null)[] = [];
  /** By rule: the first rule of its kind with its phones. */
  private readonly firstAlike: number[];
  /** By rule: the last decided slot that it won without a rival, and with how many letters. */
  private readonly decided: Int32Array;
  private readonly decidedLetters: Int32Array;
  private readonly firstKeys = new PairTable();
  private readonly firstSteps: number[] = [];
  private readonly keys = new PairTable();
  private readonly lists = new Lists();
  /** Successors plus one, filled on demand. */
  private cells = new Int32Array(1024);

  constructor(rules: Rule[], groups: number[][], alphabet: Alphabet, budget: Budget) {
    this.rules = rules;
    this.symbols = alphabet.size;
    this.budget = budget;
    this.fires = rules.map(() => false);
    this.decided = new Int32Array(rules.length);
    this.decidedLetters = new Int32Array(rules.length);
    const outcomes = rules.map((rule) => `${isInsertion(rule)} ${rule.word === undefined} ${rule.phones.join(" ")}`);
    const firsts = new Map(outcomes.map((outcome, index) => [outcome, index] as const).reverse());
    this.firstAlike = outcomes.map((outcome) => firsts.get(outcome) as number);
    this.baseLevel = rankContexts(rules).map(
      (rank, rule) => rank + (rules[rule].word === undefined ? 0 : LIMITS.targetLength * rules.length),
    );
    this.longestTarget = rules.map((rule) => longest(rule.target));
    this.watched = rules.map((rule) => !rule.tiesAllowed && longest(rule.right) < Infinity);
    this.nfa = new Nfa(alphabet);
    this.subsets = new Subsets(this.nfa, budget.spend);
    const entries = rules.map(({ target, right }, index) =>
      this.nfa.add(target, this.nfa.add(right, this.nfa.accept(index), false), true),
    );
    this.groupInserts = groups.map(([first]) => isInsertion(rules[first]));
    this.groupThreads = groups.map((members) => this.subsets.start(members.map((rule) => entries[rule])));
  }

  /** The slot of a position at which these groups' left contexts hold: that for its insertion, or that for its character. */
  open(groups: number[], inserts: boolean): number {
    const threads = groups
      .filter((group) => this.groupInserts[group] === inserts)
      .map((group) => this.groupThreads[group]);
    return this.intern({ rule: NONE, letters: 0, symbol: inserts ? NO_COPY : NONE, rival: NONE, threads });
  }

  /** The decided slot that inserts nothing. */
  noInsertion(): number {
    return this.intern({ rule: NONE, letters: 1, symbol: NO_COPY, rival: NONE, threads: [] });
  }

  step(id: number, symbol: number): number {
    if (this.cells[id * this.symbols] === 0) this.fillRow(id);
    return this.cells[id * this.symbols + symbol] - 1;
  }

  /** The rules that a slot still waits for. */
  liveRules(id: number): number[] {
    const slot = this.all[id];
    const items = slot.threads.flatMap((thread) => this.subsets.all[thread].live);
    const hopeful = items.filter((item) => this.score(this.ruleOf(item), this.reach(item)) > this.scoreOf(slot));
    return [...new Set(hopeful.map((item) => this.ruleOf(item)))];
  }

  /** Most symbols end all of a slot's threads, and so share one successor. */
  private fillRow(id: number): void {
    const from = this.all[id];
    const moves = this.subsets.moves(from.threads, this.symbols);
    const ended = from.letters > 0 ? this.advance(from, LINE_END, []) : NONE;
    for (let symbol = 0; symbol < this.symbols; symbol++) {
      const threads: number[] | undefined = moves[symbol];
      const next =
        from.letters === 0 ? this.first(from, symbol, threads) : threads ? this.advance(from, symbol, threads) : ended;
      this.cells[id * this.symbols + symbol] = next + 1;
    }
  }

  /** The first step of a slot. Left contexts that say nothing about a character all give it the same one. */
  private first(from: Slot, symbol: number, threads: number[] = []): number {
    const copy = from.symbol === NO_COPY ? NO_COPY : symbol;
    const key = this.firstKeys.intern(copy === NO_COPY ? ~symbol : symbol, this.lists.from(threads));
    this.firstSteps[key] ??= this.advance(
      { rule: NONE, letters: 1, symbol: copy, rival: NONE, threads },
      symbol,
      threads,
    );
    return this.firstSteps[key];
  }

  /** `threads` are those of `from` after the symbol. */
  private advance(from: Slot, symbol: number, threads: number[]): number {
    const slot: Slot = { rule: from.rule, letters: from.letters, symbol: from.symbol, rival: from.rival, threads: [] };
    for (const thread of threads) {
      for (const item of this.subsets.all[thread].matched) this.offer(slot, this.ruleOf(item), lengthOf(item));
    }
    if (symbol !== LINE_END) for (const thread of threads) if (this.matters(thread, slot)) slot.threads.push(thread);
    if (slot.threads.length > 0 || slot.rule < 0 || slot.rival >= 0) return this.intern(slot);
    // Most steps decide the slot, and most rules have one length of target.
    const { decided, decidedLetters } = this;
    if (decidedLetters[slot.rule] !== slot.letters) decided[slot.rule] = this.intern(slot);
    decidedLetters[slot.rule] = slot.letters;
    return decided[slot.rule];
  }

  /** Takes in a rule that has just matched, as the new best or as its rival. */
  private offer(slot: Slot, rule: number, letters: number): void {
    const wins = this.score(rule, letters) > this.scoreOf(slot);
    if (this.ties(rule, letters, slot)) slot.rival = wins ? slot.rule : rule;
    else if (wins && (slot.rule < 0 || this.level(rule, letters) > this.level(slot.rule, slot.letters))) {
      slot.rival = NONE;
    }
    if (wins) {
      slot.rule = rule;
      slot.letters = letters;
      slot.symbol = NONE;
    }
  }

  /** Whether the slot must wait for a thread: one of its rules could beat the best, or tie with it for a warning. */
  private matters(thread: number, slot: Slot): boolean {
    const { live } = this.subsets.all[thread];
    this.prospects[thread] ??= live.reduce<[number, number]>(
      ([score, level], item) => {
        const rule = this.ruleOf(item);
        return [
          Math.max(score, this.score(rule, this.reach(item))),
          this.watched[rule] ? Math.max(level, this.level(rule, this.reach(item))) : level,
        ];
      },
      [NONE, NONE],
    );
    const [score, level] = this.prospects[thread];
    if (score > this.scoreOf(slot)) return true;
    if (slot.rule < 0 || slot.rival >= 0 || level < this.level(slot.rule, slot.letters)) return false;
    return live.some((item) => this.ties(this.ruleOf(item), this.reach(item), slot));
  }

  private ties(rule: number, letters: number, slot: Slot): boolean {
    return (
      slot.rule >= 0 &&
      this.watched[rule] &&
      !this.rules[slot.rule].tiesAllowed &&
      this.level(rule, letters) === this.level(slot.rule, slot.letters) &&
      this.firstAlike[rule] !== this.firstAlike[slot.rule]
    );
  }

  /** All priorities but line order as one number. */
  private level(rule: number, letters: number): number {
    return letters * this.rules.length + this.baseLevel[rule];
  }

  /** With line order too. */
  private score(rule: number, letters: number): number {
    return (this.level(rule, letters) + 1) * this.rules.length - rule;
  }

  private scoreOf({ rule, letters }: Slot): number {
    return rule < 0 ? NONE : this.score(rule, letters);
  }

  private ruleOf(item: number): number {
    return this.nfa.nodes[itemNode(item)].owner;
  }

  /** The longest target with which a live item may match. */
  private reach(item: number): number {
    const { inTarget, owner } = this.nfa.nodes[itemNode(item)];
    return inTarget ? this.longestTarget[owner] : lengthOf(item);
  }

  /** The weakest live rule that can beat the slot's best, which is all that matters of that one's priority. */
  private weakestThreat(slot: Slot): number | undefined {
    const own = this.scoreOf(slot);
    let weakest = Infinity;
    for (const thread of slot.threads) {
      if (this.liveScores[thread] === undefined) {
        const { live } = this.subsets.all[thread];
        const isOpen = live.some((item) => this.nfa.nodes[itemNode(item)].inTarget);
        this.liveScores[thread] = isOpen
          ? null
          : Float64Array.from(live, (item) => this.score(this.ruleOf(item), lengthOf(item))).sort();
      }
      const scores = this.liveScores[thread];
      if (!scores) return undefined;
      let low = 0;
      for (let high = scores.length; low < high; ) {
        const middle = (low + high) >> 1;
        if (scores[middle] > own) high = middle;
        else low = middle + 1;
      }
      weakest = Math.min(weakest, scores[low] ?? Infinity);
    }
    return weakest;
  }

  /** A number that, with their threads, is equal only for slots with the same future. */
  private describe(slot: Slot): number {
    const { rule, rival, letters, symbol } = slot;
    const { lists } = this;
    const mayMerge = rule >= 0 && this.rules.length > MAX_RULES_TOLD_APART && this.rules[rule].tiesAllowed;
    if (mayMerge) this.fires[rule] = true;
    const threat = mayMerge ? this.weakestThreat(slot) : undefined;
    // What varies most comes first, so that the tails are few and stay in the cache.
    if (threat === undefined) return lists.cons(rule, lists.cons(rival, lists.cons(letters, lists.cons(symbol, 0))));
    const outcome = lists.cons(this.firstAlike[rule], lists.cons(letters, lists.cons(MERGED, 0)));
    if (threat === Infinity) return outcome;
    return lists.cons(threat % SCORE_BASE, lists.cons(Math.floor(threat / SCORE_BASE), outcome));
  }

  private intern(slot: Slot): number {
    if (slot.threads.length > 1) slot.threads.sort((a, b) => a - b);
    const id = this.keys.intern(this.describe(slot), this.lists.from(slot.threads));
    if (id === this.all.length) {
      this.budget.spend(SLOT_WORK + slot.threads.length);
      this.all.push(slot);
      this.cells = withRoom(this.cells, this.all.length * this.symbols);
      this.taken = withRoom(this.taken, this.all.length);
      if (slot.letters > 0 && slot.threads.length === 0) {
        this.taken[id] = slot.letters;
        this.cells.fill(id + 1, id * this.symbols, (id + 1) * this.symbols);
      }
    }
    return id;
  }
}
