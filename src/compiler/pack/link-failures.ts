// A state stores only the arcs in which it differs from an earlier state, its failure link, as in Aho and Corasick's
// automaton. Their link is also the one that the format implies: if the arc that first reaches a state replaces an
// inherited arc, that arc's target is the link, and the units that it would have written are held in front of the link's.
//
//     a -> x          state     link      held    own arcs
//     a -> y / _ bc   "a"       start     x       b: to a new state, writing nothing
//                     "ab"      start     x b     c: to the inherited target, with y in place of the first unit
//
// An implied link costs nothing to store. Another is named only where it saves more arcs than it costs.

import { MAX_DEPTH, TAKE_ALL } from "../../runtime/table/format.js";
import type { Transducer } from "../transducer.js";
import { Edits } from "./edits.js";
import type { StateOrder } from "./order-states.js";

/** In place of a link or a target that the reader works out. */
export const NOT_STORED = -1;

/** A machine as the format stores it. The arcs are in order of state, then class. */
export interface LinkedMachine {
  links: Int32Array;
  linkEdits: Int32Array;
  arcCounts: Int32Array;
  arcClasses: number[];
  arcTargets: number[];
  arcEdits: number[];
}

interface Link {
  state: number;
  held: number;
  edit: number;
  isImplied: boolean;
  cost: number;
}

/** Roughly, in bits of a gzipped table. */
const ARC_COST = 12;
const TARGET_COST = 14;
const EDIT_COST = 4;
/** A named link costs this much, with more for each bit of its distance, and for each link that a walker must follow. */
const LINK_COST = 6;
const DISTANCE_COST = 1.5;
const CHAIN_COST = 4;
/** A chain of this many states is short enough to cost nothing. */
const FREE_CHAIN = 3;
/** No named link saves this little. */
const GOOD_ENOUGH = ARC_COST + EDIT_COST;

/** Candidates for a link: so many states that have one of the missing arcs, and so many on each side in the table. */
const MAX_SOURCES = 16;
const SOURCES_PER_ARC = 4;
const NEIGHBOURS = 4;
/** How many edits are tried with a candidate. */
const GUESSES = 3;

class Linker {
  private readonly machine: Transducer;
  private readonly order: StateOrder;
  private readonly edits: Edits;
  private readonly linked: LinkedMachine;
  /** By state: the state and the held units of its implied link, and the state that first reaches it. */
  private readonly implied: Int32Array;
  private readonly held: Int32Array;
  private readonly parent: Int32Array;
  /** By state: its link, whether implied or named, and the length of its chain of links. */
  private readonly link: Int32Array;
  private readonly chain: Int32Array;
  /** By state: how deep the reader recurses for it, through links and through the parents that imply them. */
  private readonly depth: Int32Array;
  /** By state: the latest state that has had it as a candidate. */
  private readonly offeredTo: Int32Array;
  /** By class and target: the latest stored arc; and by arc, the one before it, and its state. */
  private readonly latestArc: Int32Array;
  private readonly earlierArc: number[] = [];
  private readonly arcState: number[] = [];
  private readonly open: Int32Array;
  private reached = 1;

  constructor(machine: Transducer, order: StateOrder) {
    this.order = order;
    const byState = (): Int32Array => new Int32Array(machine.stateCount);
    this.machine = machine;
    this.edits = new Edits(machine);
    this.linked = {
      links: byState(),
      linkEdits: byState(),
      arcCounts: byState(),
      arcClasses: [],
      arcTargets: [],
      arcEdits: [],
    };
    this.implied = byState();
    this.held = byState();
    this.parent = byState();
    this.link = byState();
    this.chain = byState();
    this.depth = byState();
    this.offeredTo = byState();
    this.latestArc = new Int32Array(machine.targets.length).fill(-1);
    this.open = new Int32Array(machine.classCount);
  }

  run(): LinkedMachine {
    this.store(0, { state: 0, held: 0, edit: 0, isImplied: true, cost: 0 });
    for (let state = 1; state < this.machine.stateCount; state++) this.store(state, this.choose(state));
    return this.linked;
  }

  private choose(state: number): Link {
    const best: Link = { state: 0, held: 0, edit: 0, isImplied: false, cost: Infinity };
    const depth = Math.max(this.depth[this.parent[state]], this.depth[this.implied[state]]);
    const mayImply = depth < MAX_DEPTH && this.machine.lists.drop(TAKE_ALL, this.held[state]) === 0;
    this.consider(state, mayImply ? this.implied[state] : 0, mayImply, best);
    if (best.cost <= GOOD_ENOUGH) return best;

    // A better link has some of the arcs that this one lacks.
    let offered = 0;
    const offer = (other: number): void => {
      if (!(other < state) || this.offeredTo[other] === state) return;
      this.offeredTo[other] = state;
      offered++;
      this.consider(state, other, false, best);
    };
    const { classCount } = this.machine;
    const arcs: number[] = [];
    for (let column = 0; column < classCount; column++) {
      if (!this.inherits(state, best, column)) arcs.push(this.latestArc[this.keyOf(state, column)]);
    }
    for (let round = 0; round < SOURCES_PER_ARC; round++) {
      for (let at = 0; at < arcs.length && offered < MAX_SOURCES; at++) {
        if (arcs[at] < 0) continue;
        offer(this.arcState[arcs[at]]);
        arcs[at] = this.earlierArc[arcs[at]];
      }
    }
    offer(this.link[this.implied[state]]);
    const { states, places } = this.order;
    for (let distance = 1; distance <= NEIGHBOURS; distance++) {
      offer(states[places[state] - distance]);
      offer(states[places[state] + distance]);
    }
    return best;
  }

  /** Equal for arcs of one class with the same target. */
  private keyOf(state: number, column: number): number {
    const { classCount, targets } = this.machine;
    return targets[state * classCount + column] * classCount + column;
  }

  private costOfNaming(state: number, other: number): number {
    const { places } = this.order;
    const bits = 32 - Math.clz32(Math.abs(places[state] - places[other]));
    return LINK_COST + DISTANCE_COST * bits + CHAIN_COST * Math.max(0, this.chain[other] - FREE_CHAIN);
  }

  /** Makes `other` the best link, if with some edit it costs less. */
  private consider(state: number, other: number, isImplied: boolean, best: Link): void {
    const { classCount, targets, outputs, lists } = this.machine;
    const { edits, open } = this;
    if (this.depth[other] >= MAX_DEPTH) return;
    const row = state * classCount;
    const otherRow = other * classCount;
    const held = isImplied ? this.held[state] : 0;
    let base = isImplied ? 0 : this.costOfNaming(state, other);
    let shared = 0;
    for (let column = 0; column < classCount; column++) {
      const target = targets[row + column];
      if (target === targets[otherRow + column]) open[shared++] = column;
      else if (target < this.reached) base += ARC_COST + TARGET_COST;
      if (base >= best.cost) return;
    }
    // Each round tries the edit that explains a column which the rounds before have not, and keeps those in front.
    let unexplained = shared;
    let edit = 0;
    for (let guess = isImplied ? 0 : 1; guess <= GUESSES; guess++) {
      if (guess > 0 && unexplained > 0) {
        const column = open[unexplained >> 1];
        edit = edits.forLink(lists.concat(held, outputs[otherRow + column]), outputs[row + column]);
      }
      let cost = base + (edit === 0 ? 0 : EDIT_COST);
      let left = 0;
      for (let at = 0; at < shared; at++) {
        const column = open[at];
        if (edits.gives(edit, held, outputs[otherRow + column], outputs[row + column])) continue;
        cost += ARC_COST;
        if (at >= unexplained) continue;
        open[at] = open[left];
        open[left++] = column;
      }
      if (cost < best.cost) Object.assign(best, { state: other, held, edit, isImplied, cost });
      unexplained = left;
      if (base + (shared - unexplained) * ARC_COST >= best.cost || unexplained === 0) return;
    }
  }

  private inherits(state: number, link: Link, column: number): boolean {
    const { classCount, targets, outputs } = this.machine;
    const cell = state * classCount + column;
    const other = link.state * classCount + column;
    if (state === 0) return targets[cell] === 0 && outputs[cell] === 0;
    return targets[cell] === targets[other] && this.edits.gives(link.edit, link.held, outputs[other], outputs[cell]);
  }

  private store(state: number, link: Link): void {
    const { classCount, targets, outputs } = this.machine;
    const { linked, edits } = this;
    linked.links[state] = link.isImplied ? NOT_STORED : link.state;
    linked.linkEdits[state] = link.edit;
    this.link[state] = link.state;
    this.chain[state] = this.chain[link.state] + 1;
    this.depth[state] = Math.max(this.depth[link.state], link.isImplied ? this.depth[this.parent[state]] : 0) + 1;
    for (let column = 0; column < classCount; column++) {
      if (this.inherits(state, link, column)) continue;
      const other = link.state * classCount + column;
      const target = targets[state * classCount + column];
      const inheritedTarget = state === 0 ? 0 : targets[other];
      const inherited = state === 0 ? 0 : edits.apply(link.edit, link.held, outputs[other]);
      linked.arcCounts[state]++;
      linked.arcClasses.push(column);
      linked.arcEdits.push(edits.forArc(inherited, outputs[state * classCount + column]));
      linked.arcTargets.push(target === inheritedTarget ? NOT_STORED : target);
      if (target === this.reached) {
        this.reached++;
        this.implied[target] = inheritedTarget;
        this.held[target] = edits.leftOver;
        this.parent[target] = state;
      }
      const key = this.keyOf(state, column);
      this.earlierArc.push(this.latestArc[key]);
      this.latestArc[key] = this.arcState.push(state) - 1;
    }
  }
}

/** The states must be numbered breadth first, as `minimize` leaves them. */
export const linkFailures = (machine: Transducer, order: StateOrder): LinkedMachine => new Linker(machine, order).run();
